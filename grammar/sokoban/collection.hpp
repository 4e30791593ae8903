#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/source.hpp"

/// Sokoban collections: `.xsb` and `.sok` text, plain or run-length, and `.slc` XML.
namespace rulewright::sokoban {

/// Whatever a file's spelling, boards are held in these seven characters.
namespace glyph {
inline constexpr char floor = '-';
inline constexpr char wall = '#';
inline constexpr char goal = '.';
inline constexpr char box = '$';
inline constexpr char box_on_goal = '*';
inline constexpr char player = '@';
inline constexpr char player_on_goal = '+';
}  // namespace glyph

inline constexpr std::size_t max_board_side = 255;

struct Row {
    std::string cells;
    int line = 0;
};

struct Board {
    std::string title;
    /// At least one. They may differ in length.
    std::vector<Row> rows;
    /// Why the board could not be read. A single wall then stands in for it.
    std::optional<Diagnostic> error;
};

struct Collection {
    std::string title;
    std::string author;
    std::vector<Board> boards;
    /// Warnings about what the reader skipped. Their `file` is not filled in yet.
    Diagnostics warnings;
};

[[nodiscard]] bool looks_like_collection(std::string_view text);

/// Gives one board or more, or throws `InputError`. A board that cannot be read keeps its
/// place, with its `error`. Whether a board can be played is not checked.
[[nodiscard]] Collection parse_collection(const Source& source);

/// As `.xsb`.
[[nodiscard]] std::string print(const Collection& collection);

}  // namespace rulewright::sokoban
