#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "grammar/formula/parser.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/table_game.hpp"
#include "verify/check_formula.hpp"
#include "verify/viability.hpp"

namespace rulewright::testing {
namespace {

using Walk = TableGame::Walk;

/// A play written out, with its loop unrolled until no counter's atom changes any more.
struct Trace {
    struct Facts {
        bool p = false, q = false, win = false, lose = false, fired = false;
        int moves = 0, time = 0, score = 0;
    };
    std::vector<Facts> facts;
    std::size_t loop_from = 0;

    /// With `stem` as long as the walk, the play has ended.
    Trace(const TableGame& game, Walk walk, std::size_t stem, int rounds) {
        const Walk loop(walk.begin() + static_cast<std::ptrdiff_t>(stem), walk.end());
        for (int round = 0; round < rounds; ++round)
            walk.insert(walk.end(), loop.begin(), loop.end());
        facts.push_back({game.rooms[0].p, game.rooms[0].q});
        for (const auto& [step, to, fired] : walk) {
            const Facts& last = facts.back();
            facts.push_back({game.rooms[to].p, game.rooms[to].q, step.outcome == Outcome::Won,
                             step.outcome == Outcome::Lost, (fired & 2U) != 0, last.moves + 1,
                             last.time + (step.move == Move::Up ? 1 : 2), last.score + step.score});
        }
        if (loop.empty()) {
            facts.push_back(facts.back());
            facts.back().fired = false;
        }
        loop_from = facts.size() - std::max<std::size_t>(loop.size(), 1);
    }

    [[nodiscard]] std::size_t after(std::size_t now) const {
        return now + 1 < facts.size() ? now + 1 : loop_from;
    }
};

struct RandomFormula {
    std::string text;
    std::function<bool(const Trace&, std::size_t)> holds;
};

RandomFormula random_atom(Random& random, bool counters) {
    using Facts = const Trace::Facts&;
    static const std::pair<std::string, bool (*)(Facts)> atoms[] = {
        {"p", [](Facts now) { return now.p; }},
        {"no q", [](Facts now) { return !now.q; }},
        {"p == q", [](Facts now) { return now.p == now.q; }},
        {"win", [](Facts now) { return now.win; }},
        {"lose", [](Facts now) { return now.lose; }},
        {"fired(line 20)", [](Facts now) { return now.fired; }},
        {"moves < 3", [](Facts now) { return now.moves < 3; }},
        {"time - 1 = 3 + p", [](Facts now) { return now.time == 4 + (now.p ? 1 : 0); }},
        {"score >= 2", [](Facts now) { return now.score >= 2; }},
        {"time > 1.5 * moves", [](Facts now) { return 2 * now.time > 3 * now.moves; }},
    };
    const auto& [text, test] = atoms[random.below(counters ? std::size(atoms) : 6)];
    return {text,
            [test = test](const Trace& trace, std::size_t now) { return test(trace.facts[now]); }};
}

/// Each temporal operator looks ahead for the first moment that decides it.
RandomFormula random_formula(Random& random, int depth, bool counters) {
    if (depth == 0) return random_atom(random, counters);
    const RandomFormula a = random_formula(random, random.between(0, depth - 1), counters);
    const RandomFormula b = random_formula(random, depth - 1, counters);
    const std::string_view operators[] = {"!",  "X",  "F",   "G", "<>", "[]", "&&",
                                          "||", "->", "<->", "U", "W",  "R",  "M"};
    const std::size_t chosen = random.below(std::size(operators));
    const std::string name(operators[chosen]);
    const auto holds = [=](const Trace& trace, std::size_t now) {
        if (name == "!") return !b.holds(trace, now);
        if (name == "X") return b.holds(trace, trace.after(now));
        if (name == "&&") return a.holds(trace, now) && b.holds(trace, now);
        if (name == "||") return a.holds(trace, now) || b.holds(trace, now);
        if (name == "->") return !a.holds(trace, now) || b.holds(trace, now);
        if (name == "<->") return a.holds(trace, now) == b.holds(trace, now);
        const bool seeks = name == "F" || name == "<>" || name == "U" || name == "W";
        for (std::size_t left = trace.facts.size() - std::min(now, trace.loop_from); left > 0;
             --left, now = trace.after(now)) {
            if (b.holds(trace, now) == seeks) return seeks;
            if (chosen >= 6 && a.holds(trace, now) != seeks) return !seeks;
        }
        return name == "G" || name == "[]" || name == "W" || name == "R";
    };
    return {"(" + (chosen < 6 ? "" : a.text + " ") + name + " " + b.text + ")", holds};
}

bool has_ended(const TableGame& game, const Walk& walk) {
    return outcome_of(walk) != Outcome::Running || game.rooms[room_after(walk)].arrows.empty();
}

/// Calls `visit(stem)` for each way to see the walk as a whole play: ended, or with a loop.
template <class Visit>
void for_each_reading(const TableGame& game, const Walk& walk, Visit visit) {
    if (has_ended(game, walk)) return visit(walk.size());
    for (std::size_t stem = 0; stem < walk.size(); ++stem) {
        if ((stem == 0 ? 0 : walk[stem - 1].to) == room_after(walk)) visit(stem);
    }
}

/// Returns whether the checker gave an answer.
bool compare_with_every_short_play(std::uint64_t seed, bool counters) {
    Random random(seed);
    const auto game = std::make_shared<TableGame>(random);
    const RandomFormula formula =
        random_formula(random, random.between(1, counters ? 2 : 3), counters);
    const Plays plays = random.chance(0.5) ? Plays::Some : Plays::Every;
    const FormulaResult result =
        check_formula(game, LevelId{}, formula::parse({"test", formula.text}), plays,
                      {.limits = {.states = 5000}});
    INFO("seed " << seed << ": " << formula.text);
    if (!result.holds) return false;
    REQUIRE(result.moves.has_value() == (*result.holds == (plays == Plays::Some)));
    const auto is_wanted = [&](const Walk& walk, std::size_t stem) {
        const int rounds = counters ? 4 + 2 * static_cast<int>(walk.size()) : 0;
        return formula.holds(Trace(*game, walk, stem, rounds), 0) == (plays == Plays::Some);
    };

    Moves shown = result.moves.value_or(Moves{});
    shown.insert(shown.end(), result.loop.begin(), result.loop.end());
    if (!result.loop.empty()) REQUIRE(is_wanted(game->walk_of(shown), result.moves->size()));
    if (result.moves && !counters) REQUIRE(result.shortest);
    for (const Walk& walk : game->walks(counters ? 4 : 6)) {
        const bool follows = walk.size() >= shown.size() &&
                             std::ranges::equal(std::span(walk).first(shown.size()), shown, {},
                                                [](const auto& arrow) { return arrow.step.move; });
        for_each_reading(*game, walk, [&](std::size_t stem) {
            const bool rival = result.shortest && (!result.loop.empty() || stem == walk.size());
            if (!result.moves || (rival && walk.size() < shown.size())) {
                if (is_wanted(walk, stem)) FAIL("missed a play of " << walk.size() << " moves");
            } else if (follows && result.loop.empty() && !is_wanted(walk, stem)) {
                FAIL("the moves shown do not settle the formula");
            }
        });
    }
    return true;
}

void compare_formulas(std::uint64_t cases) {
    std::uint64_t answered = 0;
    for (std::uint64_t seed = 0; seed < cases; ++seed) {
        REQUIRE(compare_with_every_short_play(seed, false));
        answered += compare_with_every_short_play(seed + cases, true) ? 1 : 0;
    }
    INFO(answered << " answered");
    CHECK(answered >= cases * 98 / 100);
}

}  // namespace

TEST_CASE("formulas agree with brute force on random games") {
    compare_formulas(300);
}

TEST_CASE("formulas agree with brute force on many random games", "[.long]") {
    compare_formulas(20'000);
}

TEST_CASE("classes and measures agree with brute force on random games") {
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const auto game = std::make_shared<TableGame>(random);
        using Place = std::pair<std::size_t, Outcome>;
        std::map<Place, std::size_t> depths;
        std::set<Place> live;
        std::map<std::size_t, std::uint64_t> wins;
        std::uint64_t ever_fired = 0;
        std::uint64_t always_fired = 3;
        for (const Walk& walk : game->walks(2 * game->rooms.size())) {
            depths.emplace(Place{room_after(walk), outcome_of(walk)}, walk.size());
            std::uint64_t fired = 0;
            for (const auto& arrow : walk) fired |= arrow.fired;
            ever_fired |= fired;
            if (outcome_of(walk) != Outcome::Won) continue;
            ++wins[walk.size()];
            always_fired &= fired;
            live.insert({0, Outcome::Running});
            for (const auto& arrow : walk) live.insert({arrow.to, arrow.step.outcome});
        }

        INFO("seed " << seed);
        const Verification result = verify(game, LevelId{});
        REQUIRE(result.states == depths.size());
        REQUIRE(result.survey->states_reaching_goal == live.size());
        REQUIRE(result.survey->unfired_rules->size() == 2U - std::popcount(ever_fired));
        std::erase_if(depths, [&](const auto& entry) { return live.contains(entry.first); });
        REQUIRE(result.viability == (wins.empty()     ? Viability::Inviable
                                     : depths.empty() ? Viability::Viable
                                                      : Viability::Nonviable));
        if (wins.empty()) continue;
        REQUIRE(result.solution->size() == wins.begin()->first);
        REQUIRE(result.variety->shortest_solutions == wins.begin()->second);
        REQUIRE(std::ssize(result.variety->optional_rules) ==
                std::popcount(ever_fired & ~always_fired));
        if (depths.empty()) continue;
        REQUIRE(result.stuck->size() == std::ranges::min_element(depths, {}, [](const auto& entry) {
                                            return entry.second;
                                        })->second);
    }
}

}  // namespace rulewright::testing
