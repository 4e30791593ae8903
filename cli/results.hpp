#pragma once

#include <span>
#include <string>

#include "cli/command.hpp"
#include "render/report.hpp"
#include "search/solve.hpp"

/// What several commands make of a search's result.
namespace rulewright::cli {

[[nodiscard]] Exit exit_of(Status status);
/// For work that the limit stopped.
[[nodiscard]] Exit exit_of(Limit limit);

/// With the badge and the solution's moves, and no facts.
[[nodiscard]] ReportLevel report_level(const Solution& solution);

/// For `ReportEntry::source`: a PuzzleScript game's text, which the official editor takes. Empty
/// for other games.
[[nodiscard]] std::string source_to_copy(const Game& game);

/// Numbered moves say nothing by themselves, so each gets a newline, the indent and its meaning.
[[nodiscard]] std::string numbered_move_lines(std::span<const Move> moves,
                                              std::span<const MoveInfo> known,
                                              std::string_view indent);

}  // namespace rulewright::cli
