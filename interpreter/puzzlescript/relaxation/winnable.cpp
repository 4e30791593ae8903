#include "interpreter/puzzlescript/relaxation/winnable.hpp"

#include "interpreter/puzzlescript/lanes/outline.hpp"
#include "interpreter/puzzlescript/relaxation/possibilities.hpp"
#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::puzzlescript::relaxation {
namespace {

/// Whether some layer has, or may come to have, two objects in one cell.
bool may_be_crowded(const Program& program, const Board& board) {
    bool crowded = false;
    for (const std::vector<ObjectId>& layer : program.layers) {
        CellMask taken;
        for (const ObjectId object : layer) {
            const CellMask cells(board.holders().of(object));
            crowded |= (taken & cells).any();
            taken |= cells;
        }
    }
    for_each_rule(program, [&](const Group& /*group*/, const Rule& rule) {
        for_each_cell(rule.patterns, [&](const CellRule& cell) {
            for (const ObjectId added : cell.edit.add) crowded |= crowds(cell.edit, added, program);
        });
    });
    return crowded;
}

/// The objects of one layer that a win condition names. A piece that a rule turns into another of
/// them, in the same cell, is still the same piece.
class Pieces {
public:
    Pieces(const Program& program, const Possibilities& possible, const Board& start,
           const Thing& thing, LayerId layer)
        : stepper_(possible.stepper()) {
        const auto is_member = [&](ObjectId object) {
            return program.layer_of[index(object)] == layer &&
                   lanes::contains(thing.objects, object);
        };
        for (const ObjectId object : thing.objects) {
            if (!is_member(object)) continue;
            start_ |= CellMask(start.holders().of(object));
            for (const Direction direction : all_directions)
                may_leave_[index(direction)] |= possible.may_leave(object, direction);
        }
        for (const Possibilities::Rewrite& rewrite : possible.rewrites()) {
            const CellEdit& edit = rewrite.rule->edit;
            const bool adds = std::ranges::any_of(edit.add, is_member);
            const bool may_add = adds || std::ranges::any_of(edit.random_object, is_member);
            if (may_add && possible.may_find_none(rewrite, layer)) made_ |= rewrite.cells;
            for (const ObjectId object : program.layers[index(layer)]) {
                const CellMask cells = rewrite.cells & possible.may_hold(object);
                if (!cells.any() || !possible.may_find(rewrite, object)) continue;
                if (may_add && !is_member(object)) made_ |= cells;
                if (!adds && is_member(object) && possible.may_remove(edit, object))
                    removed_ |= cells;
            }
        }
    }

    /// Where a rule may take one away.
    [[nodiscard]] const CellMask& removed() const { return removed_; }
    /// Where one may come that a rule has made.
    [[nodiscard]] CellMask range_of_new_ones() const { return range_from(made_); }
    /// For each piece of the start, the cells that it may come to.
    [[nodiscard]] std::vector<CellMask> ranges() const {
        std::vector<CellMask> ranges;
        start_.for_each([&](Cell cell) {
            CellMask alone;
            alone.add(cell);
            ranges.push_back(range_from(alone));
        });
        return ranges;
    }

private:
    [[nodiscard]] CellMask range_from(CellMask cells) const {
        for (CellMask before; (cells - before).any();) {
            before = cells;
            for (const Direction direction : all_directions)
                cells |= stepper_.after(cells & may_leave_[index(direction)], direction);
        }
        return cells;
    }

    const Stepper& stepper_;
    CellMask start_;
    CellMask made_;
    CellMask removed_;
    /// By `Direction`.
    std::array<CellMask, 4> may_leave_;
};

/// Whether each subject can have a place of its own whose range meets its own. This is Kuhn's
/// method of augmenting paths.
class Pairing {
public:
    Pairing(const std::vector<CellMask>& subjects, const std::vector<CellMask>& places)
        : subjects_(subjects), places_(places), owners_(places.size()) {}

    [[nodiscard]] bool is_possible() {
        for (std::size_t subject = 0; subject < subjects_.size(); ++subject) {
            tried_.assign(places_.size(), false);
            if (!seat(subject)) return false;
        }
        return true;
    }

private:
    bool seat(std::size_t subject) {
        for (const bool displaces : {false, true}) {
            for (std::size_t place = 0; place < places_.size(); ++place) {
                if (owners_[place].has_value() != displaces || tried_[place] ||
                    !(subjects_[subject] & places_[place]).any())
                    continue;
                tried_[place] = true;
                if (displaces && !seat(*owners_[place])) continue;
                owners_[place] = subject;
                return true;
            }
        }
        return false;
    }

    const std::vector<CellMask>& subjects_;
    const std::vector<CellMask>& places_;
    std::vector<std::optional<std::size_t>> owners_;
    std::vector<bool> tried_;
};

class GoalTester {
public:
    GoalTester(const Program& program, const Possibilities& possible, const Board& start)
        : program_(program), possible_(possible), start_(start) {}

    [[nodiscard]] bool may_be_met(const Goal& goal) const {
        const CellMask& board = possible_.stepper().board();
        const CellMask may_be_place = goal.place ? may_hold(*goal.place) : board;
        if (goal.quantifier == Quantifier::Some)
            return (may_hold(goal.subject) & may_be_place).any();
        // The cells in which a subject may stand without spoiling the win.
        const CellMask allowed = goal.quantifier == Quantifier::All
                                     ? may_be_place
                                     : board - (goal.place ? always_holds(*goal.place) : board);
        if (goal.subject.together) return !(always_holds(goal.subject) - allowed).any();
        for (const Pieces& subjects : pieces_of(goal.subject)) {
            std::vector<CellMask> lasting = subjects.ranges();
            std::erase_if(
                lasting, [&](const CellMask& range) { return (range & subjects.removed()).any(); });
            for (const CellMask& range : lasting) {
                if (!(range & allowed).any()) return false;
            }
            if (goal.quantifier == Quantifier::All && goal.place &&
                !has_enough(*goal.place, std::move(lasting)))
                return false;
        }
        return true;
    }

private:
    /// The subjects are of one layer, so no two of them can share a place.
    [[nodiscard]] bool has_enough(const Thing& place, std::vector<CellMask> subjects) const {
        std::vector<CellMask> places;
        for (const Pieces& pieces : pieces_of(place)) {
            lanes::append(places, pieces.ranges());
            std::erase_if(subjects, [fresh = pieces.range_of_new_ones()](const CellMask& range) {
                return (range & fresh).any();
            });
        }
        return Pairing(subjects, places).is_possible();
    }

    [[nodiscard]] std::vector<Pieces> pieces_of(const Thing& thing) const {
        std::vector<LayerId> layers;
        for (const ObjectId object : thing.objects) {
            if (possible_.may_hold(object).any())
                layers.push_back(program_.layer_of[index(object)]);
        }
        lanes::sort_unique(layers);
        std::vector<Pieces> pieces;
        for (const LayerId layer : layers)
            pieces.emplace_back(program_, possible_, start_, thing, layer);
        return pieces;
    }

    template <class CellsOf>
    [[nodiscard]] CellMask combined(const Thing& thing, CellsOf cells_of) const {
        CellMask cells = thing.together ? possible_.stepper().board() : CellMask();
        for (const ObjectId object : thing.objects)
            thing.together ? cells &= cells_of(object) : cells |= cells_of(object);
        return cells;
    }
    [[nodiscard]] CellMask may_hold(const Thing& thing) const {
        return combined(thing, [&](ObjectId object) { return possible_.may_hold(object); });
    }
    [[nodiscard]] CellMask always_holds(const Thing& thing) const {
        return combined(thing, [&](ObjectId object) { return possible_.always_holds(object); });
    }

    const Program& program_;
    const Possibilities& possible_;
    const Board& start_;
};

}  // namespace

bool may_be_won(const Program& program, const Situation& start, std::span<const RuleId> banned,
                Budget& budget) {
    if (!Stepper::fits(start.board.size())) return true;
    for (std::size_t layer = 0; layer < program.layers.size(); ++layer) {
        if (start.board.motions_seen(make_id<LayerId>(layer)) != 0) return true;
    }
    // The rules have made the board out of the checkpoint, so beginning there covers restarts too.
    // But that may have taken a banned rule, or a motion that the checkpoint does not keep.
    if (start.checkpoint != start.board.objects() &&
        (!banned.empty() || features_of(program).carried_motion))
        return true;
    Board board = start.board;
    board.restore(start.checkpoint);
    if (may_be_crowded(program, board)) return true;
    const Possibilities possible(program, board, banned, budget);
    if (possible.rule_may_win()) return true;
    const GoalTester tester(program, possible, board);
    return !program.win_conditions.empty() &&
           std::ranges::all_of(program.win_conditions,
                               [&](const Goal& goal) { return tester.may_be_met(goal); });
}

}  // namespace rulewright::puzzlescript::relaxation
