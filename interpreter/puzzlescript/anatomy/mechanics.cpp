#include "interpreter/puzzlescript/anatomy/mechanics.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include "grammar/puzzlescript/comments.hpp"
#include "interpreter/puzzlescript/anatomy/mechanic_names.hpp"

namespace rulewright::puzzlescript {
namespace {

struct PlacedRule {
    const syntax::Rule* rule = nullptr;
    /// Paragraphs are parted by blank lines and comments. A loop is one paragraph at least.
    std::size_t paragraph = 0;
    /// The number of its `+` group.
    std::size_t group = 0;
    /// What the comment above its paragraph calls it.
    std::string heading;
};

std::string heading_above(int line, const std::vector<CommentedLine>& lines) {
    // One blank line may stand between the comment and the rule.
    for (int above = line - 1; above >= std::max(1, line - 2) && above <= std::ssize(lines);
         --above) {
        const CommentedLine& candidate = lines[static_cast<std::size_t>(above - 1)];
        if (!candidate.code.empty()) break;
        if (!candidate.comment.empty()) return name_in_comment(candidate.comment);
    }
    return "";
}

std::vector<PlacedRule> place_rules(const WrittenRules& written) {
    const std::vector<CommentedLine> lines = commented_lines(written.text);
    std::vector<PlacedRule> rules;
    PlacedRule next;
    int last_line = -1;
    for (const syntax::Statement& statement : written.statements) {
        const int line = std::visit([](const auto& node) { return node.at.line; }, statement);
        if (line > std::exchange(last_line, line) + 1) {
            ++next.paragraph;
            next.heading = heading_above(line, lines);
        }
        next.rule = std::get_if<syntax::Rule>(&statement);
        if (next.rule == nullptr) continue;
        if (!next.rule->joins_group) ++next.group;
        rules.push_back(next);
    }
    return rules;
}

/// Authors often write a rule once for each direction, with an object for each.
bool differ_in_direction(const syntax::Rule& a, const syntax::Rule& b) {
    const auto shape = [](const syntax::Rule& rule) {
        std::vector<std::size_t> terms;
        std::vector<syntax::Modifier> directions = rule.directions;
        for (const auto* side : {&rule.left, &rule.right}) {
            for (const syntax::Bracket& bracket : *side) {
                for (const syntax::Cell& cell : bracket) {
                    terms.push_back(cell.terms.size());
                    for (const syntax::Term& term : cell.terms) directions.push_back(term.modifier);
                }
            }
        }
        std::erase_if(directions, [](syntax::Modifier modifier) {
            return modifier < syntax::Modifier::Up || modifier > syntax::Modifier::Vertical;
        });
        return std::pair(terms, directions);
    };
    const auto [one, other] = std::pair(shape(a), shape(b));
    return one.first == other.first && one.second.size() == other.second.size() &&
           one.second != other.second;
}

class MechanicFinder {
public:
    MechanicFinder(const WrittenRules& written, const std::vector<ObjectPart>& objects,
                   const Corrections& corrections)
        : facts_(written.facts),
          objects_(objects),
          corrections_(corrections),
          placed_(place_rules(written)),
          sets_(facts_.size()) {
        for (std::size_t rule = 0; rule < facts_.size(); ++rule) {
            if (facts_[rule].matters && !corrections.mechanics.contains(make_id<RuleId>(rule)))
                rules_.push_back(rule);
        }
    }

    std::vector<MechanicInfo> find(const KindNames& names) {
        join_neighbours(names);
        join_by_markers();
        std::map<std::size_t, MechanicInfo> by_set;
        for (const std::size_t rule : rules_)
            by_set[sets_.find_set(rule)].rules.push_back(make_id<RuleId>(rule));
        // Groups that get the same name are merged into one mechanic.
        std::map<std::string, MechanicInfo> by_name;
        for (const auto& [rule, name] : corrections_.mechanics) by_name[name].rules.push_back(rule);
        for (const auto& [set, mechanic] : by_set)
            lanes::append(by_name[name_of(mechanic.rules, names)].rules, mechanic.rules);

        std::vector<MechanicInfo> mechanics;
        for (auto& [name, mechanic] : by_name) {
            mechanic.name = name;
            complete(mechanic);
            mechanics.push_back(std::move(mechanic));
        }
        std::ranges::sort(mechanics, {}, &MechanicInfo::rules);
        return mechanics;
    }

private:
    [[nodiscard]] Role role(ObjectId kind) const { return objects_[index(kind)].role; }

    [[nodiscard]] KnownRule known(std::size_t rule) const {
        return {placed_[rule].rule, &facts_[rule]};
    }

    /// The pieces and goals that a rule is about.
    [[nodiscard]] std::vector<ObjectId> subjects(std::size_t rule) const {
        std::vector<ObjectId> kinds;
        for (const auto* some : {&facts_[rule].sought, &facts_[rule].made, &facts_[rule].removed}) {
            std::ranges::copy_if(*some, std::back_inserter(kinds), [&](ObjectId kind) {
                return role(kind) == Role::Piece || role(kind) == Role::Goal;
            });
        }
        lanes::sort_unique(kinds);
        return kinds;
    }

    [[nodiscard]] bool acts(std::size_t rule) const {
        const RuleFacts& facts = facts_[rule];
        const auto shows = [&](const std::set<ObjectId>* kinds) {
            return std::ranges::any_of(*kinds,
                                       [&](ObjectId kind) { return role(kind) != Role::Marker; });
        };
        return facts.commands.win || facts.commands.cancel || facts.commands.restart ||
               std::ranges::any_of(
                   std::array{&facts.made, &facts.removed, &facts.relocated, &facts.pushed,
                              &facts.pulled, &facts.moved, &facts.stopped},
                   shows);
    }

    /// Whether two rules do the same sort of thing. Pushing a crate and pulling it are two
    /// mechanics, but a rule that only prepares or stops something belongs with its neighbour.
    [[nodiscard]] bool do_alike(std::size_t one, std::size_t other, const KindNames& names) const {
        const auto verb = [&](std::size_t rule) {
            const std::string name = name_by_effect(std::array{known(rule)}, names);
            return !acts(rule)                                 ? "stop"
                   : name.find(" become") != std::string::npos ? "change"
                                                               : name.substr(0, name.find(' '));
        };
        return verb(one) == verb(other) || verb(one) == "stop" || verb(other) == "stop";
    }

    void join_neighbours(const KindNames& names) {
        if (rules_.empty()) return;
        // If the author uses no blank lines, being in one paragraph says little about two rules.
        const bool in_paragraphs =
            placed_[rules_.front()].paragraph != placed_[rules_.back()].paragraph;
        for (auto second = rules_.begin(); second != rules_.end(); ++second) {
            if (second == rules_.begin()) continue;
            const PlacedRule& rule = placed_[*second];
            const PlacedRule& before = placed_[*(second - 1)];
            const std::vector<ObjectId> ours = subjects(*second);
            const std::vector<ObjectId> theirs = subjects(*(second - 1));
            const bool overlap = std::ranges::find_first_of(ours, theirs) != ours.end();
            const bool related =
                !rule.heading.empty() || ((ours == theirs || (in_paragraphs && overlap)) &&
                                          do_alike(*second, *(second - 1), names));
            if (rule.group == before.group || differ_in_direction(*rule.rule, *before.rule) ||
                (rule.paragraph == before.paragraph && related)) {
                sets_.union_set(*second, *(second - 1));
            }
        }
    }

    /// Joins each rule that looks for a marker with the rules that have set it since it was last
    /// cleared. One marker can therefore serve several mechanics in turn.
    void join_by_markers() {
        std::vector<std::size_t> in_turn = rules_;
        std::ranges::stable_partition(in_turn,
                                      [&](std::size_t rule) { return !placed_[rule].rule->late; });
        std::map<ObjectId, std::vector<std::size_t>> setters;
        // The second round is for markers that last into the next turn.
        for (int round = 0; round < 2; ++round) {
            for (const std::size_t rule : in_turn) {
                const RuleFacts& facts = facts_[rule];
                const auto is_marker = [&](ObjectId kind) { return role(kind) == Role::Marker; };
                std::vector<std::size_t> partners;
                for (const ObjectId kind : facts.sought) {
                    if (is_marker(kind)) lanes::append(partners, setters[kind]);
                    if (facts.sweeps) setters.erase(kind);
                }
                // A rule that clears the markers of many mechanics must not merge them, so it joins
                // only the last.
                if (facts.sweeps && !partners.empty())
                    partners.assign(1, std::ranges::max(partners));
                if (round == 1) {
                    for (const std::size_t partner : partners) sets_.union_set(rule, partner);
                }
                for (const ObjectId kind : facts.made) {
                    if (is_marker(kind)) setters[kind].push_back(rule);
                }
            }
        }
    }

    [[nodiscard]] std::string name_of(const std::vector<RuleId>& rules,
                                      const KindNames& names) const {
        std::vector<KnownRule> acting;
        std::vector<KnownRule> others;
        for (const RuleId rule : rules) {
            if (const std::string& heading = placed_[index(rule)].heading;
                !heading.empty() && is_alone_in_paragraph(index(rule))) {
                return heading;
            }
            (acts(index(rule)) ? acting : others).push_back(known(index(rule)));
        }
        return name_by_effect(acting.empty() ? others : acting, names);
    }

    /// A comment above all of a game's rules names none of its mechanics.
    [[nodiscard]] bool is_alone_in_paragraph(std::size_t rule) const {
        return std::ranges::all_of(rules_, [&](std::size_t other) {
            return placed_[other].paragraph != placed_[rule].paragraph ||
                   sets_.find_set(other) == sets_.find_set(rule);
        });
    }

    void complete(MechanicInfo& mechanic) const {
        lanes::sort_unique(mechanic.rules);
        for (const RuleId rule : mechanic.rules) {
            if (acts(index(rule))) mechanic.acting_rules.push_back(rule);
            lanes::append(mechanic.kinds, subjects(index(rule)));
        }
        if (mechanic.acting_rules.empty()) mechanic.acting_rules = mechanic.rules;
        lanes::sort_unique(mechanic.kinds);
    }

    const std::vector<RuleFacts>& facts_;
    const std::vector<ObjectPart>& objects_;
    const Corrections& corrections_;
    std::vector<PlacedRule> placed_;
    /// The rules that matter, and that the author has not assigned to a mechanic.
    std::vector<std::size_t> rules_;
    /// Mutable, because finding a set compresses the paths to it.
    mutable boost::disjoint_sets_with_storage<> sets_;
};

}  // namespace

std::vector<MechanicInfo> find_mechanics(const WrittenRules& rules,
                                         const std::vector<ObjectPart>& objects,
                                         const KindNames& names, const Corrections& corrections) {
    return MechanicFinder(rules, objects, corrections).find(names);
}

}  // namespace rulewright::puzzlescript
