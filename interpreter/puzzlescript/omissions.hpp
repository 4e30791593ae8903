#pragma once

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/puzzlescript/program.hpp"

/// Warnings of what an author has left out of a game that compiles. They are no part of `compile`,
/// since evolution drops any design that adds a warning, and needs none of these.
namespace rulewright::puzzlescript {

/// `text` is the game's source, for the line to point at.
void warn_if_no_way_to_win(const Program& program, std::string_view text, Diagnostics& diagnostics);

void warn_if_action_is_off(const Program& program, const syntax::Tree& tree,
                           Diagnostics& diagnostics);

/// `levels` must have been compiled from `screens` without an error.
void warn_of_levels_without_player(const Program& program,
                                   const std::vector<syntax::Screen>& screens,
                                   const std::vector<Layout>& levels, Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript
