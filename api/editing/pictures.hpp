#pragma once

#include "api/result.hpp"
#include "interpreter/game.hpp"

/// Games and boards as JSON, for front ends that draw them. Objects are given by their numbers,
/// lowest first, and cells row by row.
namespace rulewright::api {

/// The colours, each object's name and pixels, and for a grid the `legend`: the `objects` that each
/// `glyph` puts in a cell. `floor` is the glyph that puts the least there.
[[nodiscard]] Json looks_of(const Game& game);

/// The `name` and `pixels` of each object in a PuzzleScript text, which need not compile.
[[nodiscard]] Json written_sprites(std::string_view text);

/// `width`, `height`, and `glyphs` as one string.
[[nodiscard]] Json json_of(const Layout& layout);
/// The way back. Throws `InputError`.
[[nodiscard]] Layout layout_from(const Json& json);

/// `width`, `height`, and in `cells` the objects of each.
[[nodiscard]] Json json_of(const Snapshot& board);

}  // namespace rulewright::api
