#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "grammar/text.hpp"
#include "interpreter/anatomy/describe.hpp"

namespace rulewright::cli {
namespace {

struct CheckRequest {
    GameFlags game;
    bool anatomy = false;
    bool json = false;
};

nlohmann::ordered_json diagnostic_json(const Diagnostic& diagnostic) {
    const auto if_known = [](int number) {
        return number > 0 ? nlohmann::ordered_json(number) : nlohmann::ordered_json();
    };
    return {{"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
            {"file", diagnostic.file},
            {"line", if_known(diagnostic.at.line)},
            {"column", if_known(diagnostic.at.column)},
            {"message", diagnostic.message}};
}

Exit run_check(const CheckRequest& request) {
    const Loaded loaded = request.game.try_load(request.game.path());
    const std::size_t levels = loaded.game ? loaded.game->level_count() : 0;
    const auto errors = static_cast<std::size_t>(
        std::ranges::count(loaded.diagnostics, Severity::Error, &Diagnostic::severity));
    const bool shows_anatomy = request.anatomy && loaded.game;
    report(loaded.diagnostics);
    if (request.json) {
        auto diagnostics = nlohmann::ordered_json::array();
        for (const Diagnostic& diagnostic : loaded.diagnostics) {
            diagnostics.push_back(diagnostic_json(diagnostic));
        }
        nlohmann::ordered_json line{{"levels", levels}, {"diagnostics", diagnostics}};
        if (shows_anatomy)
            line["anatomy"] = anatomy_json(loaded.game->anatomy(), loaded.game->info());
        print_json(line);
    } else {
        print_line(fmt::format("{}: {}, {}, {}", printable(request.game.path()),
                               loaded.game ? counted(levels, "level") : "refused",
                               counted(errors, "error"),
                               counted(loaded.diagnostics.size() - errors, "warning")));
    }
    if (shows_anatomy && !request.json) {
        for (const std::string& line : describe(loaded.game->anatomy(), loaded.game->info()))
            print_line(printable(line));
    }
    return errors > 0 ? Exit::BadInput : Exit::Done;
}

}  // namespace

void add_check(const Command& parent) {
    const Command command = parent.subcommand("check", "Report a game's errors and warnings");
    const auto request = std::make_shared<CheckRequest>();
    request->game.add_to(command);
    command.flag("--anatomy", request->anatomy,
                 "Also show the game's mechanics, decoration, roles and habits");
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright check games/crates.txt", "rulewright check games/curling.txt --anatomy"});
    command.on_run([request] { return run_check(*request); });
}

}  // namespace rulewright::cli
