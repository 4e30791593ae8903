#include "cli/play/hinter.hpp"

namespace rulewright::cli {

void Hinter::ask(std::shared_ptr<const Game> game, LevelId level, const Moves& opening) {
    if (thinking()) return;
    SolveOptions options = options_;
    options.world.opening = opening;
    options.limits.interrupt = &cancelled_;
    cancelled_ = false;
    search_ =
        std::async(std::launch::async, [game = std::move(game), level, options, plan = plan_] {
            return plan ? *plan : solve(*game, level, options);
        });
}

std::optional<Solution> Hinter::take_answer() {
    if (!thinking() || search_.wait_for(Seconds(0)) != std::future_status::ready)
        return std::nullopt;
    Solution answer = search_.get();
    if (!answer.moves.empty()) plan_ = answer;
    return answer;
}

void Hinter::played(Move move) {
    cancel();
    if (plan_ && plan_->moves.size() > 1 && plan_->moves.front() == move) {
        plan_->moves.erase(plan_->moves.begin());
    } else {
        plan_.reset();
    }
}

void Hinter::forget() {
    cancel();
    plan_.reset();
}

void Hinter::cancel() {
    cancelled_ = true;
    if (thinking()) search_.wait();
    search_ = {};
}

}  // namespace rulewright::cli
