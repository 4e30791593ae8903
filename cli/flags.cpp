#include "cli/flags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "cli/console.hpp"
#include "cli/values.hpp"
#include "grammar/text.hpp"
#include "search/machine.hpp"

namespace rulewright::cli {

void GameFlags::add_to(const Command& command, bool with_argument) {
    if (with_argument) {
        command.argument("GAME", "The game's file, or - for standard input", text_into(path_));
    }
    command.option(
        "--format", "NAME",
        "puzzlescript, vgdl, sokoban, dungeon or platformer (default: told from the file)",
        choice_into<Format>(options_.format, {{"puzzlescript", Format::PuzzleScript},
                                              {"vgdl", Format::Vgdl},
                                              {"sokoban", Format::Sokoban},
                                              {"dungeon", Format::Dungeon},
                                              {"platformer", Format::Platformer}}));
    command.list("--levels", "FILE", "Take the levels from these files instead",
                 [this](const std::string& path) {
                     if (path.find_first_not_of("0123456789,-") == std::string::npos &&
                         path != "-" && !std::filesystem::exists(path)) {
                         throw InputError("this takes files; did you mean --level " + path + "?");
                     }
                     options_.levels.push_back(read_source(path));
                 });
    command.flag("--lenient", options_.lenient,
                 "Carry on after the errors that official PuzzleScript carries on after");
    command.list(
        "--set", "NAME=VALUE",
        "A setting of a dungeon or a platformer level, or a correction to a game's anatomy",
        [this](const std::string& setting) { options_.settings.push_back(setting); });
}

Loaded GameFlags::try_load(const std::string& path) const {
    try {
        return rulewright::load(read_source(path), options_);
    } catch (const InputError& error) {
        return {nullptr, error.diagnostics()};
    }
}

std::shared_ptr<const Game> GameFlags::load(const std::string& path) const {
    Loaded loaded = try_load(path);
    const std::size_t warnings = std::erase_if(loaded.diagnostics, [](const Diagnostic& found) {
        return found.severity == Severity::Warning;
    });
    if (!loaded.game) throw InputError(std::move(loaded.diagnostics));
    // Other errors that a game survives are faulty levels, which are reported when asked for.
    if (options_.lenient) report(loaded.diagnostics);
    // A rule that is ignored with a warning would otherwise be a silent "unsolvable".
    if (warnings > 0) {
        note(fmt::format("{}: {}; see `rulewright check`", printable(path),
                         counted(warnings, "warning")));
    }
    return loaded.game;
}

void LevelFlag::add_to(const Command& command, const std::string& help) {
    command.option("--level", "N", help, [this](const std::string& text) {
        constexpr std::uint64_t highest = std::numeric_limits<std::uint32_t>::max();
        std::istringstream parts(text + ',');
        for (std::string part; std::getline(parts, part, ',');) {
            const std::size_t dash = part.find('-', 1);
            const std::size_t first = parse_count(part.substr(0, dash), 1, highest);
            ranges_.emplace_back(first, dash == std::string::npos
                                            ? first
                                            : parse_count(part.substr(dash + 1), first, highest));
        }
    });
}

std::vector<LevelId> LevelFlag::chosen(const Game& game) const {
    if (game.level_count() == 0) throw InputError("the game has no level; give some with --levels");
    std::vector<LevelId> levels;
    std::vector<bool> taken(game.level_count());
    for (const auto& [first, last] : given() ? ranges_ : decltype(ranges_){{1, taken.size()}}) {
        if (last > taken.size()) {
            throw InputError(fmt::format("--level: there is no level {}; the game has {}", last,
                                         counted(taken.size(), "level")));
        }
        for (std::size_t level = first - 1; level < last; ++level) {
            if (!taken[level]) levels.push_back(make_id<LevelId>(level));
            taken[level] = true;
        }
    }
    return levels;
}

LevelId LevelFlag::one(const Game& game) const {
    const std::vector<LevelId> levels = chosen(game);
    if (given() && levels.size() > 1) throw InputError("--level: this command takes one level");
    game.require_playable(levels.front());
    return levels.front();
}

LimitFlags::LimitFlags() : threads_(available_threads()) {}

void LimitFlags::add_to(const Command& command, const std::string& time_help) {
    constexpr std::uint64_t most_threads = 1024;
    command.option("--time", "TIME", time_help,
                   [this](const std::string& text) { limits_.time = parse_duration(text); });
    command.option("--max-states", "N", "Give a search up after this many states",
                   [this](const std::string& text) {
                       limits_.states =
                           parse_count(text, 1, std::numeric_limits<std::uint64_t>::max());
                   });
    command.option("--memory", "SIZE",
                   "Memory for searches, such as 4G (default: half of what there is)",
                   [this](const std::string& text) { limits_.memory = parse_bytes(text); });
    command.option("--threads", "N", "The most threads to use (default: all cores)",
                   [this](const std::string& text) {
                       count_into(threads_, 1, most_threads)(text);
                       threads_ = usable_threads(threads_);
                   });
}

Limits LimitFlags::limits() const {
    Limits limits = limits_;
    if (!limits.memory) limits.memory = available_memory() / 2;
    // The cap is on the whole process, and the program itself takes this much.
    constexpr std::size_t own_bytes = std::size_t{20} << 20;
    *limits.memory -= std::min(*limits.memory / 2, own_bytes);
    limits.interrupt = &interrupt_flag();
    return limits;
}

void add_seed_flag(const Command& command, std::string& seed) {
    command.option("--seed", "TEXT", "Fixes all chance (default: 0)",
                   [&seed](const std::string& text) {
                       if (text.empty()) throw InputError("a seed cannot be empty");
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

std::vector<std::pair<std::string, Engine>> engine_names() {
    return {{"fastest", Engine::Fastest},
            {"plain", Engine::Plain},
            {"lanes64", Engine::Lanes64},
            {"lanes256", Engine::Lanes256},
            {"lanes512", Engine::Lanes512}};
}

void add_engine_flag(const Command& command, Engine& engine) {
    command.option("--engine", "NAME", "fastest (default), plain, lanes64, lanes256 or lanes512",
                   choice_into<Engine>(engine, engine_names()));
}

}  // namespace rulewright::cli
