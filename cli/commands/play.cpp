#include <fmt/format.h>

#include <algorithm>

#include "api/file_watch.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/play/session.hpp"

namespace rulewright::cli {
namespace {

struct PlayRequest {
    GameFlags game;
    api::LevelList level;
    api::HintOptions hints;
    bool letters = false;
};

/// Something that happens every so often.
class PlayTimer {
public:
    [[nodiscard]] Seconds left(Seconds interval) const { return interval - (Clock::now() - last_); }
    void restart() { last_ = Clock::now(); }
    [[nodiscard]] bool rings(Seconds interval) {
        if (left(interval) > Seconds(0)) return false;
        restart();
        return true;
    }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point last_ = Clock::now();
};

void play_on_terminal(Session& session, const GameFlags& game, api::FileWatch& watch) {
    constexpr Seconds frame_time(0.06);
    constexpr Seconds watch_time(0.15);
    Terminal terminal(wants_colour(stdout));
    PlayTimer frames;
    PlayTimer ticks;
    PlayTimer saves;
    while (!session.over()) {
        terminal.show(session.draw(terminal.display()));
        const std::optional<Seconds> tick = session.tick_interval();
        const Seconds patience =
            std::min(frames.left(frame_time), tick ? ticks.left(*tick) : frame_time);
        if (const std::optional<Key> key = terminal.read_key(patience)) {
            session.press(*key);
            frames.restart();
        }
        if (!tick || !session.tick_interval()) {
            ticks.restart();
        } else if (ticks.rings(*tick)) {
            session.tick();
        }
        if (frames.rings(frame_time)) session.advance();
        if (saves.rings(watch_time) && watch.saved()) session.reload(game.try_open(game.path()));
    }
}

Exit run_play(const PlayRequest& request) {
    api::FileWatch watch(request.game.path());
    const auto game = request.game.open().game;
    // The game has used standard input up, so keys must come from the terminal itself.
    if (request.game.path() == "-" && std::freopen("/dev/tty", "r", stdin) == nullptr) {
        throw InputError("playing needs a terminal to read keys from");
    }
    api::HintOptions hints = request.hints;
    stop_on_ctrl_c(hints.limits);
    Session session(game, request.level.one(*game), hints,
                    request.letters ? BoardStyle::Letters : BoardStyle::Best);
    play_on_terminal(session, request.game, watch);
    for (const Win& win : session.wins()) {
        print_line(
            fmt::format("level {}: won by {}", level_number(win.level), format_moves(win.moves)));
    }
    return Exit::Done;
}

}  // namespace

void add_play(const Command& parent) {
    const Command command = parent.subcommand("play", "Play a game in the terminal");
    const auto request = std::make_shared<PlayRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->level, "The level to start at (default: 1)");
    command.flag("--letters", request->letters, "Draw letters rather than sprites");
    add_seed_flag(command, request->hints.seed);
    add_limit_flags(command, request->hints.limits, request->hints.threads,
                    "How long a hint may take (default: 10s)");
    command.examples({"rulewright play games/crates.txt",
                      "rulewright play games/crates.txt --level 3 --letters"});
    command.on_run([request] { return run_play(*request); });
}

}  // namespace rulewright::cli
