#pragma once

#include <cstdlib>

#include "grammar/puzzlescript/parser.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"

namespace rulewright::testing {

/// Null if it has errors.
inline std::unique_ptr<puzzlescript::PuzzleScriptGame> compile_sketch(const Sketch& sketch) {
    Diagnostics diagnostics;
    return puzzlescript::make_game(puzzlescript::parse(sketch_text(sketch), diagnostics),
                                   diagnostics);
}

/// RULEWRIGHT_GAMES=20000 makes a longer run.
inline std::uint64_t random_game_count() {
    const char* wanted = std::getenv("RULEWRIGHT_GAMES");
    return wanted != nullptr ? std::stoull(wanted) : 400;
}

/// Calls `check(game)` for the seeded random games that compile. Returns how many it saw through.
/// Each has `more_rules` after its own.
template <class Check>
std::uint64_t for_random_games(std::uint64_t seed, Check check,
                               const std::string& more_rules = "") {
    std::uint64_t checked = 0;
    for (std::uint64_t number = 0; number < random_game_count(); ++number) {
        Random random = Random(seed).stream(number);
        Sketch sketch = random_sketch(random);
        sketch.rules += more_rules;
        const auto game = compile_sketch(sketch);
        if (!game) continue;
        const std::string text = sketch_text(sketch);
        INFO("game " << number << ":\n"
                     << text.substr(0, text.find("OBJECTS")) << text.substr(text.find("RULES")));
        try {
            check(*game);
            ++checked;
        } catch (const LimitReached& stop) {
            REQUIRE(stop.limit() == Limit::Work);
        }
    }
    return checked;
}

}  // namespace rulewright::testing
