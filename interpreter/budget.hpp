#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace rulewright {

using Seconds = std::chrono::duration<double>;

/// Why work stopped short of an answer.
enum class Limit {
    Time,
    States,
    Expansions,
    Memory,
    Work,
    Interrupt,
    Moves,       ///< a search that takes detours ran into a level's limit on moves
    AgainTurns,  ///< a move's `again` turns neither ended nor repeated
    Matches,     ///< one rule matched in too many ways
    Tokens,      ///< a place of a Petri net filled up
    Incomplete,  ///< the method ran out of things to try, which proves nothing
};

/// As it appears in JSON: `time`, `states`, `again-turns`...
[[nodiscard]] std::string_view limit_name(Limit limit);

/// A limit that is left empty does not apply.
struct Limits {
    std::optional<Seconds> time;
    std::optional<std::uint64_t> states;
    std::optional<std::uint64_t> expansions;
    std::optional<std::size_t> memory;
    /// Roughly, cells looked at by the engine. Unlike time, it runs out at the same point in
    /// every run with the same word width.
    std::optional<std::uint64_t> work;
    /// Set from anywhere, a signal handler included, to stop the work.
    const std::atomic<bool>* interrupt = nullptr;
};

class LimitReached : public std::runtime_error {
public:
    explicit LimitReached(Limit limit);

    [[nodiscard]] Limit limit() const { return limit_; }

private:
    Limit limit_;
};

/// Enforces limits by throwing `LimitReached`, even from deep inside a move. Each thread needs its
/// own copy; copies share the deadline.
class Budget {
public:
    Budget() = default;
    explicit Budget(const Limits& limits) : limits_(limits) {}

    /// Cheap enough for inner loops: it looks at the clock only now and then.
    void spend(std::uint64_t work) {
        spent_ += work;
        if (spent_ >= next_check_) check();
    }

    /// The same budget with another cap on memory, for one of several searches.
    [[nodiscard]] Budget with_memory(std::optional<std::size_t> bytes) const;

    /// These limits, less the time that has passed, for work that makes a budget of its own.
    [[nodiscard]] Limits remaining(Limits limits) const {
        if (limits.time) *limits.time -= elapsed();
        return limits;
    }

    /// Checks time, work and the interrupt now.
    void check();
    void check_states(std::uint64_t states) const;
    void check_memory(std::size_t bytes) const;

    [[nodiscard]] const Limits& limits() const { return limits_; }
    [[nodiscard]] std::uint64_t spent() const { return spent_; }
    [[nodiscard]] Seconds elapsed() const { return std::chrono::steady_clock::now() - began_; }

private:
    Limits limits_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    std::uint64_t spent_ = 0;
    std::uint64_t next_check_ = 0;
};

}  // namespace rulewright
