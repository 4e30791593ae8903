#pragma once

#include "interpreter/puzzlescript/plain/board.hpp"
#include "interpreter/puzzlescript/relaxation/cell_mask.hpp"

namespace rulewright::puzzlescript::relaxation {

/// What may ever be true of each cell of a level, in any play. It errs on the side of "may".
///
/// This is the delete relaxation of planning (Bonet and Geffner, "Planning as Heuristic Search",
/// 2001): a fact that has become possible stays so, and a rule matches wherever each of its tests
/// is possible. The facts are that an object is in a cell, that it is not, and that it is about to
/// move from there. The order of rules and turns plays no part.
///
/// No layer may ever hold two objects in one cell, and nothing may be moving at the start.
class Possibilities {
public:
    /// One cell of a rule, and the cells of the board that it may change.
    struct Rewrite {
        const CellRule* rule = nullptr;
        CellMask cells;
        /// An earlier bracket may have rewritten the same cell, so the test may no longer hold.
        bool may_be_spoilt = false;
    };

    /// The `banned` rules are left out. Throws `LimitReached`.
    Possibilities(const Program& program, const Board& start, std::span<const RuleId> banned,
                  Budget& budget);

    /// A rule may give the command `win`. If so, the other answers are not worked out.
    [[nodiscard]] bool rule_may_win() const { return rule_may_win_; }

    [[nodiscard]] const Stepper& stepper() const { return stepper_; }
    [[nodiscard]] const CellMask& may_hold(ObjectId object) const { return of(object).present; }
    [[nodiscard]] CellMask always_holds(ObjectId object) const {
        return stepper_.board() - of(object).absent;
    }
    /// The cells from which the object may step that way.
    [[nodiscard]] CellMask may_leave(ObjectId object, Direction direction) const;
    [[nodiscard]] const std::vector<Rewrite>& rewrites() const { return rewrites_; }

    /// Whether a cell may hold the object just before the rewrite.
    [[nodiscard]] bool may_find(const Rewrite& rewrite, ObjectId object) const;
    /// Whether the layer may be empty just before the rewrite.
    [[nodiscard]] bool may_find_none(const Rewrite& rewrite, LayerId layer) const;
    /// Whether the edit may take the object away, if it is there.
    [[nodiscard]] bool may_remove(const CellEdit& edit, ObjectId object) const;

private:
    /// By `Motion`, the cells that may have it.
    using MotionMasks = std::array<CellMask, motion_count>;

    struct ObjectFacts {
        CellMask present;
        CellMask absent;
        MotionMasks moving;
    };

    struct LayerFacts {
        /// Those of its objects that may be somewhere.
        std::vector<ObjectId> objects;
        /// Motions in cells where the layer is empty. Whatever comes there takes them on.
        MotionMasks loose;
    };

    [[nodiscard]] ObjectFacts& of(ObjectId object) { return objects_[index(object)]; }
    [[nodiscard]] const ObjectFacts& of(ObjectId object) const { return objects_[index(object)]; }
    [[nodiscard]] LayerId layer_of(ObjectId object) const {
        return program_.layer_of[index(object)];
    }

    void allow(CellMask& known, const CellMask& more);
    void allow_object(ObjectId object, const CellMask& cells);
    void move_objects();
    [[nodiscard]] CellMask open_cells(LayerId layer) const;
    void run_rule(const Rule& rule);
    [[nodiscard]] CellMask passing(const CellRule& rule, CellMask cells) const;
    [[nodiscard]] bool match(const Pattern& pattern, Direction direction);
    void apply(const Rewrite& rewrite);
    void apply(const Rewrite& rewrite, LayerId layer);

    const Program& program_;
    Stepper stepper_;
    std::vector<ObjectFacts> objects_;
    std::vector<LayerFacts> layers_;
    /// Those of the last round over the rules.
    std::vector<Rewrite> rewrites_;
    /// The layers that one rewrite edits.
    std::vector<LayerId> edited_;
    bool has_grown_ = false;
    bool rule_may_win_ = false;
};

}  // namespace rulewright::puzzlescript::relaxation
