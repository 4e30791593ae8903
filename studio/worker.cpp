#include "studio/worker.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <nlohmann/json.hpp>
#include <utility>

#include "api/checks.hpp"
#include "api/text.hpp"

namespace rulewright::studio {

std::string reason_for(const std::exception& error) {
    if (const auto* input = dynamic_cast<const InputError*>(&error))
        return input->diagnostics().empty() ? error.what() : input->diagnostics().front().message;
    const auto* stop = dynamic_cast<const LimitReached*>(&error);
    if (stop == nullptr) return error.what();
    // The usual words name a flag, which the studio does not have.
    return stop->limit() == Limit::Time ? "it took too long; some rule may never stop firing"
                                        : api::describe_limit(stop->limit());
}

Worker::Worker(Bulletin& bulletin, std::string topic, Priority priority)
    : bulletin_(bulletin), topic_(std::move(topic)), thread_([this, priority] {
          // On Linux each thread has its own priority, which the threads that it starts inherit.
          const auto self = static_cast<id_t>(gettid());
          setpriority(PRIO_PROCESS, self,
                      getpriority(PRIO_PROCESS, self) + static_cast<int>(priority));
          work();
      }) {}

Worker::~Worker() {
    {
        const std::lock_guard lock(mutex_);
        quitting_ = cancelled_ = interrupt_ = true;
    }
    woken_.notify_one();
    thread_.join();
}

void Worker::start(std::string ticket, Job job) {
    const std::lock_guard lock(mutex_);
    cancelled_ = interrupt_ = true;
    next_ticket_ = std::move(ticket);
    next_job_ = std::move(job);
    woken_.notify_one();
}

void Worker::cancel() {
    start("", nullptr);
}

void Worker::work() {
    while (true) {
        std::unique_lock lock(mutex_);
        woken_.wait(lock, [&] { return quitting_ || next_job_; });
        if (quitting_) return;
        const Job job = std::exchange(next_job_, nullptr);
        const std::string ticket = next_ticket_;
        cancelled_ = interrupt_ = false;
        lock.unlock();
        perform(ticket, job);
    }
}

void Worker::perform(const std::string& ticket, const Job& job) {
    // Several workers search at once, and each call would take half of the memory for itself.
    static const std::size_t memory = *api::checked_limits({}).memory / 5;
    const auto post = [&](Json news, bool done) {
        news["ticket"] = ticket;
        news["done"] = done;
        if (!cancelled_) bulletin_.post(topic_, news);
    };
    try {
        post(job({.memory = memory, .interrupt = &interrupt_},
                 [&](const Json& progress) { post(progress, false); }),
             true);
    } catch (const std::exception& error) {
        post({{"error", reason_for(error)}}, true);
    }
}

}  // namespace rulewright::studio
