#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "interpreter/vgdl/engine.hpp"

namespace rulewright::vgdl {

/// Decides how much of the tick number a World's states must hold. Timers repeat, so they need only
/// the tick within their period, which takes no bits in most games. A timeout needs the exact tick,
/// unless a limit on moves can replace it.
class Clock {
public:
    /// `waiting_wins` plays waits to the end. It is called only for a timeout that wins.
    Clock(const Level& level, const WorldOptions& options,
          const std::function<bool()>& waiting_wins);

    /// Counted from tick 0. Empty if states hold the exact tick.
    [[nodiscard]] std::optional<std::size_t> move_limit() const { return move_limit_; }

    [[nodiscard]] int bits() const;
    [[nodiscard]] static std::uint32_t encode(Tick tick) {
        return static_cast<std::uint32_t>(tick.number) << 1 | (tick.exact ? 1U : 0U);
    }
    [[nodiscard]] static Tick decode(std::uint32_t code) {
        return {static_cast<int>(code >> 1), (code & 1) != 0};
    }

    /// For a start state.
    [[nodiscard]] Tick at(int number) const {
        return mode_ == Mode::Periodic ? folded(number) : Tick{number};
    }
    [[nodiscard]] Tick after(Tick tick, Move move) const {
        const bool exact = tick.exact && (mode_ == Mode::Exact || move == Move::Wait);
        return exact ? Tick{tick.number + 1} : folded(tick.number + 1);
    }
    /// Whether only waiting need be tried: it wins, and nothing wins sooner.
    [[nodiscard]] bool only_waiting() const { return only_waiting_; }

private:
    enum class Mode {
        Exact,
        Periodic,
        /// All wins by timeout are equally long, so finding one is enough. The tick is exact while
        /// only waits have been played, and periodic from the first other move on.
        ExactWhileWaiting,
    };

    [[nodiscard]] Tick folded(int number) const {
        if (number < lead_in_ + period_) return {number, false};
        return {period_ == 1 ? lead_in_ : lead_in_ + (number - lead_in_) % period_, false};
    }

    Mode mode_ = Mode::Exact;
    /// Ticks before the period starts: every `TIME` rule fires on tick 0.
    int lead_in_ = 0;
    int period_ = 1;
    int deadline_ = 0;
    std::optional<std::size_t> move_limit_;
    bool only_waiting_ = false;
};

}  // namespace rulewright::vgdl
