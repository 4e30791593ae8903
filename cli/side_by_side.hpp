#pragma once

#include <functional>

#include "cli/flags.hpp"

namespace rulewright::cli {

/// Works on several levels at once, which share the threads and the memory.
class SideBySide {
public:
    SideBySide(const LimitFlags& flags, std::size_t jobs);

    /// What each job may use.
    [[nodiscard]] const Limits& limits() const { return limits_; }
    [[nodiscard]] unsigned threads() const { return threads_; }

    /// Calls `work` for each job, then `show`: one at a time, in order, as early as that allows.
    /// After Ctrl-C no more jobs begin. Returns the worst status that `show` gave.
    [[nodiscard]] Exit run(const std::function<void(std::size_t)>& work,
                           const std::function<Exit(std::size_t)>& show) const;

private:
    std::size_t jobs_;
    unsigned at_once_;
    unsigned threads_;
    Limits limits_;
};

}  // namespace rulewright::cli
