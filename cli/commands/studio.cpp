#include "studio/studio.hpp"

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct StudioRequest {
    GameFlags game;
    std::string path;
    std::uint16_t port = 0;
    bool opens_browser = true;
};

Exit run_studio(const StudioRequest& request) {
    const auto on_ready = [&](const std::string& address) {
        print_line(address);
        const bool opened = request.opens_browser && studio::open_browser(address);
        note(opened ? "the studio is opening in your browser; Ctrl-C here ends it"
                    : "open that address in a browser; Ctrl-C here ends the studio");
    };
    if (!studio::serve({request.path, request.game.options(), request.port, on_ready},
                       interrupt_flag()))
        note(
            "some edits are unsaved; they will be there when you next open this game in the "
            "studio");
    return Exit::Interrupted;
}

}  // namespace

void add_studio(const Command& parent) {
    const Command command =
        parent.subcommand("studio", "Write, paint, play and evolve a game in the browser");
    const auto request = std::make_shared<StudioRequest>();
    command.argument("GAME",
                     "The game's file, which need not exist yet, or a folder that evolve wrote",
                     text_into(request->path));
    request->game.add_to(command, false);
    command.option("--port", "N",
                   "The port on 127.0.0.1 to listen on (default: 0, any that is free)",
                   count_into(request->port, {0, 65535}));
    command.flag("--no-browser", request->opens_browser, "Only print the address", false);
    command.examples({"rulewright studio my-game.txt", "rulewright studio evolved/crates-rules-1"});
    command.on_run([request] { return run_studio(*request); });
}

}  // namespace rulewright::cli
