#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "grammar/text.hpp"
#include "render/text.hpp"

namespace rulewright::cli {
namespace {

struct RunRequest {
    GameFlags game;
    LevelFlag level;
    Moves moves;
    PlayOptions play;
    LimitFlags limits;
    bool trace = false;
    bool json = false;
};

/// Prints boards, each after the events that led to it.
class RunPrinter {
public:
    RunPrinter(const Game& game, const RunRequest& request) : game_(game), request_(request) {}

    void observe(const Event& event) {
        if (event.kind == Event::Kind::Message || request_.play.explain) events_.push_back(event);
    }

    void print(const Play& play, const std::string& heading) {
        const Snapshot snapshot = play.snapshot();
        if (request_.json) {
            print_as_json(play, snapshot);
        } else {
            const auto score = play.score();
            print_line(fmt::format("{}: {}{}", heading, outcome_name(play.outcome()),
                                   score ? fmt::format(", score {}", *score) : ""));
            for (const Event& event : events_) print_event(event, snapshot.size);
            print_line(board_text(game_, snapshot, wants_colour(stdout)));
        }
        events_.clear();
    }

private:
    void print_event(const Event& event, Size size) const {
        if (event.kind == Event::Kind::TurnEnd) {
            if (&event != &events_.back()) print_line("  another turn");
            return;
        }
        std::string text =
            event.kind == Event::Kind::Message ? "message: " + event.text : event.text;
        if (event.rule) {
            const RuleInfo& rule = game_.info().rules[index(*event.rule)];
            text = fmt::format("line {}: {}", rule.line,
                               event.kind == Event::Kind::Rule ? rule.text : "gives " + text);
        }
        print_line("  " + printable(text));
        for (const Event::Change& change : event.changes) {
            const Point at = size.point(change.cell);
            print_line(printable(fmt::format("      ({},{}) [{}] -> [{}]", at.x, at.y,
                                             change.before, change.after)));
        }
    }

    [[nodiscard]] nlohmann::ordered_json event_json(const Event& event) const {
        constexpr std::array kinds{"rule", "moved", "command", "message", "turn-end"};
        nlohmann::ordered_json object{{"kind", kinds.at(index(event.kind))}};
        if (event.rule) object["line"] = game_.info().rules[index(*event.rule)].line;
        if (!event.text.empty()) object["text"] = event.text;
        for (const Event::Change& change : event.changes) {
            object["changes"].push_back(
                {{"cell", change.cell}, {"before", change.before}, {"after", change.after}});
        }
        return object;
    }

    void print_as_json(const Play& play, const Snapshot& snapshot) const {
        nlohmann::ordered_json line{{"outcome", outcome_name(play.outcome())},
                                    {"width", snapshot.size.width},
                                    {"height", snapshot.size.height},
                                    {"objects", nlohmann::ordered_json::object()}};
        for (std::size_t object = 0; object < snapshot.cells.size(); ++object) {
            if (snapshot.cells[object].empty()) continue;
            line["objects"][game_.info().objects[object].name] = snapshot.cells[object];
        }
        if (const auto score = play.score()) line["score"] = *score;
        for (const Event& event : events_) line["events"].push_back(event_json(event));
        print_json(line);
    }

    const Game& game_;
    const RunRequest& request_;
    std::vector<Event> events_;
};

Exit run_moves(RunRequest& request) {
    const auto game = request.game.load();
    RunPrinter printer(*game, request);
    request.play.observer = [&](const Event& event, const Play&) { printer.observe(event); };
    Budget budget(request.limits.limits());
    const auto play = game->play(request.level.one(*game), request.play, budget);

    Exit exit = Exit::Done;
    const bool every_board = request.trace || request.play.explain;
    std::string heading = "start";
    std::size_t played = 0;
    for (const Move move : request.moves) {
        if (play->outcome() != Outcome::Running) break;
        if (every_board) printer.print(*play, heading);
        heading = fmt::format("move {} ({})", ++played, format_move(move));
        if (play->step(move, budget)) continue;
        report({{.severity = Severity::Warning,
                 .message = heading + " leads nowhere: it cannot be made, or its `again` turns "
                                      "do not end",
                 .file = request.game.path()}});
        exit = Exit::Undecided;
    }
    printer.print(*play, every_board ? heading : "after " + counted(played, "move"));
    return exit;
}

}  // namespace

void add_run(const Command& parent) {
    const Command command = parent.subcommand("run", "Play moves on a level and show the board");
    const auto request = std::make_shared<RunRequest>();
    request->game.add_to(command);
    request->level.add_to(command, "The level, counting from 1 (default: 1)");
    command.option("--moves", "LETTERS", "U D L R, A action, W wait, Z undo, S start over",
                   [request](const std::string& text) { request->moves = parse_moves(text); });
    command.flag("--trace", request->trace, "Show the start, and the board after every move");
    command.flag("--explain", request->play.explain,
                 "Trace, and show which rules fired, where, and what changed");
    request->limits.add_to(command, "Give up after this long");
    add_seed_flag(command, request->play.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright run games/crates.txt --level 2 --moves RRUL",
                      "rulewright run games/crates.txt --moves RR --explain"});
    command.on_run([request] { return run_moves(*request); });
}

}  // namespace rulewright::cli
