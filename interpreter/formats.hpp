#pragma once

#include <array>
#include <string>
#include <string_view>

#include "interpreter/load.hpp"

/// The one place where formats are registered. Each has two functions, which its folder's
/// `format.cpp` defines, and a row in the table. A loader may throw `InputError`.
namespace rulewright {

[[nodiscard]] bool looks_like_puzzlescript(const Source& source);
[[nodiscard]] Loaded load_puzzlescript(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_vgdl(const Source& source);
[[nodiscard]] Loaded load_vgdl(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_sokoban(const Source& source);
[[nodiscard]] Loaded load_sokoban(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_dungeon(const Source& source);
[[nodiscard]] Loaded load_dungeon(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_platformer(const Source& source);
[[nodiscard]] Loaded load_platformer(const Source& source, const LoadOptions& options);

struct FormatEntry {
    /// As `--format` takes it.
    std::string_view name;
    /// How a message refers to a file of this format.
    std::string_view description;
    bool (*recognises)(const Source&);
    Loaded (*load)(const Source&, const LoadOptions&);
    /// If several formats recognise a file, the one with the highest value is used. A PuzzleScript
    /// level, for example, can look like a Sokoban board.
    int distinctiveness;
    bool takes_settings;
};

/// A `Format` is a position in this table, so new rows go at the end.
inline constexpr auto formats = std::to_array<FormatEntry>({
    {"puzzlescript", "PuzzleScript", looks_like_puzzlescript, load_puzzlescript, 50, true},
    {"vgdl", "VGDL", looks_like_vgdl, load_vgdl, 40, false},
    {"sokoban", "a Sokoban collection", looks_like_sokoban, load_sokoban, 10, false},
    {"dungeon", "a dungeon", looks_like_dungeon, load_dungeon, 30, true},
    {"platformer", "a platformer level", looks_like_platformer, load_platformer, 20, true},
});

[[nodiscard]] inline Format format_of(const FormatEntry& entry) {
    return static_cast<Format>(&entry - formats.data());
}

/// "PuzzleScript, VGDL, ... or a platformer level".
[[nodiscard]] std::string describe_formats();

}  // namespace rulewright
