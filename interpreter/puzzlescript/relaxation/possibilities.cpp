#include "interpreter/puzzlescript/relaxation/possibilities.hpp"

#include "interpreter/puzzlescript/lanes/outline.hpp"
#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::puzzlescript::relaxation {
namespace {

using lanes::contains;

Motions motions_in(const std::vector<LayerMotions>& list, LayerId layer) {
    Motions motions = 0;
    for (const LayerMotions& entry : list) {
        if (entry.layer == layer) motions |= entry.motions;
    }
    return motions;
}

bool has_motion(Motions motions, std::size_t motion) {
    return (motions >> motion & 1) != 0;
}

/// Whether a cell that passes the test may have other objects after the edit.
bool may_change_objects(const CellRule& rule) {
    const CellEdit& edit = rule.edit;
    return !edit.remove.empty() || !edit.random_object.empty() ||
           edit.vacate.size() > edit.add.size() ||
           !std::ranges::all_of(edit.add,
                                [&](ObjectId added) { return contains(rule.test.present, added); });
}

/// Most cells of a rule only repeat what they have matched. Stopping a motion adds no possibility.
bool changes_nothing(const Possibilities::Rewrite& rewrite) {
    const auto& [test, edit] = *rewrite.rule;
    const auto is_there_already = [&](const LayerMotions& started) {
        return (started.motions & ~motions_in(test.moving, started.layer)) == 0;
    };
    return !rewrite.may_be_spoilt && !may_change_objects(*rewrite.rule) &&
           edit.random_direction.empty() && std::ranges::all_of(edit.start, is_there_already);
}

}  // namespace

Possibilities::Possibilities(const Program& program, const Board& start,
                             std::span<const RuleId> banned, Budget& budget)
    : program_(program),
      stepper_(start.size()),
      objects_(program.layer_of.size()),
      layers_(program.layers.size()) {
    for (std::size_t position = 0; position < objects_.size(); ++position) {
        const auto object = make_id<ObjectId>(position);
        allow_object(object, CellMask(start.holders().of(object)));
        of(object).absent = stepper_.board() - of(object).present;
    }
    std::vector<const Rule*> rules;
    for_each_rule(program, [&](const Group& /*group*/, const Rule& rule) {
        // What a cancelled turn has written is taken back.
        const bool writes = rule.rewrites && !rule.commands.cancel;
        if ((writes || rule.commands.win) && std::ranges::count(banned, rule.source) == 0)
            rules.push_back(&rule);
    });
    do {
        budget.check();
        has_grown_ = false;
        move_objects();
        rewrites_.clear();
        for (const Rule* rule : rules) run_rule(*rule);
    } while (has_grown_ && !rule_may_win_);
}

CellMask Possibilities::may_leave(ObjectId object, Direction direction) const {
    return of(object).moving[index(direction)] &
           stepper_.before(open_cells(layer_of(object)), direction);
}

bool Possibilities::may_find(const Rewrite& rewrite, ObjectId object) const {
    if (rewrite.may_be_spoilt) return true;
    const CellTest& test = rewrite.rule->test;
    const auto is_rival = [&](ObjectId other) {
        return other != object && layer_of(other) == layer_of(object);
    };
    return !std::ranges::any_of(test.present, is_rival) && !contains(test.absent, object) &&
           std::ranges::none_of(test.any_of, [&](const std::vector<ObjectId>& objects) {
               return std::ranges::all_of(objects, is_rival);
           });
}

bool Possibilities::may_find_none(const Rewrite& rewrite, LayerId layer) const {
    if (rewrite.may_be_spoilt) return true;
    const CellTest& test = rewrite.rule->test;
    const auto is_in_layer = [&](ObjectId object) { return layer_of(object) == layer; };
    return std::ranges::none_of(test.present, is_in_layer) &&
           std::ranges::none_of(test.any_of, [&](const std::vector<ObjectId>& objects) {
               return std::ranges::all_of(objects, is_in_layer);
           });
}

bool Possibilities::may_remove(const CellEdit& edit, ObjectId object) const {
    const auto displaces = [&](ObjectId drawn) { return layer_of(drawn) == layer_of(object); };
    return !contains(edit.add, object) &&
           (contains(edit.vacate, layer_of(object)) || contains(edit.remove, object) ||
            std::ranges::any_of(edit.random_object, displaces));
}

inline void Possibilities::allow(CellMask& known, const CellMask& more) {
    has_grown_ |= (more - known).any();
    known |= more;
}

void Possibilities::allow_object(ObjectId object, const CellMask& cells) {
    if (!of(object).present.any() && cells.any())
        layers_[index(layer_of(object))].objects.push_back(object);
    allow(of(object).present, cells);
}

CellMask Possibilities::open_cells(LayerId layer) const {
    CellMask open = stepper_.board();
    for (const ObjectId object : layers_[index(layer)].objects) open &= of(object).absent;
    return open;
}

/// The player walks as far as it can at once, which saves a round over the rules for each step.
void Possibilities::move_objects() {
    for (std::size_t layer = 0; layer < layers_.size(); ++layer) {
        const CellMask open = open_cells(make_id<LayerId>(layer));
        for (const ObjectId object : layers_[layer].objects) {
            ObjectFacts& facts = of(object);
            const bool is_player = contains(program_.player.objects, object);
            for (CellMask before; (facts.present - before).any();) {
                before = facts.present;
                for (std::size_t motion = 0; motion < motion_count; ++motion) {
                    allow(facts.moving[motion],
                          is_player ? before : before & layers_[layer].loose[motion]);
                }
                for (const Direction direction : all_directions) {
                    if (!facts.moving[index(direction)].any()) continue;
                    const CellMask reached =
                        stepper_.after(facts.moving[index(direction)], direction) & open;
                    allow(facts.present, reached);
                    allow(facts.absent, stepper_.before(reached, direction));
                }
            }
        }
    }
}

void Possibilities::run_rule(const Rule& rule) {
    const std::size_t first = rewrites_.size();
    bool may_be_spoilt = false;
    for (const Pattern& pattern : rule.patterns) {
        const std::size_t bracket = rewrites_.size();
        if (!match(pattern, rule.direction)) return rewrites_.resize(first);
        const std::span added = std::span(rewrites_).subspan(bracket);
        for (Rewrite& rewrite : added) rewrite.may_be_spoilt = may_be_spoilt;
        for (const Rewrite& rewrite : added)
            may_be_spoilt |= rule.patterns.size() > 1 && may_change_objects(*rewrite.rule);
    }
    rule_may_win_ |= rule.commands.win;
    rewrites_.erase(std::remove_if(rewrites_.begin() + static_cast<std::ptrdiff_t>(first),
                                   rewrites_.end(), changes_nothing),
                    rewrites_.end());
    for (const Rewrite& rewrite : std::span(rewrites_).subspan(first)) apply(rewrite);
}

/// Those of the cells in which the rule's test may hold.
CellMask Possibilities::passing(const CellRule& rule, CellMask cells) const {
    const CellTest& test = rule.test;
    for (const ObjectId object : test.present) cells &= of(object).present;
    if (!cells.any()) return cells;
    for (const ObjectId object : test.absent) cells &= of(object).absent;
    for (const std::vector<ObjectId>& objects : test.any_of) {
        CellMask either;
        for (const ObjectId object : objects) either |= of(object).present;
        cells &= either;
    }
    for (const auto& [layer, motions] : test.moving) {
        for (std::size_t motion = 0; motion < motion_count; ++motion) {
            if (!has_motion(motions, motion)) continue;
            CellMask moving = layers_[index(layer)].loose[motion];
            for (const ObjectId object : layers_[index(layer)].objects) {
                const CellMask more = (of(object).moving[motion] & cells) - moving;
                if (more.any() && may_find({&rule}, object)) moving |= more;
            }
            cells &= moving;
        }
    }
    return cells;
}

/// Adds a rewrite for each cell of the bracket, and returns whether it may match at all. A pass
/// forwards finds where each cell may follow the earlier ones, and a pass backwards keeps the
/// places that lead on to a whole match.
bool Possibilities::match(const Pattern& pattern, Direction direction) {
    const auto across_a_gap = [](CellMask cells, auto step) {
        for (CellMask next = step(cells); next.any(); next = step(next) - cells) cells |= next;
        return cells;
    };
    const auto after = [&](const CellMask& cells) { return stepper_.after(cells, direction); };
    const auto before = [&](const CellMask& cells) { return stepper_.before(cells, direction); };
    CellMask cells = stepper_.board();
    for (const Segment& segment : pattern) {
        if (&segment != &pattern.front()) cells = across_a_gap(cells, after);
        for (const CellRule& rule : segment) {
            cells = passing(rule, cells);
            if (!cells.any()) return false;
            rewrites_.push_back({&rule, cells});
            cells = after(cells);
        }
    }
    auto rewrite = rewrites_.rbegin();
    cells = stepper_.board();
    for (auto segment = pattern.rbegin(); segment != pattern.rend(); ++segment) {
        if (segment != pattern.rbegin()) cells = across_a_gap(cells, before);
        for (std::size_t left = segment->size(); left > 0; --left, ++rewrite) {
            rewrite->cells &= cells;
            cells = before(rewrite->cells);
        }
    }
    return true;
}

void Possibilities::apply(const Rewrite& rewrite) {
    const CellEdit& edit = rewrite.rule->edit;
    edited_.clear();
    const auto note = [&](LayerId layer) {
        if (!contains(edited_, layer)) edited_.push_back(layer);
    };
    for (const auto* objects : {&edit.remove, &edit.add, &edit.random_object}) {
        for (const ObjectId object : *objects) note(layer_of(object));
    }
    for (const LayerId layer : edit.vacate) note(layer);
    for (const LayerId layer : edit.random_direction) note(layer);
    for (const LayerMotions& started : edit.start) note(started.layer);
    for (const LayerId layer : edited_) apply(rewrite, layer);
}

/// A motion belongs to a layer, so it passes to whatever the edit leaves there.
void Possibilities::apply(const Rewrite& rewrite, LayerId layer) {
    const CellEdit& edit = rewrite.rule->edit;
    const CellMask& cells = rewrite.cells;
    LayerFacts& facts = layers_[index(layer)];
    const auto is_in_layer = [&](ObjectId object) { return layer_of(object) == layer; };
    const bool fills = std::ranges::any_of(edit.add, is_in_layer);
    const Motions stopped =
        contains(edit.redirect, layer) ? every_motion : motions_in(edit.stop, layer);
    Motions started = motions_in(edit.start, layer);
    if (contains(edit.random_direction, layer)) started = every_motion;

    MotionMasks passed_on;
    for (std::size_t motion = 0; motion < motion_count; ++motion) {
        if (has_motion(started, motion)) passed_on[motion] = cells;
    }
    bool may_end_empty = !fills && may_find_none(rewrite, layer);
    for (const ObjectId object : facts.objects) {
        ObjectFacts& found = of(object);
        if (!(found.present & cells).any() || !may_find(rewrite, object)) continue;
        const bool may_go = may_remove(edit, object);
        if (may_go) allow(found.absent, cells);
        may_end_empty |= may_go && !fills;
        for (std::size_t motion = 0; motion < motion_count; ++motion) {
            if (may_go && !has_motion(stopped, motion))
                passed_on[motion] |= found.moving[motion] & cells;
            if (!fills && has_motion(started, motion))
                allow(found.moving[motion], found.present & cells);
        }
    }
    const auto pass_to = [&](MotionMasks& moving) {
        for (std::size_t motion = 0; motion < motion_count; ++motion)
            if (passed_on[motion].any()) allow(moving[motion], passed_on[motion]);
    };
    if (may_end_empty) pass_to(facts.loose);
    for (const auto* objects : {&edit.add, &edit.random_object}) {
        for (const ObjectId object : *objects) {
            if (!is_in_layer(object)) continue;
            allow_object(object, cells);
            pass_to(of(object).moving);
        }
    }
}

}  // namespace rulewright::puzzlescript::relaxation
