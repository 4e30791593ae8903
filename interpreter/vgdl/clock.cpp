#include "interpreter/vgdl/clock.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

namespace rulewright::vgdl {
namespace {

/// The period with which all timers repeat. One that is longer than a game is given as
/// `last_tick + 1`.
int period_of(const Level& level) {
    const Rules& rules = *level.rules;
    std::int64_t period = 1;
    const auto include = [&](std::int64_t ticks) {
        period = std::min<std::int64_t>(std::lcm(period, ticks), last_tick + 1);
    };
    std::set<int> timers;
    for (const Rule& rule : rules.rules) {
        if (!rule.timer || !rule.can_fire(level.possible)) continue;
        // Rules with the same timer take turns to go first.
        include(std::int64_t{*rule.timer} * (timers.insert(*rule.timer).second ? 1 : 2));
    }
    for (const TypeId type : level.possible) {
        if (rules[type].behaviour == Behaviour::SpawnPoint) include(rules[type].cooldown);
    }
    return static_cast<int>(period);
}

bool wins_by_counting(const Termination& termination) {
    return termination.test != Termination::Test::Timeout && termination.outcome == Outcome::Won;
}

}  // namespace

Clock::Clock(const Level& level, const WorldOptions& options,
             const std::function<bool()>& waiting_wins)
    : lead_in_(level.rules->timed.empty() ? 0 : 1), period_(period_of(level)) {
    const std::vector<Termination>& all = level.rules->terminations;
    const auto timeout = std::ranges::min_element(all, {}, [](const Termination& termination) {
        return termination.test == Termination::Test::Timeout ? std::max(termination.limit, 0)
                                                              : last_tick + 1;
    });
    deadline_ = std::max(timeout->limit, 0);
    const bool wins_before = std::any_of(all.begin(), timeout, wins_by_counting);
    const bool wins_after = std::any_of(timeout, all.end(), wins_by_counting);
    const bool written_by_author = timeout + 1 != all.end();
    if (written_by_author && !options.reduce) return;

    if (timeout->outcome == Outcome::Won) {
        if (options.keep_idle_moves || !waiting_wins()) return;
        mode_ = Mode::ExactWhileWaiting;
        only_waiting_ = !wins_before && !wins_after;
        move_limit_ = deadline_ + 1;
        return;
    }
    // On the last move, only wins that are listed before the timeout count. If wins are listed both
    // before and after it, no single limit on moves is right.
    if (period_ > deadline_ + 1 || period_ > last_tick || (wins_before && wins_after)) return;
    mode_ = Mode::Periodic;
    move_limit_ = deadline_ + (wins_before ? 1 : 0);
}

int Clock::bits() const {
    const Tick largest =
        mode_ == Mode::Periodic ? Tick{lead_in_ + period_ - 1, false} : Tick{last_tick + 1};
    return static_cast<int>(std::bit_width(encode(largest)));
}

}  // namespace rulewright::vgdl
