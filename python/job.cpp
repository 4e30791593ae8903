#include "python/job.hpp"

#include <utility>

namespace rulewright::python {

Job::Job(Call call, Arguments arguments) : thread_(&Job::run, this, call, std::move(arguments)) {}

void Job::run(Call call, Arguments arguments) {
    try {
        reply_ = call(arguments, *this);
        arguments.require_all_read();
    } catch (...) {
        failure_ = std::current_exception();
    }
    const std::scoped_lock lock(mutex_);
    is_done_ = true;
    changed_.notify_all();
}

Limits Job::limits(Arguments& arguments) const {
    Limits limits{.interrupt = &interrupt_};
    arguments.read("time", limits.time);
    arguments.read("max_states", limits.states);
    arguments.once("memory",
                   [&](const std::string& word) { limits.memory = api::parse_bytes(word); });
    return limits;
}

Json Job::ask(const Json& question) {
    std::string text = json_text(question);
    const std::scoped_lock turn(turn_);
    std::unique_lock lock(mutex_);
    question_ = std::move(text);
    changed_.notify_all();
    changed_.wait(lock, [&] { return answer_ || is_abandoned_; });
    return Json::parse(std::exchange(answer_, std::nullopt).value_or("null"));
}

std::optional<std::string> Job::wait(double seconds) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, Seconds(seconds), [&] { return question_ || is_done_; });
    return std::exchange(question_, std::nullopt);
}

void Job::answer(std::string text) {
    const std::scoped_lock lock(mutex_);
    answer_ = std::move(text);
    changed_.notify_all();
}

void Job::abandon() {
    interrupt();
    {
        const std::scoped_lock lock(mutex_);
        is_abandoned_ = true;
        changed_.notify_all();
    }
    if (thread_.joinable()) thread_.join();
}

const Reply& Job::reply() const {
    if (!is_done_) throw std::logic_error("the call has not ended");
    if (failure_) std::rethrow_exception(failure_);
    return reply_;
}

}  // namespace rulewright::python
