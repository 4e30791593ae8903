#pragma once

#include "interpreter/puzzlescript/lanes/kernel/window.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// The cells that a group of rules has written, in any lane, in its last round and its present one.
///
/// A group runs round after round until nothing changes, and a rule that spreads light or water
/// gains only one cell a round. Looking only where something has just been written saves scanning
/// the whole board each time. It does no harm if other cells are in the set too.
class RecentWrites {
public:
    explicit RecentWrites(std::size_t area) : both_rounds_(area, area), this_round_(area, 0) {}

    void add(Spot spot) {
        both_rounds_.set(spot);
        this_round_.set(spot);
    }

    void next_round() { both_rounds_.take_from(this_round_); }

    /// Of a window of spots, those from which the segment would cover such a cell.
    [[nodiscard]] Window covered_by(const Scan& scan, Spot first) const {
        Window spots{};
        for (int cell = 0; cell < scan.length; ++cell)
            spots |= both_rounds_.window(first + cell * scan.step);
        return spots;
    }

private:
    BitArray both_rounds_;
    BitArray this_round_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
