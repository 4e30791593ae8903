#pragma once

#include <atomic>
#include <thread>

#include "studio/bulletin.hpp"

namespace rulewright::studio {

/// What the page may ask for, by name. Each takes the request and gives the reply.
using Actions = std::map<std::string, std::function<Json(const Json&)>>;

/// What went wrong, in words for the page.
[[nodiscard]] std::string reason_for(const std::exception& error);

/// A thread for one kind of job, of which only the latest matters: starting one cancels the one
/// before, and never waits for it.
class Worker {
public:
    /// As `nice` counts it. The system gives a verdict the processor ahead of any suggestion.
    enum class Priority { Urgent = 0, Normal = 4, Spare = 10 };

    using Report = std::function<void(const Json&)>;
    /// It must keep to the limits, which hold the flag that cancels it. It may report its progress,
    /// and returns its result.
    using Job = std::function<Json(const Limits&, const Report&)>;

    Worker(Bulletin& bulletin, std::string topic, Priority priority);
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// Each report is posted with the `ticket`, by which the page tells what it answers, and with
    /// `done`. An exception is posted as `error`.
    void start(std::string ticket, Job job);
    /// Nothing more is posted of the present job.
    void cancel();
    /// Interrupts the present job, but posts what it has found.
    void stop() { interrupt_ = true; }

private:
    void work();
    void perform(const std::string& ticket, const Job& job);

    Bulletin& bulletin_;
    std::string topic_;
    std::mutex mutex_;
    std::condition_variable woken_;
    std::string next_ticket_;
    Job next_job_;
    bool quitting_ = false;
    std::atomic<bool> interrupt_ = false;
    std::atomic<bool> cancelled_ = false;
    std::thread thread_;
};

}  // namespace rulewright::studio
