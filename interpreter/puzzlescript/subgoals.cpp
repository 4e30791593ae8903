#include "interpreter/puzzlescript/subgoals.hpp"

#include <algorithm>

#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::puzzlescript {
namespace {

using Objects = std::vector<ObjectId>;

bool overlap(const Objects& some, const Objects& others) {
    return std::ranges::find_first_of(some, others) != some.end();
}

void unite(Objects& objects, const Objects& more) {
    for (const ObjectId object : more) {
        if (std::ranges::count(objects, object) == 0) objects.push_back(object);
    }
}

/// What a cell of a rule's left side asks for. Each entry is met by any one of its objects.
std::vector<Objects> required_in(const CellRule& cell) {
    std::vector<Objects> required = cell.test.any_of;
    for (const ObjectId object : cell.test.present) required.push_back({object});
    return required;
}

bool adds(const Rule& rule, const Objects& objects) {
    bool found = false;
    for_each_cell(rule.patterns,
                  [&](const CellRule& cell) { found |= overlap(cell.edit.add, objects); });
    return found;
}

class SubgoalFinder {
public:
    SubgoalFinder(const Program& program, const Snapshot& start)
        : program_(program), start_(start) {
        for (const Goal& goal : program.win_conditions) {
            if (goal.quantifier == Quantifier::No && count(goal.subject.objects) == 0)
                unite(forbidden_, goal.subject.objects);
        }
    }

    std::vector<Subgoal> find() {
        Objects to_make;
        for (const Goal& goal : program_.win_conditions) {
            if (goal.place && count(goal.place->objects) < start_.size.area()) continue;
            const bool present = count(goal.subject.objects) > 0;
            if (goal.quantifier == Quantifier::No && present) add_removal(goal.subject);
            if (goal.quantifier == Quantifier::Some && !present)
                unite(to_make, goal.subject.objects);
        }
        if (!to_make.empty()) add_meeting([&](const Rule& rule) { return adds(rule, to_make); });
        if (program_.win_conditions.empty())
            add_meeting([](const Rule& rule) { return rule.commands.win; });
        return std::move(subgoals_);
    }

private:
    /// At the start of the level.
    [[nodiscard]] std::size_t count(const Objects& objects) const {
        std::size_t total = 0;
        for (const ObjectId object : objects) total += start_.cells[index(object)].size();
        return total;
    }

    /// What a bracket asks for and the level starts with, rarest first. The rarest says most about
    /// where the rule can fire.
    [[nodiscard]] std::vector<Objects> rarest_first(const Pattern& pattern) const {
        std::vector<Objects> things;
        for (const auto& segment : pattern) {
            for (const CellRule& cell : segment) {
                for (Objects& objects : required_in(cell)) {
                    if (count(objects) > 0) things.push_back(std::move(objects));
                }
            }
        }
        std::ranges::stable_sort(things, {}, [&](const Objects& one) { return count(one); });
        return things;
    }

    [[nodiscard]] bool removes(const Pattern& pattern, const Objects& subject) const {
        const auto is_removed = [&](const CellRule& cell, ObjectId object) {
            return std::ranges::count(subject, object) > 0 &&
                   (std::ranges::count(cell.edit.remove, object) > 0 ||
                    std::ranges::count(cell.edit.vacate, program_.layer_of[index(object)]) > 0);
        };
        for (const auto& segment : pattern) {
            for (const CellRule& cell : segment) {
                for (const Objects& objects : required_in(cell)) {
                    if (std::ranges::all_of(objects,
                                            [&](ObjectId one) { return is_removed(cell, one); }))
                        return true;
                }
            }
        }
        return false;
    }

    /// The player is no partner: it can walk anywhere, so its distance says little.
    void add_removal(const Thing& subject) {
        Objects partners;
        for_each_rule(program_, [&](const Group& /*group*/, const Rule& rule) {
            if (rule.commands.cancel || rule.commands.restart || adds(rule, forbidden_) ||
                adds(rule, subject.objects)) {
                return;
            }
            for (const Pattern& pattern : rule.patterns) {
                if (!removes(pattern, subject.objects)) continue;
                for (const Objects& thing : rarest_first(pattern)) {
                    if (overlap(thing, subject.objects) || overlap(thing, program_.player.objects))
                        continue;
                    unite(partners, thing);
                    break;
                }
            }
        });
        subgoals_.push_back({subject, partners.empty() ? subject : Thing{partners}});
    }

    /// Takes the first of the wanted rules that has two of the level's things in one bracket.
    template <class Wanted>
    void add_meeting(Wanted is_wanted) {
        std::optional<Subgoal> found;
        for_each_rule(program_, [&](const Group& /*group*/, const Rule& rule) {
            if (found || !is_wanted(rule)) return;
            for (const Pattern& pattern : rule.patterns) {
                std::vector<Objects> things = rarest_first(pattern);
                if (things.size() < 2) continue;
                // A rule is compiled for each of the player's forms, and any of them will do.
                for (Objects& thing : things) {
                    if (overlap(thing, program_.player.objects))
                        unite(thing, program_.player.objects);
                }
                if (!overlap(things[0], things[1])) found = {{things[0]}, {things[1]}, false};
            }
        });
        if (found) subgoals_.push_back(*found);
    }

    const Program& program_;
    const Snapshot& start_;
    /// Objects that a "no X" goal forbids and the level starts without, such as a dead player.
    Objects forbidden_;
    std::vector<Subgoal> subgoals_;
};

}  // namespace

std::vector<Subgoal> find_subgoals(const Program& program, const Snapshot& start) {
    return SubgoalFinder(program, start).find();
}

}  // namespace rulewright::puzzlescript
