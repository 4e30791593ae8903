#include <algorithm>
#include <iterator>

#include "grammar/puzzlescript/printer.hpp"
#include "interpreter/puzzlescript/compiler/draft.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

/// Gathers the rules of one phase into groups, and the groups into blocks.
class PhaseBuilder {
public:
    PhaseBuilder(Phase& phase, Reporter& reporter) : phase_(phase), reporter_(reporter) {}

    void end_group() { group_open_ = false; }

    void pass(const syntax::LoopMark& mark, bool enters_loop) {
        if (enters_loop) loop_at_ = mark.at;
        if (!mark_passed_) mark_at_ = loop_at_;
        in_loop_ = enters_loop;
        mark_passed_ = true;
        block_open_ = false;
    }

    /// A group's first rule decides whether the group is random, and whether it is in a loop.
    void add(std::vector<Rule> rules, const syntax::Rule& source) {
        if (rules.empty()) return;
        if (!group_open_) {
            if (!block_open_) phase_.push_back({.loops = in_loop_});
            phase_.back().groups.push_back({.random = source.random});
            block_open_ = group_open_ = true;
        } else if (mark_passed_) {
            reporter_.error(mark_at_, "this loop starts or ends inside a group of \"+\" rules");
        }
        mark_passed_ = false;
        Group& group = phase_.back().groups.back();
        if (rules[0].rigid && group.rigid_code == 0) {
            // Official PuzzleScript still has room for the first group over its limit.
            if (rigid_groups_ > max_rigid_groups) {
                reporter_.stop(source.at, "there is no room for this rigid rule");
            }
            if (rigid_groups_ == max_rigid_groups) {
                reporter_.error(source.at, "this goes over the limit of {} groups with rigid rules",
                                max_rigid_groups);
            }
            group.rigid_code = ++rigid_groups_;
        }
        if (group.rules.empty()) {
            group.rules = std::move(rules);
        } else {
            std::ranges::move(rules, std::back_inserter(group.rules));
        }
    }

private:
    Phase& phase_;
    Reporter& reporter_;
    bool group_open_ = false;
    bool block_open_ = false;
    bool in_loop_ = false;
    /// Whether a loop mark has been passed since the last rule, and where the loop of the first
    /// such mark starts.
    bool mark_passed_ = false;
    Position mark_at_;
    Position loop_at_;
    std::uint8_t rigid_groups_ = 0;
};

/// Whether each mark enters a loop. After an error, marks pair up in order, whatever they say.
std::vector<bool> pair_loop_marks(const std::vector<syntax::Statement>& statements,
                                  Reporter& reporter) {
    std::vector<bool> enters;
    const syntax::LoopMark* open = nullptr;
    for (const syntax::Statement& statement : statements) {
        const auto* mark = std::get_if<syntax::LoopMark>(&statement);
        if (mark == nullptr) continue;
        if (mark->starts && open != nullptr) {
            reporter.error(mark->at, "loops cannot nest: the one before this has no \"endloop\"");
        } else if (!mark->starts && open == nullptr) {
            reporter.error(mark->at, "this \"endloop\" has no \"startloop\"");
        }
        enters.push_back(open == nullptr);
        open = open == nullptr ? mark : nullptr;
    }
    if (open != nullptr) {
        if (open->starts) reporter.error(open->at, "this \"startloop\" has no \"endloop\"");
        enters.back() = false;
    }
    return enters;
}

}  // namespace

bool compile_rules(const std::vector<syntax::Statement>& statements, const Names& names,
                   Program& program, Reporter& reporter, LimitedCount& mentions) {
    RuleContext context{names, reporter, mentions};
    std::array<PhaseBuilder, 2> phases{{{program.early, reporter}, {program.late, reporter}}};
    const std::vector<bool> enters_loop = pair_loop_marks(statements, reporter);
    std::size_t marks_passed = 0;
    bool any_rule = false;
    for (const syntax::Statement& statement : statements) {
        if (const auto* mark = std::get_if<syntax::LoopMark>(&statement)) {
            for (PhaseBuilder& phase : phases) phase.pass(*mark, enters_loop[marks_passed]);
            ++marks_passed;
            continue;
        }
        const auto& rule = std::get<syntax::Rule>(statement);
        const auto id = make_id<RuleId>(program.info.rules.size());
        program.info.rules.push_back({rule.at.line, print(statement)});
        if (rule.joins_group && !any_rule) {
            reporter.error(rule.at, "\"+\" joins a rule to the one before it, and there is none");
        } else if (rule.joins_group && rule.random) {
            reporter.error(rule.at,
                           "\"random\" applies to a whole group, so it goes on the first rule");
        }
        std::optional<Draft> draft = draft_rule(rule, context);
        if (!draft) continue;
        any_rule = true;
        draft->frame.source = id;
        if (!rule.joins_group) {
            for (PhaseBuilder& phase : phases) phase.end_group();
        }
        phases[rule.late ? 1 : 0].add(lower(*draft, expand(*draft, context), context), rule);
    }
    return context.playable;
}

}  // namespace rulewright::puzzlescript::compiler
