#include "interpreter/puzzlescript/anatomy/mechanic_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

class EffectNamer {
public:
    EffectNamer(const KindNames& names, const syntax::Rule& written)
        : names_(names), written_(written) {}

    /// Empty if the rule does nothing that can be seen.
    [[nodiscard]] std::string name(const RuleFacts& rule) const {
        if (rule.commands.win) return "win" + cause(rule, {}, " at ");
        if (rule.commands.restart) return "restart" + cause(rule, {}, " at ");
        if (rule.commands.cancel) return "blocked" + cause(rule, {}, " by ");
        const std::string made = list(rule.made);
        const std::string removed = list(rule.removed);
        if (!made.empty() && made == removed) return "change " + made;
        if (!made.empty() && !removed.empty()) {
            const bool are_several = removed.find(" and ") != std::string::npos;
            return removed + (are_several ? " become " : " becomes ") + made;
        }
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

private:
    [[nodiscard]] std::string list(const std::set<ObjectId>& kinds) const {
        return names_.list(kinds, written_);
    }

    /// What else the rule looks for.
    [[nodiscard]] std::string cause(const RuleFacts& rule, const std::set<ObjectId>& affected,
                                    const std::string& link) const {
        std::set<ObjectId> others = rule.sought;
        std::erase_if(others, [&](ObjectId kind) {
            return affected.contains(kind) || names_.has_role(kind, Role::Player);
        });
        return list(others).empty() ? "" : link + list(others);
    }

    const KindNames& names_;
    const syntax::Rule& written_;
};

/// A mechanic often has a rule for each of several objects, such as four facings. If one word
/// stands for all of those, the name should not single out the first rule's.
RuleFacts widened(RuleFacts facts, std::span<const KnownRule> rules, const KindNames& names) {
    for (const auto effect :
         {&RuleFacts::made, &RuleFacts::removed, &RuleFacts::relocated, &RuleFacts::pushed,
          &RuleFacts::pulled, &RuleFacts::moved, &RuleFacts::stopped}) {
        std::set<ObjectId>& own = facts.*effect;
        if (own.empty()) continue;
        std::set<ObjectId> all;
        for (const KnownRule& rule : rules)
            all.insert((rule.facts->*effect).begin(), (rule.facts->*effect).end());
        const auto is_piece = [&](ObjectId kind) {
            return names.has_role(kind, Role::Piece) || names.has_role(kind, Role::Goal);
        };
        if (all != own && std::ranges::any_of(own, is_piece) && names.have_one_name(all)) own = all;
    }
    return facts;
}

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

std::string name_by_effect(std::span<const KnownRule> rules, const KindNames& names) {
    for (const auto& [written, facts] : rules) {
        std::string name = EffectNamer(names, *written).name(widened(*facts, rules, names));
        if (!name.empty()) return name;
    }
    const RuleFacts& first = *rules.front().facts;
    if (first.commands.checkpoint) return "checkpoint";
    const std::string about =
        names.list(first.made.empty() ? first.sought : first.made, *rules.front().written, true);
    return (first.commands.again ? "keep going" : "mark") + (about.empty() ? "" : ' ' + about);
}

}  // namespace rulewright::puzzlescript
