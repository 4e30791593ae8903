#include "evolve/script/titles.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "evolve/script/changes.hpp"

namespace rulewright::evolve {
namespace {

/// Words for titles, by `Effect`.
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

std::string title_for_rules(std::span<const syntax::Rule> rules, const Vocabulary& words,
                            Random& random) {
    std::vector<Change> changes;
    for (const syntax::Rule& rule : rules) {
        std::ranges::copy(changes_of(rule, words), std::back_inserter(changes));
    }
    changes = main_changes(std::move(changes));
    if (changes.empty()) return "House Rules";
    const Change& main = changes.front();
    const std::string effect = random.pick(title_words.at(index(main.effect)));
    if (changes.back().effect != main.effect && random.chance(0.7)) {
        return effect + " and " + random.pick(title_words.at(index(changes.back().effect)));
    }
    const syntax::Term& thing =
        words.is_player(main.before.term) ? main.after.term : main.before.term;
    const std::string name = plain_name(thing.name.text);
    // A name of a letter or two is an abbreviation, and makes no title.
    return (words.is_player(thing) || name.size() < 3 ? "The Great" : name) + ' ' + effect;
}

}  // namespace

std::string plain_name(std::string_view identifier) {
    std::vector<std::string> words(1);
    char last = 0;
    for (const char letter : identifier) {
        const auto is = [](int (*test)(int), char one) {
            return test(static_cast<unsigned char>(one)) != 0;
        };
        const bool parts = letter == '_' || is(std::isdigit, letter);
        if ((parts || (is(std::isupper, letter) && is(std::islower, last))) &&
            !words.back().empty())
            words.emplace_back();
        const auto code = static_cast<unsigned char>(last = letter);
        if (!parts)
            words.back() +=
                static_cast<char>(words.back().empty() ? std::toupper(code) : std::tolower(code));
    }
    if (words.size() > 1)
        std::erase_if(words,
                      [](const std::string& word) { return word.size() < 2 || word == "Any"; });
    return fmt::format("{}", fmt::join(words, " "));
}

std::string title_for(const Design& design, const DesignContext& context,
                      const std::set<std::string>& taken) {
    constexpr int tries = 8;
    constexpr std::array sequels{"Returns", "by Night", "Again", "Deluxe", "in Winter"};
    const std::vector<syntax::Rule> invented = context.invented_rules(design.mechanic);
    std::vector<std::string> lenders;
    for (const Borrowing& borrowed : design.mechanic.borrowed) {
        if (!borrowed.title.empty() && std::ranges::count(lenders, borrowed.title) == 0)
            lenders.push_back(borrowed.title);
    }
    Random random(design.behaviour);
    for (int tried = 0;; ++tried) {
        std::string title = invented.empty()
                                ? context.game().info().title
                                : title_for_rules(invented, context.words(design.mechanic), random);
        if (!lenders.empty())
            title +=
                fmt::format("{}{}", title.empty() ? "" : " with ", fmt::join(lenders, " and "));
        if (title.empty()) title = "House Rules";
        if (tried >= tries) title += fmt::format(" {}", random.pick(sequels));
        if (tried >= 4 * tries) title += fmt::format(" {}", tried);
        if (!taken.contains(title)) return title;
    }
}

}  // namespace rulewright::evolve
