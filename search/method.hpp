#pragma once

#include <memory>
#include <span>

#include "search/search.hpp"

namespace rulewright {

/// As many states as the widest engine steps at once.
inline constexpr std::size_t batch_states = 512;

/// A search that runs a step at a time, so that several can share a thread.
class Method {
public:
    virtual ~Method() = default;

    /// Does a little more. Throws `LimitReached`, after which only `result` may be called.
    virtual void advance(Budget& budget) = 0;

    [[nodiscard]] const SearchResult& result() const { return result_; }
    [[nodiscard]] bool finished() const {
        return result_.status != Status::Unknown || result_.limit;
    }

    /// Advances once, and records a limit in the result rather than throwing it.
    void step(Budget& budget);
    /// The same for one of several searches, which may hold only `memory` of the budget's bytes.
    void step_within(std::optional<std::size_t> memory, Budget& budget);

protected:
    /// Settles a level that is over before the first move.
    explicit Method(World& world);

    /// How many of `wanted` states the limits let it expand now: at least one, or it throws.
    [[nodiscard]] std::size_t within_limits(std::size_t wanted, Budget& budget) const;

    /// On a large board one estimate can take as long as a batch does on a small one.
    void before_estimate(Budget& budget) const {
        if (large_board_) budget.check();
    }

    void succeed(Moves moves);
    /// There is nothing left to expand. That is a proof unless something was cut.
    void exhaust();

    World& world_;
    SearchResult result_;
    std::optional<Limit> cut_;

private:
    bool large_board_ = world_.info().size.area() > 500;
};

/// Removes the lost successors, and returns the first that wins.
std::optional<Step> sift(Successors& successors);

/// The moves that lead along the states, which are successors of one another.
[[nodiscard]] Moves moves_along(World& world, const StateBatch& path);

}  // namespace rulewright
