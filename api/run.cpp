#include "api/run.hpp"

#include <fmt/format.h>

#include <array>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/side_by_side.hpp"
#include "render/text.hpp"

namespace rulewright::api {
namespace {

Json event_json(const Game& game, const Event& event) {
    constexpr std::array kinds{"rule", "moved", "command", "message", "turn-end"};
    Json object{{"kind", kinds.at(index(event.kind))}};
    if (event.rule) object["line"] = game.info().rules[index(*event.rule)].line;
    if (!event.text.empty()) object["text"] = event.text;
    for (const Event::Change& change : event.changes) {
        object["changes"].push_back(
            {{"cell", change.cell}, {"before", change.before}, {"after", change.after}});
    }
    return object;
}

}  // namespace

RunResult run(const OpenedGame& game, const RunOptions& options) {
    require_seed(options.seed);
    RunResult result;
    result.game = game.game;
    RunBoard now;
    const auto observe = [&](const Event& event, const Play&) {
        if (event.kind == Event::Kind::Message || options.explain) now.events.push_back(event);
    };
    Budget budget(checked_limits(options.limits));
    const auto play = game.usable().play(options.level.one(game.usable()),
                                         {options.seed, observe, options.explain}, budget);
    const auto record = [&] {
        now.outcome = play->outcome();
        now.board = play->snapshot();
        now.score = play->score();
        if (options.on_board) {
            options.on_board(now);
            result.boards.clear();
        }
        result.boards.push_back(now);
        now.events.clear();
    };
    for (const Move move : options.moves) {
        if (play->outcome() != Outcome::Running) break;
        if (options.trace || options.explain) record();
        ++now.moves_played;
        now.last_move = move;
        if (play->step(move, budget)) continue;
        const std::string message = fmt::format(
            "move {} ({}) leads nowhere: it cannot be made, or its `again` turns do not end",
            now.moves_played, format_move(move));
        add_fault(result, {{.severity = Severity::Warning, .message = message, .file = game.name}},
                  options.on_fault);
    }
    record();
    return result;
}

Json json_of(const Game& game, const RunBoard& board) {
    const Snapshot& snapshot = board.board;
    Json line{{"outcome", outcome_name(board.outcome)},
              {"width", snapshot.size.width},
              {"height", snapshot.size.height},
              {"objects", Json::object()}};
    for (std::size_t object = 0; object < snapshot.cells.size(); ++object) {
        if (snapshot.cells[object].empty()) continue;
        line["objects"][game.info().objects[object].name] = snapshot.cells[object];
    }
    if (board.score) line["score"] = *board.score;
    for (const Event& event : board.events) line["events"].push_back(event_json(game, event));
    return line;
}

std::vector<Json> json_lines(const RunResult& result) {
    std::vector<Json> lines;
    for (const auto& one : result.boards) lines.push_back(json_of(*result.game, one));
    return lines;
}

}  // namespace rulewright::api
