#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "python/arguments.hpp"
#include "python/reply.hpp"

namespace rulewright::python {

/// One call of the API, running on a thread of its own.
///
/// That thread and its helpers never touch Python. The caller's thread waits without the GIL, and
/// goes back to Python every few moments, so Ctrl-C is noticed as in any Python loop. A callback is
/// a question that the call leaves for the caller to answer. So callbacks and fitness functions run
/// on the caller's thread, and their exceptions never have to pass through C++.
class Job {
public:
    using Call = Reply (*)(Arguments&, Job&);

    Job(Call call, Arguments arguments);
    ~Job() { abandon(); }
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    // For the call.

    /// The options `time`, `max_states` and `memory`, with this job's interrupt.
    [[nodiscard]] Limits limits(Arguments& arguments) const;
    /// Waits for Python's answer. Null if the job has been abandoned.
    Json ask(const Json& question);

    // For the caller.

    /// Waits up to this long for the end, or for a question, which it returns.
    [[nodiscard]] std::optional<std::string> wait(double seconds);
    void answer(std::string text);
    [[nodiscard]] bool is_done() const { return is_done_; }
    /// Asks the call to stop. It may still have questions.
    void interrupt() { interrupt_ = true; }
    /// Stops the call, answers no more questions, and waits for it to end.
    void abandon();
    /// Once it is done. Throws what the call threw.
    [[nodiscard]] const Reply& reply() const;

private:
    void run(Call call, Arguments arguments);

    std::atomic<bool> interrupt_ = false;
    std::atomic<bool> is_done_ = false;
    Reply reply_;
    std::exception_ptr failure_;

    /// Held from a question to its answer, so that threads ask in turn.
    std::mutex turn_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::optional<std::string> question_;
    std::optional<std::string> answer_;
    bool is_abandoned_ = false;

    /// Last, since it uses the others as soon as it is made.
    std::thread thread_;
};

}  // namespace rulewright::python
