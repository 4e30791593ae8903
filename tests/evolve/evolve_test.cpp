#include "evolve/records.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

TEST_CASE("an archive keeps the fittest of each niche and of each behaviour") {
    Archive archive;
    archive.admit({.niche = "pull", .behaviour = 1, .fitness = 2});
    archive.admit({.niche = "push", .behaviour = 2, .fitness = 3});
    archive.admit({.niche = "pull", .behaviour = 3, .fitness = 1});
    archive.admit({.niche = "swap", .behaviour = 2, .fitness = 1});
    REQUIRE(archive.designs().size() == 2);
    CHECK(archive.designs().back().behaviour == 1);
    archive.admit({.niche = "pull", .behaviour = 2, .fitness = 4});
    CHECK(archive.designs().size() == 1);
}

TEST_CASE("a checkpoint reads back the same, and a damaged one is refused") {
    const Design design{
        mechanic_of("late [ Player | ... | Crate ] -> [ Player | ... | ] again"),
        {{crates().layout(LevelId{}), parse_moves("UD"), true, 0.1, {{"use", 2}}, {0}}},
        "destroy",
        UINT64_MAX,
        1.0 / 3};
    const std::string text =
        encode(Checkpoint{{{"seed", "7"}}, 3, {.solved = 5}, {Archive({design})}});
    CHECK(decode_checkpoint(text).islands.at(0).designs().at(0).mechanic == design.mechanic);
    CHECK(encode(decode_checkpoint(text)) == text);
    CHECK_THROWS_AS(decode_checkpoint(text.substr(0, text.size() / 2)), InputError);
    CHECK_THROWS_WITH(decode_checkpoint(R"({"version":99})"), Catch::Contains("version 99"));
}

}  // namespace
}  // namespace rulewright::evolve
