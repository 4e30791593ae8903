#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

struct Compiled {
    Program program;
    /// Rectangular, with every glyph in `Program::legend`. At least one.
    std::vector<Layout> levels;
    /// The messages before each level, and those after the last.
    std::vector<std::vector<std::string>> messages;
};

/// Adds to `diagnostics`, which may hold the parser's already. A result beside errors is what
/// official PuzzleScript would play in spite of them; where it gives up there is none.
[[nodiscard]] std::optional<Compiled> compile(const syntax::Tree& tree, Diagnostics& diagnostics);

/// The same, with no need of a level: for a game that is to be given others.
[[nodiscard]] std::optional<Compiled> compile_for_other_levels(const syntax::Tree& tree,
                                                               Diagnostics& diagnostics);

/// More levels in a compiled game's glyphs. Throws `InputError` past a limit.
[[nodiscard]] std::vector<Layout> compile_levels(const std::vector<syntax::Screen>& screens,
                                                 const syntax::Tree& tree, const Program& program,
                                                 Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript
