#pragma once

#include "render/report.hpp"
#include "verify/check_formula.hpp"
#include "verify/viability.hpp"

/// What `verify` says of a level, in words.
namespace rulewright::api {

[[nodiscard]] ReportLevel page_of(const Verification& result, const GameInfo& game);
[[nodiscard]] ReportLevel page_of(const FormulaResult& result, Plays plays);

}  // namespace rulewright::api
