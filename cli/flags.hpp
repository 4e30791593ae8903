#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "interpreter/load.hpp"

/// Flags that several commands share.
namespace rulewright::cli {

/// `--format`, `--levels`, `--lenient`, `--set`, and the games that they load.
class GameFlags {
public:
    /// Adds the GAME argument too, unless the command takes several games in its own way.
    void add_to(const Command& command, bool with_argument = true);

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] Loaded try_load(const std::string& path) const;
    /// Throws `InputError` if the game is refused. Warnings are only counted.
    [[nodiscard]] std::shared_ptr<const Game> load(const std::string& path) const;
    [[nodiscard]] std::shared_ptr<const Game> load() const { return load(path_); }

private:
    std::string path_;
    LoadOptions options_;
};

/// `--level 3`, `2-5` or `1,4`.
class LevelFlag {
public:
    void add_to(const Command& command, const std::string& help);

    [[nodiscard]] bool given() const { return !ranges_.empty(); }
    /// Without the flag, every level. Throws `InputError` for a level that the game lacks.
    [[nodiscard]] std::vector<LevelId> chosen(const Game& game) const;
    /// Without the flag, the first. Throws `InputError` if the flag names several.
    [[nodiscard]] LevelId one(const Game& game) const;

private:
    std::vector<std::pair<std::size_t, std::size_t>> ranges_;
};

/// `--time`, `--max-states`, `--memory` and `--threads`.
class LimitFlags {
public:
    LimitFlags();

    void add_to(const Command& command, const std::string& time_help);

    /// With the default cap on memory, and with Ctrl-C as the interrupt.
    [[nodiscard]] Limits limits() const;
    /// No more than can run at once.
    [[nodiscard]] unsigned threads() const { return threads_; }

private:
    Limits limits_;
    unsigned threads_;
};

void add_seed_flag(const Command& command, std::string& seed);
/// `--reduce` and `--no-reduce`. The present value is the default.
void add_reduce_flags(const Command& command, bool& reduce);
void add_json_flag(const Command& command, bool& json);
[[nodiscard]] std::vector<std::pair<std::string, Engine>> engine_names();
void add_engine_flag(const Command& command, Engine& engine);

}  // namespace rulewright::cli
