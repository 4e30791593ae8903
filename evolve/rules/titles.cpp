#include "evolve/rules/titles.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "evolve/rules/changes.hpp"

namespace rulewright::evolve {
namespace {

/// By `Effect`.
constexpr std::array<std::array<const char*, 4>, 15> title_words{{
    {"Shove", "Nudge", "Barge", "Heave"},
    {"Tug", "Tow", "Magnet", "Leash"},
    {"Ferry", "Porter", "Courier", "Convoy"},
    {"Sidestep", "Swerve", "Crosswind", "Glance"},
    {"Drift", "Current", "Landslide", "Tide"},
    {"Signal", "Relay", "Echo", "Spark"},
    {"Recoil", "Detour", "Rebound", "Veer"},
    {"Anchor", "Snag", "Standstill", "Brake"},
    {"Vault", "Leapfrog", "Hop", "Blink"},
    {"Toss", "Catapult", "Fling", "Juggler"},
    {"Swap", "Shuffle", "Waltz", "Trade"},
    {"Disguise", "Sacrifice", "Masquerade", "Changeling"},
    {"Alchemy", "Forge", "Spell", "Kiln"},
    {"Crusher", "Eraser", "Demolition", "Feast"},
    {"Garden", "Factory", "Nursery", "Mint"},
}};

}  // namespace

std::string title_for(std::span<const syntax::Rule> rules, const Vocabulary& words,
                      Random& random) {
    std::vector<Change> changes;
    for (const syntax::Rule& rule : rules) {
        std::ranges::copy(changes_of(rule, words), std::back_inserter(changes));
    }
    changes = main_changes(std::move(changes));
    if (changes.empty()) return "House Rules";
    const Change& main = changes.front();
    const std::string deed = random.pick(title_words.at(index(main.effect)));
    if (changes.back().effect != main.effect && random.chance(0.7)) {
        return deed + " and " + random.pick(title_words.at(index(changes.back().effect)));
    }
    const syntax::Term& thing =
        words.is_player(main.before.term) ? main.after.term : main.before.term;
    if (words.is_player(thing)) return "The Great " + deed;
    std::string name = thing.name.text;
    name.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(name.front())));
    return name + ' ' + deed;
}

}  // namespace rulewright::evolve
