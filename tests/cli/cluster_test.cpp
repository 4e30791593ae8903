#include <filesystem>

#include "evolve/mpi/bridge.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

const std::string short_run = "rulewright evolve levels games/crates.txt --generations 2 ";

bool can_launch(const Workspace& here) {
    const bool can =
        std::filesystem::exists(binary_path().parent_path() / evolve::mpi_module_name) &&
        here.run("command -v mpirun").exit == 0;
    if (!can) WARN("skipped: the MPI plug-in was not built, or there is no mpirun");
    return can;
}

/// Two tasks of the script, in which `$rank` is 0 or 1. Open MPI leaks by itself.
Ran launch_two(const Workspace& here, const std::string& script) {
    here.write("task", "rank=$OMPI_COMM_WORLD_RANK\n" + script);
    return here.run(
        "ASAN_OPTIONS=detect_leaks=0 mpirun --allow-run-as-root --oversubscribe --host localhost:2 "
        "--bind-to none -n 2 sh task");
}

TEST_CASE("cluster: tasks with different jobs are not joined") {
    const auto [words, difference] = GENERATE(table<std::string, std::string>({
        {"--seed $rank --out run$rank", R"(--out "run0" and rank 1 has --out "run1")"},
        {"--seed $rank --out run", R"(--seed "0" and rank 1 has --seed "1")"},
        {"--out run $([ $rank = 0 ] || echo --count 3)",
         R"(no --count and rank 1 has --count "3")"},
    }));
    const Workspace here;
    if (!can_launch(here)) return;
    const Ran ran = launch_two(here, short_run + words);
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains(difference) && Catch::Contains("--no-mpi"));
    CHECK(here.run("ls -d run*").out.empty());
}

TEST_CASE("cluster: tasks must read the same game, and may differ in their threads") {
    const Workspace here;
    if (!can_launch(here)) return;
    CHECK(launch_two(here, short_run + "--out run --threads $((rank + 1))").exit == 0);
    here.run("mkdir 0 1; cp games/crates.txt 0/game.txt; cp games/magnet.txt 1/game.txt");
    const Ran ran = launch_two(here, "cd $rank; rulewright evolve levels game.txt --generations 2");
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains("rank 1 has"));
}

TEST_CASE("cluster: with --no-mpi each task is a run of its own") {
    const Workspace here;
    if (!can_launch(here)) return;
    REQUIRE(launch_two(here, short_run + "--no-mpi --seed $rank --out run$rank").exit == 0);
    REQUIRE(here.run(short_run + "--seed 1 --out alone").exit == 0);
    CHECK(here.run("diff -r alone run1").exit == 0);
    CHECK(here.read("run0/checkpoint.json") != here.read("run1/checkpoint.json"));
}

TEST_CASE("cluster: only several tasks that share a run need the module") {
    const auto [variables, flag, exit] = GENERATE(table<std::string, std::string, int>({
        {"OMPI_COMM_WORLD_SIZE=1 PMIX_RANK=0 SLURM_NTASKS=8", "", 0},
        {"PMI_SIZE=1", "", 0},
        {"PMIX_RANK=0 SLURM_STEP_NUM_TASKS=1 SLURM_NTASKS=8", "", 0},
        {"PMIX_RANK=0", "", 0},
        {"PMIX_RANK=1", "", 2},
        {"PMIX_RANK=0 SLURM_NTASKS=2", "", 2},
        {"PMI_SIZE=2", "", 2},
        {"PMI_SIZE=2", "--no-mpi", 0},
    }));
    const Workspace here;
    std::filesystem::copy_file(binary_path(), here.path("rulewright"));
    const Ran ran = here.run(variables + " ./" + short_run + flag);
    INFO(variables + ' ' + ran.err);
    CHECK(ran.exit == exit);
    CHECK((ran.err.find("--no-mpi") != std::string::npos) == (exit == 2));
}

}  // namespace
}  // namespace rulewright::testing
