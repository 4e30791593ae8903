#pragma once

#include "interpreter/world.hpp"
#include "search/distances.hpp"

namespace rulewright {

/// How far a state looks from winning, judged by the World's goals alone.
struct Estimate {
    /// Cells that break a goal.
    unsigned unmet = 0;
    /// Steps that would bring each of the goals' objects to its nearest partner.
    unsigned carrying = 0;
    /// The same with a partner of its own for each, chosen greedily.
    unsigned pairing = 0;
    /// Steps from the player to the nearest object that needs attention.
    unsigned approach = 0;
};

class Estimator {
public:
    explicit Estimator(World& world);

    /// Call after each expansion, before asking about its successors.
    void catch_up();

    [[nodiscard]] Estimate operator()(State state);

private:
    /// What depends on the goals' objects alone. Most moves leave those be, so it is remembered.
    struct Appraisal {
        OwnedState key;
        Estimate estimate;
        /// What must be removed is usually walked onto; what must be moved is pushed from beside.
        std::vector<Cell> to_enter;
        std::vector<Cell> to_touch;
    };

    const Appraisal& appraise(State state);
    void add_goal(const Goal& goal, Appraisal& appraisal);
    [[nodiscard]] unsigned pair_off();
    [[nodiscard]] unsigned far() const;

    World& world_;
    Distances distances_;
    std::optional<OwnedState> goal_bits_;
    std::vector<Appraisal> remembered_;
    OwnedState key_;
    std::vector<Cell> players_;
    std::vector<Cell> subjects_;
    std::vector<Cell> places_;
    std::vector<Cell> loose_subjects_;
    std::vector<Cell> loose_places_;
};

}  // namespace rulewright
