#include "api/editing/explain.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/editing/pictures.hpp"

namespace rulewright::api {
namespace {

Budget budget_for_playing(const Game& game, LevelId level, const Limits& limits) {
    require_within("the level", level_number(level), {1, game.level_count()});
    return Budget(checked_limits(limits, Seconds(5)));
}

}  // namespace

ExplainedMove explain_last_move(const Game& game, LevelId level, const Moves& moves,
                                const Limits& limits) {
    // Each step holds a whole board.
    constexpr std::size_t most_cells = 200'000;
    Budget budget = budget_for_playing(game, level, limits);
    ExplainedMove explained;
    bool is_last = moves.empty();
    const auto observe = [&](const Event& event, const Play& play) {
        if (!is_last || event.kind == Event::Kind::TurnEnd) return;
        std::vector<MoveStep>& steps = explained.steps;
        // A rule gives its command once for each match.
        if (!steps.empty() && event.kind == Event::Kind::Command && event.changes.empty() &&
            event.rule == steps.back().event.rule && event.text == steps.back().event.text)
            return;
        if (!steps.empty() && steps.size() * (steps.front().board.size.area() + 400) > most_cells) {
            ++explained.left_out;
        } else {
            steps.push_back({event, play.snapshot()});
        }
    };
    const auto play = game.play(level, {.observer = observe, .explain = true}, budget);
    for (std::size_t i = 0; i < moves.size() && play->outcome() == Outcome::Running; ++i) {
        is_last = i + 1 == moves.size();
        play->step(moves[i], budget);
    }
    return explained;
}

Json json_of(const ExplainedMove& move, const GameInfo& game) {
    Json json{{"steps", Json::array()}, {"left_out", move.left_out}};
    for (const auto& [event, board] : move.steps) {
        Json step{{"text", event.text}, {"board", json_of(board)}, {"changes", Json::array()}};
        if (event.rule) {
            step["rule"] = game.rules.at(index(*event.rule)).text;
            step["line"] = game.rules.at(index(*event.rule)).line;
        }
        for (const auto& [cell, before, after] : event.changes)
            step["changes"].push_back({{"cell", cell}, {"before", before}, {"after", after}});
        json["steps"].push_back(std::move(step));
    }
    return json;
}

std::vector<Cell> player_trail(const Game& game, LevelId level, const Moves& moves,
                               const Limits& limits) {
    Budget budget = budget_for_playing(game, level, limits);
    const auto play = game.play(level, {}, budget);
    std::vector<Cell> trail;
    const auto follow = [&] {
        const Snapshot board = play->snapshot();
        std::vector<Cell> players;
        for (const ObjectId object : game.info().player)
            std::ranges::copy(board.cells.at(index(object)), std::back_inserter(players));
        if (players.empty()) return;
        const Point last = board.size.point(trail.empty() ? players.front() : trail.back());
        const Cell nearest = std::ranges::min(players, {}, [&](Cell cell) {
            const Point at = board.size.point(cell);
            return std::abs(at.x - last.x) + std::abs(at.y - last.y);
        });
        if (trail.empty() || trail.back() != nearest) trail.push_back(nearest);
    };
    follow();
    for (std::size_t i = 0; i < moves.size() && play->outcome() == Outcome::Running; ++i) {
        play->step(moves[i], budget);
        follow();
    }
    return trail;
}

}  // namespace rulewright::api
