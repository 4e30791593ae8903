#pragma once

#include "interpreter/puzzlescript/lanes/state_layout.hpp"

namespace rulewright::puzzlescript::lanes {

/// Does `World::observe`. A state is its difference from the start, so its planes are a copy of the
/// start's with one byte flipped for each bit that it has set.
class Observer {
public:
    /// The plan and the layout must outlive it.
    Observer(const Plan& plan, const Snapshot& start, StateLayout& layout);

    void observe(const StateBatch& states, std::span<std::uint8_t> planes);

private:
    void learn_new_bits();

    StateLayout& layout_;
    std::size_t area_;
    std::vector<std::uint8_t> start_;
    /// By `Row`. The rows of checkpoints and motions have none.
    std::vector<std::optional<ObjectId>> objects_;
    /// By bit of a state: the byte that it flips.
    std::vector<std::size_t> bytes_;
    /// By word of a state, from the layout's first: the bits that stand for objects.
    std::vector<std::uint64_t> object_bits_;
};

}  // namespace rulewright::puzzlescript::lanes
