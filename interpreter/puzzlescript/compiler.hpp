#pragma once

// The PuzzleScript compiler: turns a syntax tree into the `Program` that both engines run.
//
// Published games depend on the official compiler's quirks, down to the order in which it expands a
// rule and what it does after an error. So much here that looks arbitrary is there to give the same
// result. `scripts/compare` checks that on random games.
//
// The steps, with their files in compiler/ (compile.cpp calls them in order):
// 1. Read the settings (prelude.cpp).
// 2. Work out which objects each name stands for, and their layers (names.hpp).
// 3. Compile the sprites and check the sounds (sprites.cpp, sounds.cpp).
// 4. For each rule: resolve its names (draft.cpp), simplify its cells (simplify.cpp), expand it
//    into forms (expand.cpp), and lower each form to tests and edits of cells (lower.cpp).
// 5. Gather the rules into groups, loops and the early and late phases (rules.cpp).
// 6. Compile the win conditions, the legend and the levels (compile.cpp, levels.cpp).
//
// For example, `[ > Player | Crate ] -> [ > Player | > Crate ]` expands into four forms, one for
// each direction. The form for right is `right [ right Player | Crate ] -> [ right Player | right
// Crate ]`. It is lowered to a pattern of two cells. The first tests for a player whose layer is
// moving right. The second tests for a crate, and sets its layer moving right.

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
