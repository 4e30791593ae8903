#pragma once

#include "interpreter/play.hpp"
#include "verify/temporal/property.hpp"

namespace rulewright::temporal {

/// What counters need to remember of a play, beside their values. Unused parts stay at zero.
struct History {
    /// One more than the `Direction` of the player's last step.
    std::uint32_t heading = 0;
    /// The fewest cells that have failed the win conditions at any moment so far.
    std::uint32_t least_unmet = 0;
};

/// Everything that atoms can ask about one moment of a play, other than the counter sums.
struct Moment {
    Outcome outcome = Outcome::Running;
    std::vector<std::int64_t> cell_counts;
    OwnedState fired;
    /// What the move that led here added to each counter.
    Counters added{};
    bool progress = false;

    [[nodiscard]] std::int64_t added_to(const CounterSum& counter_sum) const;
    [[nodiscard]] bool zeroes(const CounterSum& counter_sum) const {
        return progress && counter_sum.resets();
    }
};

/// The value of a counter sum. With `or_beyond`, the true value may be anywhere further from zero.
struct SumValue {
    std::int64_t value = 0;
    bool or_beyond = false;
};

[[nodiscard]] Letter letter_of(const Property& property, const Moment& moment,
                               std::span<const SumValue> counter_sums);

/// Turns a World's states into moments, measuring only what the property uses.
class PlayObserver {
public:
    PlayObserver(const Property& property, World& world);

    [[nodiscard]] History history_at_start(State state);
    /// The moment for a state without a move that led to it, as at the start. Valid until the next
    /// call of this or `arrive`.
    [[nodiscard]] Moment& look(State state, Outcome outcome);

    /// Call before `arrive` for the moves from this state.
    void leave(State state);
    [[nodiscard]] Moment& arrive(const Successors& successors, std::size_t row, History& history);

private:
    /// Counts the cells of the subject that are in the place, and leaves all of them in `cells_`.
    std::int64_t count_in_place(State state, const Thing& subject, const Thing* place);
    std::uint32_t unmet(State state);
    bool pushed(State state, Direction direction);
    bool holds(State state, ObjectId object, Cell cell);

    const Property& property_;
    World& world_;
    bool follows_heading_;
    bool counts_pushes_;
    bool counts_progress_;
    bool counts_time_;
    std::vector<std::pair<Thing, Thing>> things_;  ///< by cell count

    Moment moment_;
    Snapshot before_;
    std::vector<Cell> players_before_;
    std::vector<Cell> players_;
    std::vector<Cell> cells_;
    std::vector<Cell> places_;
};

}  // namespace rulewright::temporal
