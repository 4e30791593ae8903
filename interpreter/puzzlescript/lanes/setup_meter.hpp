#pragma once

#include "interpreter/puzzlescript/lanes/outline.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"

namespace rulewright::puzzlescript::lanes {

/// Holds a level's set-up to the limits on time and memory. The set-up makes several forms of each
/// rule, which for the largest games takes seconds and hundreds of megabytes. It counts no work,
/// so that a limit on work means the same however a level is set up.
class SetupMeter {
public:
    /// `bytes` are in use already.
    explicit SetupMeter(const Budget& budget, std::size_t bytes = 0)
        : budget_(budget), bytes_(bytes) {}

    /// Notes one more step, and the memory that it has taken. These throw `LimitReached`.
    void step(std::size_t bytes = 0);
    void note(const Rule& rule);
    void note(const PlaneRule& rule);
    void note(const LaneRule& rule);

    /// Memory that has been freed still counts, since it seldom goes back to the system.
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
    Budget budget_;
    std::size_t bytes_;
    std::size_t steps_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes
