#pragma once

#include <string>

#include "render/report.hpp"
#include "search/solve.hpp"

/// What the reports of several calls share.
namespace rulewright::api {

/// With the badge and the solution's moves, and no facts.
[[nodiscard]] ReportLevel report_level(const Solution& solution);

/// For `ReportEntry::source`: a PuzzleScript game's text, which the official editor takes. Empty
/// for other games.
[[nodiscard]] std::string source_to_copy(const Game& game);

/// Where the time is for the whole run: the limits of the work, which leave some for a report if
/// one is wanted.
[[nodiscard]] Limits before_report(Limits run, bool report);

}  // namespace rulewright::api
