#include <filesystem>

#include "grammar/source.hpp"
#include "grammar/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

struct ShownCommand {
    std::string command;
    std::vector<std::string> output;
};

/// The commands of a page's `console` blocks. Blocks with a `title=` are saved as files.
std::vector<ShownCommand> read_page(const std::string& page, const Workspace& here) {
    const std::string text = read_source(project_path(page)).text;
    std::vector<ShownCommand> commands;
    std::string fence;
    std::string block;
    for (const std::string_view line : split_lines(text)) {
        if (line.starts_with("```")) {
            const std::size_t title = fence.find("title=");
            if (title != std::string::npos) here.write(fence.substr(title + 6), block);
            fence = line.substr(3);
            block.clear();
        } else if (fence != "console") {
            block += std::string(line) + '\n';
        } else if (line.starts_with("$ ")) {
            commands.push_back({std::string(line.substr(2))});
        } else if (line != "...") {
            commands.back().output.emplace_back(line);
        }
    }
    return commands;
}

}  // namespace

TEST_CASE("the commands that the README and the tutorial show give what they show") {
    const Workspace here;
    std::filesystem::create_directory_symlink(binary_path().parent_path(), here.path("build"));
    const auto commands = read_page(GENERATE("README.md", "docs/tutorial.md"), here);
    REQUIRE(commands.size() >= 3);
    for (const auto& [command, output] : commands) {
        const Ran ran = here.run(command);
        INFO(command << "\n" << ran.err);
        if (output.empty()) CHECK(ran.exit == 0);
        for (const std::string& line : output) CHECK_THAT(ran.err + ran.out, Catch::Contains(line));
    }
}

}  // namespace rulewright::testing
