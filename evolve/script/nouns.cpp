#include "evolve/script/nouns.hpp"

#include <algorithm>
#include <array>

#include "grammar/text.hpp"

namespace rulewright::evolve {

std::string noun_for(const std::string& name, const Vocabulary& words) {
    const auto declared = words.spellings.find(lower_case(name));
    std::string noun = declared == words.spellings.end() ? name : declared->second;
    if (name == words.obstacle.name.text) return "obstacle";
    // `AnyCrate` is our own name for all the looks of a crate.
    const auto is_it = [&](const syntax::LegendEntry& entry) { return entry.name.text == name; };
    if (noun.starts_with("Any") && std::ranges::any_of(words.properties, is_it)) noun.erase(0, 3);
    const auto is_small = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    const bool has_inner_capital =
        noun.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ", 1) < noun.size();
    return has_inner_capital && std::ranges::any_of(noun, is_small) ? noun : lower_case(noun);
}

std::string with_article(const std::string& noun) {
    constexpr std::array stuffs{"acid", "clay", "dirt", "fire", "glass", "gold", "grass", "ice",
                                "iron", "lava", "mud",  "oil",  "sand",  "snow", "water", "wood"};
    if (noun == "player") return "the player";
    if (std::ranges::count(stuffs, noun) > 0) return noun;
    // A capital before another is read as a letter: "an SWizard".
    const bool is_spelt = noun.size() > 1 && noun[1] >= 'A' && noun[1] <= 'Z';
    return (noun.find_first_of(is_spelt ? "AEFHILMNORSX" : "aeiouAEIOU") == 0 ? "an " : "a ") +
           noun;
}

std::string listed(const std::vector<std::string>& items) {
    std::string text;
    for (std::size_t item = 0; item < items.size(); ++item) {
        text += (item == 0 ? "" : item + 1 == items.size() ? " and " : ", ") + items[item];
    }
    return text;
}

}  // namespace rulewright::evolve
