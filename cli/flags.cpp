#include "cli/flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/console.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

/// "a, b or c".
std::string alternatives(const std::vector<std::string>& names) {
    return fmt::format("{} or {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

}  // namespace

void GameFlags::add_to(const Command& command, bool with_argument) {
    if (with_argument) {
        command.argument("GAME", "The game's file, or - for standard input", text_into(path_));
    }
    command.option(
        "--format", "NAME",
        alternatives(api::names_in(api::format_choices())) + " (default: told from the file)",
        choice_into(options_.format, api::format_choices()));
    command.list("--levels", "FILE", "Take the levels from these files instead",
                 [this](const std::string& path) {
                     if (path.find_first_not_of("0123456789,-") == std::string::npos &&
                         path != "-" && !std::filesystem::exists(path)) {
                         throw InputError("this takes files; did you mean --level " + path + "?");
                     }
                     options_.levels.push_back(api::read_source(path));
                 });
    command.flag("--lenient", options_.lenient,
                 "Carry on after the errors that official PuzzleScript carries on after");
    command.list(
        "--set", "NAME=VALUE",
        "A setting of a dungeon or a platformer level, or a correction to a game's anatomy",
        [this](const std::string& setting) { options_.settings.push_back(setting); });
}

api::OpenedGame GameFlags::try_open(const std::string& path) const {
    return api::try_open_file(path, options_);
}

api::OpenedGame GameFlags::open(const std::string& path) const {
    api::OpenedGame game = api::open_file(path, options_);
    mention_diagnostics(game);
    return game;
}

void GameFlags::mention_diagnostics(const api::OpenedGame& game) const {
    // Other errors that a game survives are faulty levels, which are reported when asked for.
    if (options_.lenient) report(game.errors());
    // A rule that is ignored with a warning would otherwise be a silent "unsolvable".
    if (game.warning_count() == 0) return;
    note(fmt::format("{}: {}; see `rulewright check`", printable(game.name),
                     counted(game.warning_count(), "warning")));
}

void add_level_flag(const Command& command, api::LevelList& levels, const std::string& help) {
    command.option("--level", "N", help,
                   [&levels](const std::string& text) { levels = api::LevelList::parse(text); });
}

void add_limit_flags(const Command& command, Limits& limits, unsigned& threads,
                     const std::string& time_help) {
    command.option("--time", "TIME", time_help,
                   [&limits](const std::string& text) { limits.time = api::parse_duration(text); });
    command.option("--max-states", "N", "Give a search up after this many states",
                   count_into(limits.states, {}));
    command.option("--memory", "SIZE",
                   "Memory for searches, such as 4G (default: half of what there is)",
                   [&limits](const std::string& text) { limits.memory = api::parse_bytes(text); });
    command.option("--threads", "N", "The most threads to use (default: all cores)",
                   count_into(threads, api::thread_range));
}

void add_restriction_flags(const Command& command, Restrictions& restrictions) {
    command.list("--without", "MOVES",
                 "Moves that the player never makes: letters, or words such as \"long jump\"",
                 texts_into(restrictions.without));
    command.option("--max-moves", "N", "The player has this many moves",
                   count_into(restrictions.max_moves, {0, api::largest_number}));
    command.option("--max-game-time", "N", "The player has this much game time",
                   count_into(restrictions.max_game_time, {0, api::largest_number}));
}

void add_seed_flag(const Command& command, std::string& seed) {
    command.option("--seed", "TEXT", "Fixes all chance (default: 0)",
                   [&seed](const std::string& text) {
                       api::require_seed(text);
                       seed = text;
                   });
}

void add_reduce_flags(const Command& command, bool& reduce) {
    const auto help = [&](bool value, const std::string& words) {
        return value == reduce ? words + " (default)" : words;
    };
    command.flag("--reduce", reduce,
                 help(true, "Leave out of states what cannot affect the outcome, such as coins"));
    command.flag("--no-reduce", reduce, help(false, "Keep every difference between states"), false);
}

void add_json_flag(const Command& command, bool& json) {
    command.flag("--json", json, "Print one JSON object a line");
}

void add_engine_flag(const Command& command, Engine& engine) {
    std::vector<std::string> names = api::names_in(api::engine_choices());
    names.front() += " (default)";
    command.option("--engine", "NAME", alternatives(names),
                   choice_into(engine, api::engine_choices()));
}

void stop_on_ctrl_c(Limits& limits) {
    limits.interrupt = &interrupt_flag();
}

}  // namespace rulewright::cli
