#include "api/side_by_side.hpp"

#include <algorithm>
#include <mutex>
#include <vector>

#include "api/checks.hpp"
#include "search/machine.hpp"

namespace rulewright::api {

void add_fault(CallResult& result, const Diagnostics& faults, const OnFault& on_fault) {
    result.faults.insert(result.faults.end(), faults.begin(), faults.end());
    result.verdict =
        worse(result.verdict, has_errors(faults) ? Verdict::BadInput : Verdict::Undecided);
    if (on_fault) on_fault(faults);
}

SideBySide::SideBySide(std::size_t jobs, const Limits& limits, unsigned threads,
                       std::optional<Seconds> default_time)
    : jobs_(jobs),
      at_once_(static_cast<unsigned>(std::clamp<std::size_t>(jobs, 1, checked_threads(threads)))),
      threads_(checked_threads(threads) / at_once_),
      limits_(checked_limits(limits, default_time)) {
    *limits_.memory /= at_once_;
}

void SideBySide::run(CallResult& result, const OnFault& on_fault,
                     const std::function<void(std::size_t)>& work,
                     const std::function<Verdict(std::size_t)>& deliver) const {
    enum class Stage { Waiting, Done, Skipped };
    std::vector<Stage> stages(jobs_);
    std::vector<Diagnostics> faults(jobs_);
    std::mutex delivering;
    std::size_t next = 0;
    run_parallel(jobs_, at_once_, [&](std::size_t job) {
        const bool skipped = is_interrupted(limits_);
        try {
            if (!skipped) work(job);
        } catch (const FaultyLevel& fault) {
            faults[job] = fault.diagnostics();
        }
        const std::scoped_lock lock(delivering);
        stages[job] = skipped ? Stage::Skipped : Stage::Done;
        while (next < jobs_ && stages[next] != Stage::Waiting) {
            // Counted first, so that a job whose callback throws is not delivered again.
            const std::size_t ready = next++;
            if (stages[ready] != Stage::Done) continue;
            if (faults[ready].empty()) {
                const Verdict verdict = deliver(ready);
                result.verdict = worse(result.verdict, verdict);
            } else {
                add_fault(result, faults[ready], on_fault);
            }
        }
    });
    if (is_interrupted(limits_)) result.verdict = Verdict::Interrupted;
}

}  // namespace rulewright::api
