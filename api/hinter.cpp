#include "api/hinter.hpp"

#include "api/checks.hpp"

namespace rulewright::api {

Solution hint(const Game& game, LevelId level, const Moves& opening, const HintOptions& options) {
    constexpr Seconds default_time{10};
    require_seed(options.seed);
    require_within("the level", level_number(level), {1, game.level_count()});
    return rulewright::solve(
        game, level,
        {.search = {.threads = checked_threads(options.threads), .seed = options.seed},
         .world = {.seed = options.seed, .opening = opening, .reduce = true},
         .limits = checked_limits(options.limits, default_time)});
}

void Hinter::ask(std::shared_ptr<const Game> game, LevelId level, const Moves& opening) {
    if (thinking()) return;
    HintOptions options = options_;
    options.limits.interrupt = &cancelled_;
    cancelled_ = false;
    search_ = std::async(std::launch::async,
                         [game = std::move(game), level, opening, options, plan = plan_] {
                             return plan ? *plan : hint(*game, level, opening, options);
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

}  // namespace rulewright::api
