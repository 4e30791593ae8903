#pragma once

#include <string>
#include <vector>

#include "api/editing/draft.hpp"

/// Where a game's levels stand in its text, and how its format writes one. Lines count from 0.
namespace rulewright::api {

/// A line that holds a row of a level, with its indentation and its comments.
struct RowPlace {
    std::size_t line = 0;
    std::string before;
    std::string after;
};

struct LevelPlace {
    std::vector<RowPlace> rows;
    /// The lines that move with the level, both ends included: also its title, comments or
    /// messages.
    std::size_t first = 0;
    std::size_t last = 0;
};

struct LevelPlaces {
    /// Empty where each level has a file of its own.
    std::vector<LevelPlace> levels;
    /// See `Draft::why_not_editable`.
    std::string refusal;
    /// How a Sokoban collection spells floor.
    char floor = ' ';
};

/// Asks the draft only for its text, its format and its game.
[[nodiscard]] LevelPlaces find_level_places(const Draft& draft);

/// What all levels depend on: the lines that are not blank and belong to no level.
[[nodiscard]] std::string text_without_levels(std::string_view text, const LevelPlaces& places);

/// A level's rows, spelt as the author spells them.
[[nodiscard]] std::vector<std::string> written_rows(const Draft& draft, const Layout& layout);

}  // namespace rulewright::api
