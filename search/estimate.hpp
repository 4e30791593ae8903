#pragma once

#include "search/distances.hpp"
#include "search/memo.hpp"

namespace rulewright {

/// The objects whose places decide whether the goals are met.
[[nodiscard]] std::vector<ObjectId> objects_in(std::span<const Goal> goals);

/// How far a state looks from winning, judged by the World's goals alone.
struct Estimate {
    /// Cells that break a goal.
    unsigned unmet = 0;
    /// Steps that would bring each of the goals' objects to its nearest partner.
    unsigned carrying = 0;
    /// Steps from the player to the nearest object that needs attention.
    unsigned approach = 0;
};

/// The heuristic of A* and of Monte Carlo tree search. The searches in `explore/` have their own.
class Estimator {
public:
    explicit Estimator(World& world);

    /// Call after each expansion, before asking about its successors.
    void catch_up();

    [[nodiscard]] Estimate operator()(State state);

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
    [[nodiscard]] unsigned far() const;

    World& world_;
    Distances walks_;
    Tracked player_;
    std::vector<TrackedGoal> goals_;
    Memo<Appraisal> appraisals_;
    Cells loose_subjects_;
    Cells loose_places_;
};

}  // namespace rulewright
