#pragma once

#include <array>
#include <cstdint>

namespace rulewright::explore {

/// A bit for each goal that has become impossible as the board stands: a forbidden object has
/// appeared, or there are no longer enough crates for the targets. Goals past the eighth share
/// bits.
using SetbackSet = std::uint8_t;

/// Learns which setbacks are for good. A broken egg stays broken, but a crate that is missing may
/// only be in the player's hands. Nothing is proved, so a search that may say "unsolvable" must
/// keep the states that look doomed.
class Setbacks {
public:
    void note_move(SetbackSet before, SetbackSet after) {
        if (before == 0) return;
        mended_ |= static_cast<SetbackSet>(before & ~after);
        for (std::size_t goal = 0; goal < tries_.size(); ++goal) {
            if ((before >> goal & 1) != 0 && ++tries_[goal] == tries_to_mend)
                well_tried_ |= static_cast<SetbackSet>(1U << goal);
        }
    }

    [[nodiscard]] bool look_final(SetbackSet setbacks) const {
        return (setbacks & well_tried_ & ~mended_) != 0;
    }

    /// For a search that has run out of states without a final setback. If the level can be won at
    /// all it is through one, as where only the winning move mends it.
    void stop_avoiding() { mended_ = static_cast<SetbackSet>(~0U); }

private:
    static constexpr std::uint64_t tries_to_mend = 1000;

    std::array<std::uint64_t, 8> tries_{};
    SetbackSet well_tried_ = 0;
    SetbackSet mended_ = 0;
};

}  // namespace rulewright::explore
