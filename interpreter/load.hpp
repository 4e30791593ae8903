#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grammar/source.hpp"
#include "interpreter/game.hpp"

namespace rulewright {

enum class Format { PuzzleScript, Vgdl, Sokoban, Dungeon, Platformer };

struct LoadOptions {
    /// Told from the content if empty.
    std::optional<Format> format;
    /// Files whose levels replace the game's own.
    std::vector<Source> levels;
    /// Carry on after the errors that official PuzzleScript carries on after.
    bool lenient = false;
    /// Choices that only one format has, as `name=value`: a net's goal, a jump's height.
    std::vector<std::string> settings;
};

struct Loaded {
    /// Null if the game was refused, and then a diagnostic says why.
    std::shared_ptr<const Game> game;
    Diagnostics diagnostics;
};

[[nodiscard]] Format detect_format(const Source& source);

/// Reports bad input in the result rather than by throwing.
[[nodiscard]] Loaded load(const Source& source, const LoadOptions& options = {});

/// Reads and loads a file, dropping its warnings. Throws `InputError`.
[[nodiscard]] std::shared_ptr<const Game> load_game(const std::filesystem::path& path,
                                                    const LoadOptions& options = {});

}  // namespace rulewright
