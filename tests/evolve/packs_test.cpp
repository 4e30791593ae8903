#include "evolve/packs/packs.hpp"

#include "evolve/levels/editable_area.hpp"
#include "evolve/packs/pack_review.hpp"
#include "review/level_review.hpp"
#include "review/same_puzzle.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

TEST_CASE("a pack rises in hardness, and has no flaw that a review finds") {
    const std::string file =
        GENERATE("games/mechanics/holes.txt", "games/warehouse.xsb", "games/vgdl/holes.txt");
    INFO(file);
    const auto loaded = load_game(testing::project_path(file));
    const GridGame& game = *loaded->grid();
    const Evolved evolved =
        evolve_packs(game, {.levels = {LevelId{}, LevelId{1}}, .gates = {.levels = 4}},
                     {.generations = 7, .islands = 2, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    const GridGame& pack = *evolved.results.front().game;
    REQUIRE(pack.level_count() == 4);
    CHECK(pack.info().rules.size() == game.info().rules.size());

    const Anatomy anatomy = pack.anatomy();
    const Palette palette(game, layouts_of(game));
    double hardness = 0;
    for (std::size_t position = 0; position < pack.level_count(); ++position) {
        const auto level = make_id<LevelId>(position);
        const LevelReview review = review_level(pack, anatomy, level);
        CHECK(review.shortcuts.empty());
        CHECK(review.idle.pieces.empty());
        CHECK_FALSE(review.mechanics_that_are(Need::Needed).empty());
        CHECK(std::exchange(hardness, review.hardness->value) < review.hardness->value);
        CHECK(EditableArea(pack.layout(level), palette).gaps() == 0);
        Budget budget;
        if (position > 0)
            CHECK_FALSE(
                same_puzzle(pack, anatomy, pack.layout(level), pack.layout(LevelId{}), budget));
    }
}

TEST_CASE("the review of a whole pack names its flawed levels, or says that it had no time") {
    const auto pack =
        crates().with_levels({drawn({"######", "#p*.o#", "######"}),
                              drawn({"######", "#p*.o#", "#...##", "#*..##", "######"})});
    const PackReview review = PackReviewer(Budget(), 2).review(*pack);
    CHECK(review.is_complete);
    CHECK(review.flawed == std::set{LevelId{1}});
    CHECK_FALSE(PackReviewer(Budget({.time = Seconds(0)}), 1).review(*pack).is_complete);
}

}  // namespace
}  // namespace rulewright::evolve
