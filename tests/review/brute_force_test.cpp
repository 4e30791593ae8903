#include <map>
#include <set>

#include "grammar/diagnostic.hpp"
#include "interpreter/anatomy/board_reader.hpp"
#include "interpreter/state_bits.hpp"
#include "review/diff.hpp"
#include "review/level_review.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"

// Reviews search reduced states on the lane engine, and take one answer from another where they
// can. These tests ask each question by itself, of the whole game on the plain engine.
namespace rulewright::testing {
namespace {

constexpr Limits brute_limits{.states = 400, .work = 300'000};

/// The length of a shortest win in which none of the rules fires. Throws `LimitReached`.
std::optional<std::size_t> brute_shortest(const Game& game,
                                          const std::vector<RuleId>& banned = {}) {
    Budget budget(brute_limits);
    const auto world =
        game.world(LevelId{}, {.track_rules = true, .engine = Engine::Plain}, budget);
    if (world->start().outcome == Outcome::Won) return 0;
    if (world->info().omits_rerolls) throw LimitReached(Limit::Incomplete);
    StateStore seen;
    StateBatch layer;
    Successors next;
    layer.push_back(seen[seen.insert(world->start().state)]);
    for (std::size_t depth = 1; !layer.empty(); ++depth) {
        budget.check_states(seen.size());
        world->expand(layer, next, budget);
        if (next.cut) throw LimitReached(*next.cut);
        layer.clear();
        for (std::size_t row = 0; row < next.steps.size(); ++row) {
            const auto fired = [&](RuleId rule) { return has_bit(next.fired[row], index(rule)); };
            if (std::ranges::any_of(banned, fired)) continue;
            if (next.steps[row].outcome == Outcome::Won) return depth;
            const std::size_t known = seen.size();
            if (index(seen.insert(next.states[row])) == known) layer.push_back(next.states[row]);
        }
    }
    return std::nullopt;
}

bool touches(const Game& game, const Anatomy& anatomy, const Moves& moves, Cell cell) {
    Budget budget;
    const auto play = game.play(LevelId{}, {}, budget);
    std::set<std::set<ObjectId>> contents;
    for (std::size_t made = 0; made <= moves.size(); ++made) {
        if (made > 0) play->step(moves[made - 1], budget);
        const Snapshot board = play->snapshot();
        std::set<ObjectId> kinds;
        for (std::size_t object = 0; object < board.cells.size(); ++object) {
            const ObjectId kind = anatomy.objects[object].kind;
            const bool counts =
                anatomy[kind].role == Role::Piece || anatomy[kind].role == Role::Goal;
            if (counts && std::ranges::count(board.cells[object], cell) > 0) kinds.insert(kind);
        }
        contents.insert(kinds);
    }
    return contents.size() > 1;
}

/// A win of a move or two leaves little to review, so levels are made a little more like puzzles.
Sketch random_puzzle(Random& random) {
    Sketch sketch = random_sketch(random);
    if (random.chance(0.5)) return sketch;
    const std::string_view glyphs = "........#**abc";
    sketch.level.clear();
    for (int cell = 0; cell < 12; ++cell) sketch.level += random.pick(glyphs);
    sketch.level[random.below(4)] = 'p';
    sketch.level[8 + random.below(4)] = 'o';
    sketch.level.insert(8, "\n").insert(4, "\n");
    sketch.win = random.chance(0.5) ? "some player on target" : "all target on crate";
    return sketch;
}

/// Calls `check(sketch, random)`, passing over games that do not compile or are too large.
template <class Check>
void for_random_games(std::uint64_t count, Check check) {
    for (std::uint64_t seed = 0; seed < count; ++seed) {
        Random random(seed);
        const Sketch sketch = random_puzzle(random);
        INFO("seed " << seed << '\n' << sketch_text(sketch));
        try {
            check(sketch, random);
        } catch (const InputError&) {
            continue;
        } catch (const LimitReached&) {
            continue;
        }
    }
}

}  // namespace

TEST_CASE("brute force: the mechanics that a level needs") {
    std::map<Need, int> counts;
    for_random_games(800, [&](const Sketch& sketch, Random& /*random*/) {
        const auto game = load_sketch(sketch);
        if (!brute_shortest(*game)) return;
        const Anatomy anatomy = game->anatomy();
        std::vector<Need> expected;
        for (const MechanicInfo& mechanic : anatomy.mechanics) {
            expected.push_back(brute_shortest(*game, mechanic.acting_rules) ? Need::Skippable
                                                                            : Need::Needed);
        }
        const LevelReview review =
            review_level(*game, anatomy, LevelId{}, {.limits = {.states = 20'000}});
        for (std::size_t i = 0; i < expected.size(); ++i) {
            // A rule that fires, but cannot change who wins in this level, is no need.
            const MechanicUse& use = review.mechanics[i];
            if (expected[i] == Need::Needed && use.need == Need::Skippable && !use.usable) {
                const auto without = game->grid()->without_rules(anatomy.mechanics[i].acting_rules);
                Budget budget;
                // It may still have set the level up.
                if (sketch.prelude.find("run_rules") == std::string::npos)
                    CHECK(replays(*without, LevelId{}, use.win_without, "0", budget));
                continue;
            }
            CHECK(use.need == expected[i]);
            if (review.mechanics[i].usable) ++counts[expected[i]];
        }
    });
    CHECK(counts[Need::Needed] > 15);
    CHECK(counts[Need::Skippable] > 15);
}

TEST_CASE("brute force: idle pieces") {
    std::map<bool, int> counts;
    for_random_games(600, [&](const Sketch& sketch, Random& /*random*/) {
        const auto game = load_sketch(sketch);
        const std::optional<std::size_t> length = brute_shortest(*game);
        if (!length) return;
        const Anatomy anatomy = game->anatomy();
        const LevelReview review =
            review_level(*game, anatomy, LevelId{}, {.limits = {.states = 20'000}});
        const BoardReader reader(*game->grid(), anatomy.objects);
        const Layout layout = game->grid()->layout(LevelId{});
        std::vector<Cell> expected;
        for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
            const Glyph glyph = layout.glyphs[cell];
            const auto terrain = [&](ObjectId kind) { return anatomy[kind].terrain; };
            if (!reader.is_piece(glyph) || reader.has_player(glyph) || reader.has_fixture(glyph) ||
                std::ranges::all_of(reader.kinds(glyph), terrain))
                continue;
            const std::vector<bool> rooms = reader.play_area(layout);
            if (layout.size.on_edge(make_id<Cell>(cell)) && !rooms[cell] &&
                !rulewright::touches(rooms, layout.size, make_id<Cell>(cell)))
                continue;
            Layout edited = layout;
            edited.glyphs[cell] = U'.';
            const auto without = game->grid()->with_levels({edited});
            Budget budget(brute_limits);
            const bool idle =
                !touches(*game, anatomy, review.solution.moves, make_id<Cell>(cell)) &&
                brute_shortest(*without) == length &&
                replays(*without, LevelId{}, review.solution.moves, "0", budget);
            if (idle) expected.push_back(make_id<Cell>(cell));
            ++counts[idle];
        }
        CHECK(review.idle.pieces == expected);
    });
    CHECK(counts[true] > 50);
    CHECK(counts[false] > 50);
}

TEST_CASE("brute force: what new rules do to a level") {
    std::map<LevelChange, int> counts;
    for_random_games(800, [&](const Sketch& sketch, Random& random) {
        Sketch changed = sketch;
        changed.rules = random_sketch(random).rules;
        INFO(changed.rules);
        const auto before = load_sketch(sketch);
        const auto after = load_sketch(changed);
        const std::optional<std::size_t> then = brute_shortest(*before);
        const std::optional<std::size_t> now = brute_shortest(*after);
        LevelChange expected = LevelChange::Same;
        if (then && now && then != now)
            expected = *now < *then ? LevelChange::Shorter : LevelChange::Longer;
        if (then.has_value() != now.has_value())
            expected = now ? LevelChange::Fixed : LevelChange::Broken;
        const std::vector<LevelMatch> matches = match_levels(*before, *after);
        REQUIRE(matches.size() == 1);
        const LevelDiff diff = diff_level(*before, *after, matches[0]);
        CHECK(diff.change == expected);
        CHECK(diff.proved);
        ++counts[expected];
    });
    for (const LevelChange change : {LevelChange::Broken, LevelChange::Fixed, LevelChange::Shorter,
                                     LevelChange::Longer, LevelChange::Same})
        CHECK(counts[change] > 1);
}

}  // namespace rulewright::testing
