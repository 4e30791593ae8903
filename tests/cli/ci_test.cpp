#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("CI runs the recorded sets, or says that it skipped them") {
    const Workspace here;
    here.write("copy/.ci/run", "");
    std::filesystem::copy_file(project_path(".ci/run"), here.path("copy/.ci/run"),
                               std::filesystem::copy_options::overwrite_existing);
    // The other steps are stand-ins that do nothing.
    for (const std::string step : {"test", "lint", "check-install"})
        here.write("copy/scripts/" + step, "#!/bin/sh\n");
    here.run("chmod +x copy/scripts/*");
    CHECK_THAT(here.run("bash copy/.ci/run").out,
               Catch::Contains("SKIPPED the recorded sets") && !Catch::Contains("All checks"));

    here.write("shared/tools/conform.py", "import sys\nsys.exit('reported' in sys.argv)\n");
    const Ran failed = here.run("bash copy/.ci/run");
    CHECK(failed.exit == 1);
    CHECK_THAT(failed.out, !Catch::Contains("SKIPPED") && !Catch::Contains("checks passed"));
}

}  // namespace rulewright::testing
