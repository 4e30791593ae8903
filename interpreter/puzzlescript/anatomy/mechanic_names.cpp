#include "interpreter/puzzlescript/anatomy/mechanic_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

class EffectNamer {
public:
    EffectNamer(const std::vector<ObjectPart>& objects, const GameInfo& info)
        : objects_(objects), info_(info) {}

    /// Empty if the rule does nothing that can be seen.
    [[nodiscard]] std::string name(const RuleFacts& rule) const {
        if (rule.commands.win) return "win" + cause(rule, {}, " at ");
        if (rule.commands.restart) return "restart" + cause(rule, {}, " at ");
        if (rule.commands.cancel) return "blocked" + cause(rule, {}, " by ");
        const std::string made = list(rule.made);
        const std::string removed = list(rule.removed);
        if (!made.empty() && made == removed) return "change " + made;
        if (!made.empty() && !removed.empty()) return removed + " becomes " + made;
        if (!list(rule.pushed).empty()) return "push " + list(rule.pushed);
        if (!list(rule.pulled).empty()) return "pull " + list(rule.pulled);
        for (const auto& [verb, kinds, link] : {std::tuple{"remove ", &rule.removed, " with "},
                                                {"make ", &rule.made, " at "},
                                                {"shift ", &rule.relocated, " by "},
                                                {"move ", &rule.moved, " by "},
                                                {"stop ", &rule.stopped, " at "}}) {
            if (!list(*kinds).empty()) return verb + list(*kinds) + cause(rule, *kinds, link);
        }
        return "";
    }

    /// Names at most two of the kinds, preferring pieces to the player.
    [[nodiscard]] std::string list(std::set<ObjectId> kinds, bool with_markers = false) const {
        std::erase_if(kinds, [&](ObjectId kind) {
            return has_role(kind, Role::Floor) || (!with_markers && has_role(kind, Role::Marker));
        });
        const auto is_player = [&](ObjectId kind) { return has_role(kind, Role::Player); };
        if (std::erase_if(kinds, is_player) > 0 && kinds.empty()) return "player";
        std::vector<std::string> names;
        for (const ObjectId kind : kinds) names.push_back(info_.objects[index(kind)].name);
        if (names.size() > 2) return names.front() + " and others";
        return fmt::format("{}", fmt::join(names, " and "));
    }

private:
    [[nodiscard]] bool has_role(ObjectId kind, Role role) const {
        return objects_[index(kind)].role == role;
    }

    /// What else the rule looks for.
    [[nodiscard]] std::string cause(const RuleFacts& rule, const std::set<ObjectId>& affected,
                                    const std::string& link) const {
        std::set<ObjectId> others = rule.sought;
        std::erase_if(others, [&](ObjectId kind) {
            return affected.contains(kind) || has_role(kind, Role::Player);
        });
        return list(others).empty() ? "" : link + list(others);
    }

    const std::vector<ObjectPart>& objects_;
    const GameInfo& info_;
};

}  // namespace

std::string name_in_comment(std::string_view comment) {
    constexpr std::size_t most_words = 6;
    if (comment.find_first_of("[]|") != std::string_view::npos) return "";
    std::string text = lower_case(printable(comment));
    if (text.starts_with("rulewright:")) return "";
    std::ranges::replace_if(
        text,
        [](char letter) { return std::string_view("=*#_~<>+").find(letter) != std::string::npos; },
        ' ');
    const std::size_t first = std::min(text.find_first_not_of(" -./:"), text.size());
    std::istringstream stream(text.substr(first, text.find_first_of(".,;:!?", first) - first));
    std::vector<std::string> words{std::istream_iterator<std::string>(stream), {}};
    std::erase_if(words, [](const std::string& word) {
        return word.find_first_not_of("-/") == std::string::npos;
    });
    if (words.size() > most_words) return "";
    return fmt::format("{}", fmt::join(words, " "));
}

std::string name_by_effect(std::span<const RuleFacts* const> rules,
                           const std::vector<ObjectPart>& objects, const GameInfo& info) {
    const EffectNamer namer(objects, info);
    for (const RuleFacts* rule : rules) {
        if (std::string name = namer.name(*rule); !name.empty()) return name;
    }
    const RuleFacts& first = *rules.front();
    if (first.commands.checkpoint) return "checkpoint";
    const std::string about = namer.list(first.made.empty() ? first.sought : first.made, true);
    return (first.commands.again ? "keep going" : "mark") + (about.empty() ? "" : ' ' + about);
}

}  // namespace rulewright::puzzlescript
