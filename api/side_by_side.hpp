#pragma once

#include <functional>

#include "api/result.hpp"

namespace rulewright::api {

/// Records the faults of a level or a game that is left out, and tells the caller of them.
void add_fault(CallResult& result, const Diagnostics& faults, const OnFault& on_fault);

/// Works on several levels at once, which share the threads and the memory.
class SideBySide {
public:
    /// Takes the limits and the threads as the options have them.
    SideBySide(std::size_t jobs, const Limits& limits, unsigned threads,
               std::optional<Seconds> default_time = {});

    /// What each job may use.
    [[nodiscard]] const Limits& limits() const { return limits_; }
    [[nodiscard]] unsigned threads() const { return threads_; }

    /// Calls `work` for each job, then `deliver`: one at a time, in order, as early as that allows.
    /// After an interrupt no more jobs begin. The result gets the faults of faulty levels, and the
    /// worst verdict that `deliver` gave.
    void run(CallResult& result, const OnFault& on_fault,
             const std::function<void(std::size_t)>& work,
             const std::function<Verdict(std::size_t)>& deliver) const;

private:
    std::size_t jobs_;
    unsigned at_once_;
    unsigned threads_;
    Limits limits_;
};

}  // namespace rulewright::api
