#include "evolve/script/revision.hpp"

#include <algorithm>

#include "evolve/script/changes.hpp"
#include "evolve/script/wording.hpp"
#include "grammar/puzzlescript/printer.hpp"

namespace rulewright::evolve {
namespace {

struct RevisedRule {
    syntax::Rule rule;
    Standing standing = Standing::Kept;
};

/// A rule counts as a changed form of an old one if it has all of the old one's effects, even if it
/// fires at other times.
bool is_changed_form_of(const syntax::Rule& rule, const syntax::Rule& old,
                        const Vocabulary& words) {
    const std::set<std::string> effects = effects_of(old, words);
    return !effects.empty() && std::ranges::includes(effects_of(rule, words), effects);
}

std::vector<RevisedRule> revision_of(const Mechanic& mechanic, const Mechanic& original,
                                     const Vocabulary& words) {
    std::vector<syntax::Rule> gone = rules_of(original);
    std::erase_if(gone, [&](const syntax::Rule& rule) { return has_rule(mechanic, rule); });
    std::vector<RevisedRule> revision;
    for (const syntax::Rule& rule : rules_of(mechanic)) {
        if (has_rule(original, rule)) {
            revision.push_back({rule, Standing::Kept});
            continue;
        }
        auto old = gone.end();
        for (auto one = gone.begin(); one != gone.end(); ++one) {
            const bool is_nearer = old == gone.end() || one->left == rule.left;
            if (is_nearer && is_changed_form_of(rule, *one, words)) old = one;
        }
        revision.push_back({rule, old == gone.end() ? Standing::New : Standing::Changed});
        if (old == gone.end()) continue;
        revision.push_back({*old, Standing::Was});
        gone.erase(old);
    }
    for (const syntax::Rule& rule : gone) revision.push_back({rule, Standing::Dropped});
    return revision;
}

}  // namespace

std::vector<ExplainedRule> explain(const Mechanic& mechanic, const Mechanic& original,
                                   const Vocabulary& words) {
    std::vector<ExplainedRule> lines;
    for (const auto& [rule, standing] : revision_of(mechanic, original, words)) {
        lines.push_back({puzzlescript::print(rule), sentence_for(rule, words), standing});
    }
    for (const syntax::WinCondition& goal : mechanic.goals) {
        const bool kept = std::ranges::count(original.goals, goal) > 0;
        lines.push_back({puzzlescript::print(goal), sentence_for(goal, words),
                         kept ? Standing::Kept : Standing::New});
    }
    for (const syntax::WinCondition& goal : original.goals) {
        if (std::ranges::count(mechanic.goals, goal) > 0) continue;
        lines.push_back({puzzlescript::print(goal), sentence_for(goal, words), Standing::Dropped});
    }
    std::ranges::stable_partition(
        lines, [](const ExplainedRule& line) { return line.standing != Standing::Dropped; });
    return lines;
}

RuleCounts count_changes(const Mechanic& mechanic, const Mechanic& original,
                         const Vocabulary& words) {
    const std::vector<RevisedRule> revision = revision_of(mechanic, original, words);
    const auto count = [&](Standing standing) {
        return static_cast<std::size_t>(
            std::ranges::count(revision, standing, &RevisedRule::standing));
    };
    return {count(Standing::New) + count(Standing::Changed), count(Standing::Dropped)};
}

std::set<std::string> new_effects(const Mechanic& mechanic, const Mechanic& original,
                                  const Vocabulary& words) {
    std::set<std::string> effects;
    std::set<std::string> old;
    for (const auto& [rule, standing] : revision_of(mechanic, original, words)) {
        if (standing == Standing::Kept || standing == Standing::Dropped) continue;
        (standing == Standing::Was ? old : effects).merge(effects_of(rule, words));
    }
    std::erase_if(effects, [&](const std::string& effect) { return old.contains(effect); });
    return effects;
}

}  // namespace rulewright::evolve
