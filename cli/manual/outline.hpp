#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace rulewright::cli {

/// A flag, or with a name in capitals, an argument.
struct FlagOutline {
    std::string name;
    /// Empty if it takes no value.
    std::string placeholder;
    std::string help;
    bool required = false;
    bool repeats = false;
};

/// What `--help` knows of a command. The manual page and the completions are written from this,
/// so they cannot go stale.
struct CommandOutline {
    /// The words after the program's name; none for the program itself.
    std::string path;
    std::string summary;
    std::vector<FlagOutline> arguments;
    std::vector<FlagOutline> flags;
    std::vector<std::string> examples;
    std::vector<std::string> subcommands;
};

struct Outline {
    /// As `--version` prints it.
    std::string version;
    /// The program itself, then each command followed by its subcommands.
    std::vector<CommandOutline> commands;
};

[[nodiscard]] Outline outline_of(const Command& root);

}  // namespace rulewright::cli
