#include <filesystem>
#include <nlohmann/json.hpp>
#include <set>

#include "evolve/mpi/bridge.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

const std::string evolve_crates = "rulewright evolve levels games/crates.txt ";

TEST_CASE("evolve writes games whose solutions replay, and overwrites nothing") {
    const Workspace here;
    const Ran ran = here.run(evolve_crates + "--generations 3 --count 2 --json");
    REQUIRE(ran.exit == 0);
    const nlohmann::json best = ran.json_lines().at(0);
    CHECK(best["file"] == "evolved/crates-levels-1/01.txt");
    CHECK(here.run("rulewright replay " + best["file"].get<std::string>() + ' ' +
                   best["solutions"].get<std::string>())
              .exit == 0);
    CHECK_THAT(here.read("evolved/crates-levels-1/index.html"),
               Catch::Contains("New levels for Crates"));

    const std::string again = evolve_crates + "--generations 3 --out evolved/crates-levels-1 ";
    CHECK_THAT(here.run(again).err, Catch::Contains("holds an earlier run"));
    CHECK_THAT(here.run(again + "--resume --seed 5").err, Catch::Contains(R"(seed "0", not "5")"));
    CHECK_THAT(here.run(evolve_crates + "--out evolved").err, Catch::Contains("is not empty"));
}

TEST_CASE("evolve resumes to the same end") {
    const Workspace here;
    REQUIRE(here.run(evolve_crates + "--generations 7 --out whole").exit == 0);
    REQUIRE(here.run(evolve_crates + "--generations 3 --out parts --threads 1").exit == 0);
    // What a kill leaves: half a line of the log, and half a file.
    here.write("parts/log.jsonl", here.read("parts/log.jsonl") + R"({"version":1,"gener)");
    here.write("parts/01.txt.123.tmp", "title");
    REQUIRE(here.run(evolve_crates + "--generations 7 --out parts --resume").exit == 0);
    CHECK(here.run("diff -r whole parts").exit == 0);
}

TEST_CASE("resuming keeps a result that has been edited") {
    const Workspace here;
    REQUIRE(here.run(evolve_crates + "--generations 3 --out run").exit == 0);
    const std::string edited = "(mine)\n" + here.read("run/01.txt");
    here.write("run/01.txt", edited);
    const Ran ran = here.run(evolve_crates + "--generations 7 --out run --resume");
    CHECK_THAT(ran.err, Catch::Contains("run/01.txt.~1~"));
    CHECK(here.read("run/01.txt.~1~") == edited);
    CHECK(here.run("ls run/*~").out == "run/01.txt.~1~\n");
    CHECK(here.run("rulewright replay run/01.txt run/01.solutions.jsonl").exit == 0);
}

TEST_CASE("evolve writes the same folder on one MPI rank as on two") {
    const Workspace here;
    if (!std::filesystem::exists(binary_path().parent_path() / evolve::mpi_module_name) ||
        here.run("command -v mpirun").exit != 0) {
        WARN("skipped: the MPI plug-in was not built, or there is no mpirun");
        return;
    }
    const std::string kind = GENERATE("levels", "game --gate levels=1");
    for (const std::string ranks : {"1", "2"}) {
        // Three islands, so that one of them is shared between the ranks. Open MPI leaks by itself.
        const Ran ran = here.run(
            "ASAN_OPTIONS=detect_leaks=0 mpirun --allow-run-as-root --oversubscribe --host "
            "localhost:2 -n " +
            ranks + " rulewright evolve " + kind +
            " --islands 3 --generations 3 --threads 1 --json --out " + ranks + " games/crates.txt");
        INFO(ran.err);
        REQUIRE(ran.exit == 0);
        // Were each rank to run alone, the second would find the folder taken.
        CHECK(ran.json_lines().at(0)["file"] == ranks + "/01.txt");
    }
    const Ran compared = here.run("diff -r 1 2");
    INFO(compared.out);
    CHECK(compared.exit == 0);
}

TEST_CASE("evolve rules says which rules are kept and which are new") {
    const Ran ran =
        Workspace().run("rulewright evolve rules games/crates.txt --generations 2 --count 1");
    CHECK_THAT(ran.out,
               Catch::Contains("kept     [ > Player | Crate ] -> [ > Player | > Crate ]") &&
                   Catch::Contains("new      "));
}

TEST_CASE("evolve levels says when it has made a level no harder") {
    const Workspace here;
    here.write("narrow.xsb", "#####\n#@$ #\n###.#\n#####\n\n######\n#@$ .#\n######\n");
    const std::string command = "rulewright evolve levels narrow.xsb --generations 5 --level ";
    CHECK_THAT(here.run(command + "1").err, Catch::Contains("could not be solved"));
    const Ran cramped = here.run(command + "2");
    CHECK(cramped.exit == 3);
    CHECK_THAT(cramped.err, Catch::Contains("found nothing harder"));
    CHECK(here.run(evolve_crates + "--generations 5").err.empty());
}

TEST_CASE("evolve levels says which options work against each other") {
    const Ran ran = Workspace().run(
        evolve_crates +
        "--level 4 --symmetry left-right --keep wall --keep-count wall --generations 3");
    CHECK(ran.exit == 3);
    CHECK_THAT(ran.err, Catch::Contains("--keep and --symmetry") && !Catch::Contains("time"));
}

TEST_CASE("evolve levels splices a level into the author's file") {
    const Workspace here;
    REQUIRE(here.run(evolve_crates + "--level 2 --splice --generations 6 --out run").exit == 0);
    CHECK(here.run("diff games/crates.txt run/01.txt | grep -c '^<'").out == "0\n");
    const Ran replayed = here.run("rulewright replay run/01.txt run/01.solutions.jsonl --json");
    CHECK(replayed.json_lines().at(0) == nlohmann::json{{"level", 3}, {"won", true}});
    CHECK(here.run("rulewright check run/01.txt --json").json_lines().at(0)["levels"] == 6);
}

TEST_CASE("results can be kept and dropped, and the run bred on") {
    const Workspace here;
    const std::string command =
        "rulewright evolve rules games/crates.txt --out run --json --population 16 --generations ";
    const std::vector<nlohmann::json> before = here.run(command + "2").json_lines();
    REQUIRE(before.size() >= 3);
    const std::vector<nlohmann::json> after =
        here.run(command + "4 --resume --keep-results 3 --drop-results 1").json_lines();
    REQUIRE_FALSE(after.empty());
    CHECK(after.front()["rules"] == before[2]["rules"]);
    for (const nlohmann::json& result : after) CHECK(result["kind"] != before[0]["kind"]);
    // The choice is stored with the run.
    CHECK(here.run(command + "5 --resume").json_lines().at(0)["rules"] == before[2]["rules"]);
    CHECK_THAT(here.run(command + "6 --resume --keep-results 99").err,
               Catch::Contains("no result 99"));
}

TEST_CASE("runs that were stored in every version resume with their designs") {
    const std::string version = GENERATE("1", "2");
    const std::string kind = GENERATE("levels", "rules", "game");
    INFO(version << ' ' << kind);
    const Workspace here;
    const std::filesystem::path stored = project_path("tests/stored");
    REQUIRE(here.run("cp -r " + (stored / version / kind).string() +
                     " run && cp -r run before && cp " + (stored / "1/crates.txt").string() + " .")
                .exit == 0);
    const auto checkpoint = [&](const std::string& folder) {
        return nlohmann::json::parse(here.read(folder + "/checkpoint.json"));
    };
    const auto designs = [&](const std::string& folder) {
        std::set<std::string> all;
        const nlohmann::json islands = checkpoint(folder)["islands"];
        for (const nlohmann::json& island : islands) {
            for (const nlohmann::json& design : island)
                all.insert(design["rules"].dump() + design["levels"].at(0)["glyphs"].dump() +
                           design["fitness"].dump());
        }
        return all;
    };
    const std::string command =
        "rulewright evolve " + kind + " crates.txt --out run --resume --json --generations ";
    const int generations = checkpoint("before")["generations"];
    const Ran same = here.run(command + std::to_string(generations));
    INFO(same.err);
    REQUIRE(same.exit == 0);
    CHECK(designs("run") == designs("before"));
    CHECK(here.read("run/01.solutions.jsonl") == here.read("before/01.solutions.jsonl"));
    CHECK(here.run("ls run/*~").exit != 0);

    const Ran further = here.run(command + std::to_string(generations + 1));
    REQUIRE(further.exit == 0);
    CHECK(further.json_lines().at(0)["fitness"] >= same.json_lines().at(0)["fitness"]);
    CHECK(here.run("rulewright replay run/01.txt run/01.solutions.jsonl").exit == 0);
    CHECK(here.run("rulewright replay crates.txt " + (stored / "1/crates.solutions.jsonl").string())
              .exit == 0);
}

TEST_CASE("evolve says when it cannot write") {
    const Workspace here;
    const Ran ran =
        here.run("(trap '' XFSZ; ulimit -f 4; " + evolve_crates + "--generations 3 --out full)");
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains("write") && Catch::Contains("full/"));
}

TEST_CASE("evolve refuses what makes no sense") {
    const auto [arguments, cause] = GENERATE(table<std::string, std::string>({
        {"levels games/crates.txt --keep 9,9", "outside the level"},
        {"levels games/crates.txt --keep-count crat", R"(did you mean "crate")"},
        {"levels games/crates.txt --resume", "needs --out"},
        {"rules games/crates.txt --lock 2", "no rule 2"},
        {"rules games/crates.txt --paper --lock 1", "--paper takes no"},
        {"game games/crates.txt --gate random=2", "--gate"},
        {"game games/vgdl/maze.txt --from-scratch", "only for PuzzleScript"},
        {"rules games/platformer/meadow.txt", "only in PuzzleScript and VGDL"},
        {"levels games/crates.txt --needs 2", "no mechanic 2"},
        {"levels games/crates.txt --size 1000x1000 --memory 200M",
         "smaller --size or more --memory"},
        {"game games/crates.txt --borrow games/vgdl/holes.txt", "only from PuzzleScript"},
        {"game games/crates.txt --stock nowhere", "cannot read the stock"},
        {"game games/crates.txt --keep-results 1", "only when resuming"},
    }));
    const Ran ran = Workspace().run("rulewright evolve " + arguments);
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains(cause));
}

}  // namespace
}  // namespace rulewright::testing
