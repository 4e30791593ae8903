#include "interpreter/platformer/advice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>

#include "interpreter/platformer/route_table.hpp"

namespace rulewright::platformer {
namespace {

struct JumpSetting {
    std::string_view name;
    JumpSize Rules::* jump;
    int JumpSize::* measure;

    [[nodiscard]] int& in(Rules& rules) const { return rules.*jump.*measure; }
};

constexpr std::array<JumpSetting, 4> jump_settings{{
    {"high-jump-length", &Rules::high_jump, &JumpSize::length},
    {"high-jump-height", &Rules::high_jump, &JumpSize::height},
    {"long-jump-length", &Rules::long_jump, &JumpSize::length},
    {"long-jump-height", &Rules::long_jump, &JumpSize::height},
}};

/// Changes one thing at a time, keeping each change that gets the player further.
class Adviser {
public:
    Adviser(Scenario scenario, Progress progress, Budget& budget)
        : scenario_(std::move(scenario)), progress_(progress), budget_(budget) {}

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] bool wins() const { return progress_.wins(); }

    /// Makes one change that helps, trying the likelier causes first. Returns false if none does.
    bool improve() {
        const Level& level = scenario_.level;
        if (!progress_.furthest || !is_open_to(level, level.start, level.exit_column))
            return try_starts();
        const bool hemmed_in = std::abs(progress_.furthest->x - level.start.x) < nearby;
        return try_all_moves() || try_no_enemies() ||
               (level.start_is_guessed && hemmed_in && try_starts()) || try_jumps();
    }

private:
    /// In columns: about the width of the castle that real levels begin at.
    static constexpr int nearby = 8;

    bool adopt(Scenario other) {
        const Progress progress = progress_of(other, budget_);
        if (progress.columns_left >= progress_.columns_left) return false;
        scenario_ = std::move(other);
        progress_ = progress;
        return true;
    }

    bool try_all_moves() {
        return !scenario_.without.empty() && adopt({scenario_.level, scenario_.rules, {}});
    }

    bool try_no_enemies() {
        Scenario other = scenario_;
        other.rules.enemies = false;
        return scenario_.rules.enemies && adopt(std::move(other));
    }

    bool try_starts() {
        const Point start = scenario_.level.start;
        const int onward = start.x < scenario_.level.exit_column ? 1 : -1;
        for (int step = 0; step < std::min(nearby, columns_to_go(scenario_.level, start)); ++step) {
            for (const Point floor : floors_in(scenario_.level, start.x + step * onward)) {
                if (!is_open_to(scenario_.level, floor, scenario_.level.exit_column)) continue;
                Scenario other = scenario_;
                move_start(other.level, floor.x, floor.y);
                if (adopt(std::move(other))) return true;
            }
        }
        return false;
    }

    bool try_jumps() {
        for (int more = 1; more <= largest_jump; ++more) {
            for (const JumpSetting& setting : jump_settings) {
                Scenario other = scenario_;
                setting.in(other.rules) += more;
                if (setting.in(other.rules) <= largest_jump && adopt(std::move(other))) return true;
            }
        }
        return false;
    }

    Scenario scenario_;
    Progress progress_;
    Budget& budget_;
};

std::string changes_in_words(Scenario before, Scenario after) {
    std::string words;
    const Point start = after.level.start;
    if (start != before.level.start)
        words += fmt::format(" --set start-column={} --set start-row={}", start.x + 1, start.y + 1);
    if (after.rules.enemies != before.rules.enemies) words += " --set enemies=ignore";
    for (const JumpSetting& setting : jump_settings) {
        if (setting.in(after.rules) != setting.in(before.rules))
            words += fmt::format(" --set {}={}", setting.name, setting.in(after.rules));
    }
    if (after.without.size() != before.without.size())
        words += words.empty() ? " allowing every move" : " and allowing every move";
    const bool blames_guess = start != before.level.start && before.level.start_is_guessed;
    return (blames_guess ? "the level has no M, so its start is a guess: try" : "try") + words;
}

}  // namespace

int columns_to_go(const Level& level, Point point) {
    return std::abs(level.exit_column - point.x);
}

Progress progress_of(const Scenario& scenario, Budget& budget) {
    const Level& level = scenario.level;
    budget.spend(level.size().area());
    const Reach reach = find_reach(plan_routes(level, scenario.rules, budget), scenario.without);
    Progress progress{.columns_left = std::numeric_limits<int>::max()};
    for (std::size_t cell = 0; cell < reach.stood_on.size(); ++cell) {
        const Point point = level.size().point(make_id<Cell>(cell));
        if (reach.stood_on[cell] && columns_to_go(level, point) < progress.columns_left)
            progress = {point, columns_to_go(level, point)};
    }
    if (reach.wins) progress.columns_left = -1;
    return progress;
}

std::string advice_for(const Scenario& scenario, const Progress& progress, const Budget& budget) {
    // Advice is optional, so it has its own budget. Running out must not lose the proof that it
    // goes with.
    constexpr std::uint64_t most_work = 100'000'000;
    Limits limits = budget.limits();
    limits.work = most_work;
    if (limits.time) *limits.time -= budget.elapsed();
    Budget own(limits);
    Adviser adviser(scenario, progress, own);
    std::string first;
    try {
        while (adviser.improve()) {
            if (adviser.wins()) return changes_in_words(scenario, adviser.scenario());
            if (first.empty()) first = changes_in_words(scenario, adviser.scenario());
        }
    } catch (const LimitReached&) {
        return first;
    }
    return first;
}

}  // namespace rulewright::platformer
