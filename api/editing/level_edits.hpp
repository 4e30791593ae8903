#pragma once

#include "api/editing/draft.hpp"

/// Changing a game's levels in the author's own text. Each call touches as few lines as it can,
/// keeps comments, and then reads the text back to check that it holds the levels intended. It
/// throws `InputError` if it does not, or if the game cannot have such a level.
namespace rulewright::api {

[[nodiscard]] std::shared_ptr<const Draft> replace_level(const Draft& draft, LevelId level,
                                                         const Layout& layout);

[[nodiscard]] std::shared_ptr<const Draft> add_level_after(const Draft& draft, LevelId level,
                                                           const Layout& layout);

/// PuzzleScript's messages and comments stay. A game must keep one level.
[[nodiscard]] std::shared_ptr<const Draft> remove_level(const Draft& draft, LevelId level);

/// The order names every level once. A level takes along its title, and the comments and messages
/// that lead up to it. The messages before the first level stay, as do those that number a level.
[[nodiscard]] std::shared_ptr<const Draft> reorder_levels(const Draft& draft,
                                                          const std::vector<LevelId>& order);

/// The level with one more row or column on that side, or one fewer. An outer wall stays whole.
[[nodiscard]] Layout resized_level(const Draft& draft, LevelId level, Direction side, bool grow);

/// A level to begin from: the size of this one, with only a player, and an outer wall if it has
/// one.
[[nodiscard]] Layout empty_room(const Draft& draft, LevelId level);

}  // namespace rulewright::api
