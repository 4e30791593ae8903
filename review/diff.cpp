#include "review/diff.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "grammar/diagnostic.hpp"
#include "review/measure.hpp"
#include "review/time_shares.hpp"
#include "review/wording.hpp"
#include "search/solution_file.hpp"

namespace rulewright {
namespace {

/// The game's text with this level alone. Empty if it cannot be had.
std::string text_with_level(const Game& game, LevelId level) {
    std::string text;
    try {
        if (const GridGame* grid = game.grid()) {
            for (const TextFile& file : grid->with_levels({grid->layout(level)})->files("game"))
                text += file.text + '\0';
        }
    } catch (const InputError&) {
        return "";
    }
    return text;
}

/// Replays one version's solution on the other version, and returns whether it wins there. If it is
/// better than `to`, it replaces it. Empty if there is no solution to try, or no time.
std::optional<bool> carry_over(const Solution& from, const Game& game, Solution& to,
                               const std::string& seed, const Limits& limits) {
    if (from.status != Status::Solved) return std::nullopt;
    Budget budget(limits);
    Moves played;
    try {
        const auto play = game.play(to.level, {.seed = seed}, budget);
        for (const Move move : from.moves) {
            if (play->outcome() != Outcome::Running) break;
            if (!play->step(move, budget)) return false;
            played.push_back(move);
        }
        if (!replays(game, to.level, played, seed, budget)) return false;
    } catch (const InputError&) {
        return false;  // this version lacks one of the moves
    } catch (const LimitReached&) {
        return std::nullopt;
    }
    if (to.status == Status::Unknown ||
        (to.status == Status::Solved && !to.shortest && played.size() < to.moves.size()))
        to = {{.status = Status::Solved, .moves = played}, to.level};
    return true;
}

std::pair<LevelChange, bool> compare_solutions(const Solution& before, const Solution& after) {
    if (before.status == Status::Unknown || after.status == Status::Unknown)
        return {LevelChange::Unknown, false};
    if (before.status != after.status)
        return {after.status == Status::Solved ? LevelChange::Fixed : LevelChange::Broken, true};
    if (after.status == Status::Unsolvable) return {LevelChange::Same, true};
    if (after.moves.size() < before.moves.size()) return {LevelChange::Shorter, before.shortest};
    if (after.moves.size() > before.moves.size()) return {LevelChange::Longer, after.shortest};
    return {LevelChange::Same, before.shortest && after.shortest};
}

nlohmann::ordered_json side_json(const Solution& solution) {
    nlohmann::ordered_json side = solution_json(solution);
    for (const char* key : {"level", "expanded", "states", "seconds", "version"}) side.erase(key);
    return side;
}

std::string verdict_text(const Solution& solution) {
    if (solution.status == Status::Solved) return "won in " + moves_text(solution.moves.size());
    return solution.status == Status::Unsolvable ? "cannot be won" : "not solved within the limits";
}

std::string change_text(const LevelDiff& diff) {
    if (!diff.after) return diff.change == LevelChange::Same ? ", untouched" : "";
    const Solution& after = *diff.after;
    if (!diff.before) return ", " + verdict_text(after);
    const Solution& before = *diff.before;
    switch (diff.change) {
        case LevelChange::Broken: return ". It was won by " + format_moves(before.moves);
        case LevelChange::Fixed: return ". It is now won by " + format_moves(after.moves);
        case LevelChange::Shorter:
        case LevelChange::Longer:
            return fmt::format(", from {} to {}: {}", moves_text(before.moves.size()),
                               after.moves.size(), format_moves(after.moves));
        case LevelChange::Same:
            return ", " + verdict_text(after) +
                   (diff.old_solution_wins == false ? ", but not by the old solution" : "");
        default:
            return fmt::format(
                ". Before: {}. Now: {}{}", verdict_text(before), verdict_text(after),
                diff.old_solution_wins == false ? ", and the old solution fails" : "");
    }
}

}  // namespace

std::string_view change_name(LevelChange change) {
    constexpr std::string_view names[] = {"broken", "fixed", "shorter", "longer",
                                          "same",   "added", "removed", "unknown"};
    return names[index(change)];
}

LevelDiff diff_level(const Game& before, const Game& after, const LevelMatch& match,
                     const DiffOptions& options) {
    const Budget budget(options.limits);
    const auto solved = [&](const Game& game, LevelId level, double share) {
        return solve_for_measuring(game, level, options.seed, Budget(share_of(budget, share)));
    };
    if (!match.after) return {match, LevelChange::Removed, true};
    if (!match.before)
        return {match, LevelChange::Added, true, std::nullopt, solved(after, *match.after, 1)};
    const std::string text = text_with_level(before, *match.before);
    if (!text.empty() && text == text_with_level(after, *match.after))
        return {match, LevelChange::Same, true};

    Solution then = solved(before, *match.before, 0.5);
    Solution now = solved(after, *match.after, 1);
    const std::optional<bool> wins = carry_over(then, after, now, options.seed, options.limits);
    carry_over(now, before, then, options.seed, options.limits);
    const auto [change, proved] = compare_solutions(then, now);
    return {match, change, proved, std::move(then), std::move(now), wins};
}

nlohmann::ordered_json diff_json(const LevelDiff& diff) {
    const LevelMatch& match = diff.match;
    nlohmann::ordered_json line{
        {"level", level_number(match.after.value_or(match.before.value_or(LevelId{})))},
        {"change", change_name(diff.change)},
        {"proved", diff.proved},
        {"old_level", nullptr},
        {"edited", match.edited}};
    if (match.before) line["old_level"] = level_number(*match.before);
    if (diff.before) line["old"] = side_json(*diff.before);
    if (diff.after) line["new"] = side_json(*diff.after);
    if (diff.old_solution_wins) line["old_solution_wins"] = *diff.old_solution_wins;
    return line;
}

std::string diff_text(const LevelDiff& diff) {
    const auto& [before, after, edited] = diff.match;
    if (!after)
        return fmt::format("old level {}: removed", level_number(before.value_or(LevelId{})));
    std::string history = edited ? "edited" : "";
    if (before && before != after)
        history += fmt::format("{}was {}", edited ? ", " : "", level_number(*before));
    const bool doubtful = !diff.proved && diff.change != LevelChange::Unknown;
    return fmt::format("level {}{}: {}{}{}", level_number(*after),
                       history.empty() ? "" : " (" + history + ")", change_name(diff.change),
                       doubtful ? " (not proved)" : "", change_text(diff));
}

}  // namespace rulewright
