#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/game.hpp"
#include "api/solve.hpp"
#include "cli/command.hpp"

/// Flags that several commands share.
namespace rulewright::cli {

/// `--format`, `--levels`, `--lenient`, `--set`, and the games that they load.
class GameFlags {
public:
    /// Adds the GAME argument too, unless the command takes several games in its own way.
    void add_to(const Command& command, bool with_argument = true);

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] const LoadOptions& options() const { return options_; }
    [[nodiscard]] api::OpenedGame try_open(const std::string& path) const;
    /// Throws `InputError` if the game is refused, and mentions its diagnostics otherwise.
    [[nodiscard]] api::OpenedGame open(const std::string& path) const;
    [[nodiscard]] api::OpenedGame open() const { return open(path_); }
    /// Warnings are only counted.
    void mention_diagnostics(const api::OpenedGame& game) const;

private:
    std::string path_;
    LoadOptions options_;
};

/// `--level 3`, `2-5` or `1,4`.
void add_level_flag(const Command& command, api::LevelList& levels, const std::string& help);
/// `--time`, `--max-states`, `--memory` and `--threads`.
void add_limit_flags(const Command& command, Limits& limits, unsigned& threads,
                     const std::string& time_help);
/// `--without`, `--max-moves` and `--max-game-time`.
void add_restriction_flags(const Command& command, Restrictions& restrictions);
void add_seed_flag(const Command& command, std::string& seed);
/// `--reduce` and `--no-reduce`. The present value is the default.
void add_reduce_flags(const Command& command, bool& reduce);
void add_json_flag(const Command& command, bool& json);
void add_engine_flag(const Command& command, Engine& engine);

/// Makes Ctrl-C stop the call. Do this once the input is read, so that until then Ctrl-C ends the
/// program.
void stop_on_ctrl_c(Limits& limits);

}  // namespace rulewright::cli
