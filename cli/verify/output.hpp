#pragma once

#include <nlohmann/json_fwd.hpp>

#include "render/report.hpp"
#include "verify/check_formula.hpp"
#include "verify/viability.hpp"

/// What `verify` says of a level. The terminal shows the same words as the HTML report.
namespace rulewright::cli {

[[nodiscard]] nlohmann::ordered_json json_of(const Verification& result, const GameInfo& game);
[[nodiscard]] nlohmann::ordered_json json_of(const FormulaResult& result);

[[nodiscard]] ReportLevel page_of(const Verification& result, const GameInfo& game);
[[nodiscard]] ReportLevel page_of(const FormulaResult& result, Plays plays);

[[nodiscard]] std::string text_of(const ReportLevel& page, const Finding& finding);

}  // namespace rulewright::cli
