#include "cli/side_by_side.hpp"

#include <algorithm>
#include <mutex>
#include <vector>

#include "cli/console.hpp"
#include "search/machine.hpp"

namespace rulewright::cli {

SideBySide::SideBySide(const LimitFlags& flags, std::size_t jobs)
    : jobs_(jobs),
      at_once_(static_cast<unsigned>(std::clamp<std::size_t>(jobs, 1, flags.threads()))),
      threads_(flags.threads() / at_once_),
      limits_(flags.limits()) {
    if (limits_.memory) *limits_.memory /= at_once_;
}

Exit SideBySide::run(const std::function<void(std::size_t)>& work,
                     const std::function<Exit(std::size_t)>& show) const {
    enum class Stage { Waiting, Done, Skipped };
    std::vector<Stage> stages(jobs_);
    std::vector<Diagnostics> faults(jobs_);
    std::mutex showing;
    std::size_t next = 0;
    Exit exit = Exit::Done;
    run_parallel(jobs_, at_once_, [&](std::size_t job) {
        const bool skipped = *limits_.interrupt;
        try {
            if (!skipped) work(job);
        } catch (const FaultyLevel& fault) {
            faults[job] = fault.diagnostics();
        }
        const std::scoped_lock lock(showing);
        stages[job] = skipped ? Stage::Skipped : Stage::Done;
        for (; next < jobs_ && stages[next] != Stage::Waiting; ++next) {
            if (stages[next] != Stage::Done) continue;
            report(faults[next]);
            exit = worse(exit, faults[next].empty() ? show(next) : Exit::BadInput);
        }
    });
    return *limits_.interrupt ? Exit::Interrupted : exit;
}

}  // namespace rulewright::cli
