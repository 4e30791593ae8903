#pragma once

#include "search/distances.hpp"
#include "search/memo.hpp"

namespace rulewright {

/// How far a state looks from winning, judged by the World's goals alone.
struct Estimate {
    /// Cells that break a goal.
    unsigned unmet = 0;
    /// Differs, as a rule, if they are other cells.
    std::uint64_t unmet_hash = 0;
    /// Steps that would bring each of the goals' objects to its nearest partner.
    unsigned carrying = 0;
    /// The same with a partner of its own for each, chosen greedily.
    unsigned pairing = 0;
    /// The same again if objects can only be pushed, so that one in a corner is far from anywhere.
    unsigned pushing = 0;
    /// Grows as the cells that break a goal lose touch with each other, as when painting a floor.
    unsigned scatter = 0;
    /// Steps from the player to the nearest object that needs attention.
    unsigned approach = 0;
};

class Estimator {
public:
    explicit Estimator(World& world);

    /// Call after each expansion, before asking about its successors.
    void catch_up();

    [[nodiscard]] Estimate operator()(State state);
    /// Cheaper, for it leaves out `approach`.
    [[nodiscard]] Estimate of_goals(State state) { return appraise(state).estimate; }
    /// Whether `of_goals` is known to be the same for both.
    [[nodiscard]] bool same_goals(State a, State b) const { return appraisals_.same(a, b); }

private:
    using Cells = std::vector<Cell>;

    /// What depends on the goals' objects alone.
    struct Appraisal {
        Estimate estimate;
        /// What must be removed is usually walked onto; what must be moved is pushed from beside.
        Cells to_enter;
        Cells to_touch;
    };

    struct Tracked {
        const Thing* thing;
        Memo<Cells> cells;
    };

    struct TrackedGoal {
        Quantifier quantifier;
        Tracked subject;
        Tracked place;
    };

    const Appraisal& appraise(State state);
    const Cells& find(Tracked& tracked, State state);
    void add_goal(TrackedGoal& goal, State state, Appraisal& appraisal);
    [[nodiscard]] unsigned pair_off(Distances& distances, const Cells& movers, const Cells& homes);
    [[nodiscard]] unsigned scatter(const Cells& cells);
    [[nodiscard]] unsigned far() const;

    World& world_;
    Distances walks_;
    Distances pushes_;
    Tracked player_;
    std::vector<TrackedGoal> goals_;
    Memo<Appraisal> appraisals_;
    Cells loose_subjects_;
    Cells loose_places_;
    Cells unpaired_;
    std::vector<std::uint8_t> marks_;
};

}  // namespace rulewright
