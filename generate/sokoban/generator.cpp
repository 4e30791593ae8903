#include "generate/sokoban/generator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "generate/sokoban/output.hpp"
#include "generate/sokoban/placement.hpp"
#include "generate/sokoban/room.hpp"
#include "search/machine.hpp"

namespace rulewright::sokoban {
namespace {

// Effort is counted in search states rather than seconds, so that a seed repeats on any machine.
constexpr std::uint64_t states_for_a_search = 60'000;
constexpr std::uint64_t effort_before_settling = 4'000'000;
constexpr std::uint64_t fruitless_effort = 6'000'000;

struct Attempt {
    std::optional<MeasuredLevel> level;
    std::uint64_t effort = 0;
};

void check_request(const GenerateOptions& options) {
    constexpr int longest_side = 100;
    const auto [width, height] = options.size;
    if (std::min(width, height) < 1 || std::max(width, height) < 3 ||
        std::max(width, height) > longest_side) {
        throw InputError(
            fmt::format("a room needs a side of 3 or more to push along, and can have none over {}",
                        longest_side));
    }
    if (options.boxes < 1) throw InputError("a level needs a box");
    if (2 * options.boxes >= width * height) {
        throw InputError(
            fmt::format("{} boxes, their goals and the player do not fit in {}x{}; ask for fewer "
                        "boxes or a larger size",
                        options.boxes, width, height));
    }
}

/// Draws a room and places its boxes and goals. The spacing is lowered for rooms that are too small
/// or too full for the usual one.
std::optional<Puzzle> draw_and_fill_room(const GenerateOptions& options, Random& random,
                                         Attempt& attempt, Budget& budget) {
    constexpr int rooms_for_a_spacing = 12;
    for (int spacing = usual_spacing; spacing > 0; --spacing) {
        for (int tried = 0; tried < rooms_for_a_spacing; ++tried) {
            budget.check();
            attempt.effort +=
                options.size.area() * static_cast<std::size_t>(options.boxes) / 16 + 10;
            const std::optional<Puzzle> room = draw_room(options.size, random);
            if (!room) continue;
            if (auto placed = place_boxes(*room, options.boxes, spacing, random, budget))
                return placed;
        }
    }
    return std::nullopt;
}

Attempt make_attempt(const GenerateOptions& options, Random random, Budget budget) {
    Attempt attempt;
    std::optional<Puzzle> puzzle = draw_and_fill_room(options, random, attempt, budget);
    if (!puzzle) return attempt;
    for (const Cell place : keeper_places(*puzzle, random)) {
        puzzle->player = place;
        if (puzzle->is_won()) break;
        MeasuredLevel level = measure(*puzzle, limits_for_a_search(options, budget));
        attempt.effort += level.search.states * (puzzle->boxes.size() / 4 + 1);
        if (level.solution) {
            if (options.limits.time) replay_early(level, budget);
            attempt.level = std::move(level);
            break;
        }
    }
    return attempt;
}

/// Collects attempts in the order of their seeds and decides when to stop, so that the result does
/// not depend on the threads.
class AttemptCollector {
public:
    explicit AttemptCollector(const GenerateOptions& options) : options_(options) {}

    void take(Attempt attempt) {
        if (is_over()) return;
        ++result_.tried;
        effort_ += attempt.effort;
        if (!attempt.level || !seen_.insert(likeness(attempt.level->puzzle)).second) return;
        result_.levels.push_back(std::move(*attempt.level));
        effort_at_last_find_ = effort_;
    }

    [[nodiscard]] bool has_enough() const { return result_.levels.size() >= options_.count; }
    [[nodiscard]] bool is_over() const {
        const std::uint64_t fruitless = effort_ - effort_at_last_find_;
        if (!has_enough()) return !options_.limits.time && fruitless > fruitless_effort;
        return result_.levels.size() >= options_.candidates || effort_ > effort_before_settling;
    }
    [[nodiscard]] const Generated& so_far() const { return result_; }

    Generated finish(Limit cause) {
        if (!has_enough()) result_.limit = cause;
        result_.solvable = result_.levels.size();
        sort_best_first(result_.levels, options_.merit);
        result_.levels.resize(std::min(result_.levels.size(), options_.count));
        return std::move(result_);
    }

private:
    const GenerateOptions& options_;
    Generated result_;
    std::set<std::u32string> seen_;
    std::uint64_t effort_ = 0;
    std::uint64_t effort_at_last_find_ = 0;
};

}  // namespace

Limits limits_for_a_search(const GenerateOptions& options, const Budget& run) {
    Limits limits = run.limits();
    if (limits.time) *limits.time -= run.elapsed();
    if (limits.memory) *limits.memory /= usable_threads(options.threads);
    limits.states = limits.states.value_or(states_for_a_search);
    return limits;
}

Generated generate(const GenerateOptions& options) {
    check_request(options);
    const Budget budget(options.limits);
    const Random random(options.seed);
    const unsigned threads = usable_threads(options.threads);
    AttemptCollector collector(options);
    while (!collector.is_over()) {
        const std::optional<Seconds>& time = options.limits.time;
        if (collector.has_enough() && time && budget.elapsed() > *time / 10) break;
        const std::size_t first = collector.so_far().tried;
        std::vector<Attempt> attempts(std::size_t{8} * threads);
        std::optional<Limit> reached;
        try {
            run_parallel(attempts.size(), threads, [&](std::size_t i) {
                attempts[i] = make_attempt(options, random.stream(first + i), budget);
            });
        } catch (const LimitReached& stop) {
            reached = stop.limit();
        }
        for (Attempt& attempt : attempts) collector.take(std::move(attempt));
        if (reached) return collector.finish(*reached);
        if (options.on_progress)
            options.on_progress(collector.so_far().levels.size(), collector.so_far().tried);
    }
    return collector.finish(Limit::Incomplete);
}

bool is_better(const MeasuredLevel& a, const MeasuredLevel& b, Merit merit) {
    const auto standing = [&](const MeasuredLevel& level) {
        return std::tuple(level.search.fewest_pushes, merit_of(*level.solution, merit),
                          level.solution->rating);
    };
    return standing(a) > standing(b);
}

void sort_best_first(std::vector<MeasuredLevel>& levels, Merit merit) {
    std::ranges::sort(levels, [&](const auto& a, const auto& b) { return is_better(a, b, merit); });
}

std::u32string likeness(const Puzzle& puzzle) {
    std::u32string glyphs = to_layout(puzzle).glyphs;
    Glyph& player = glyphs[index(puzzle.player)];
    player = player == glyph::player ? glyph::floor : glyph::goal;
    return glyphs;
}

}  // namespace rulewright::sokoban
