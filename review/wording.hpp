#pragma once

#include <span>
#include <string>
#include <vector>

#include "review/level_review.hpp"

/// The phrases that reviews are made of.
namespace rulewright {

/// "1 move", "2 moves".
[[nodiscard]] std::string moves_text(std::size_t count);

/// "a, b and c". A long list ends in "and 7 more".
[[nodiscard]] std::string list_text(std::vector<std::string> items, std::size_t most = 4,
                                    std::string_view last_joint = "and");

/// "2, 4-7, 9", in the order given.
[[nodiscard]] std::string level_numbers(std::span<const LevelId> levels);
/// "level 2", "levels 2, 4-7, 9". A long list ends in "and 7 more".
[[nodiscard]] std::string levels_text(std::span<const LevelId> levels);

/// "the crate at row 3, column 4", counting from 1.
[[nodiscard]] std::string piece_text(const GameInfo& game, Size size, Piece piece);

/// With a capital first letter.
[[nodiscard]] std::string capitalised(std::string text);

}  // namespace rulewright
