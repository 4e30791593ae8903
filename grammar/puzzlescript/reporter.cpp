#include "grammar/puzzlescript/reporter.hpp"

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {

Reporter::Reporter(Diagnostics& diagnostics)
    : diagnostics_(diagnostics),
      errors_(static_cast<std::size_t>(
          std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity))) {}

void Reporter::stop(Position at, std::string message) {
    diagnostics_.push_back({.at = at, .message = std::move(message)});
    throw InputError(diagnostics_);
}

void Reporter::add(Severity severity, Position at, fmt::string_view text, fmt::format_args values) {
    const bool is_error = severity == Severity::Error;
    if (!is_error && diagnostics_.size() - errors_ >= max_diagnostics) return;
    std::string message = fmt::vformat(text, values);
    const bool repeated = std::ranges::any_of(diagnostics_, [&](const Diagnostic& earlier) {
        return earlier.at.line == at.line && earlier.message == message;
    });
    if (is_error && errors_ + repeated_errors_ >= max_diagnostics) {
        stop(at, fmt::format("stopping here, at the limit of {} errors", max_diagnostics));
    }
    if (is_error) ++(repeated ? repeated_errors_ : errors_);
    if (!repeated)
        diagnostics_.push_back({.severity = severity, .at = at, .message = std::move(message)});
}

std::string quote(std::string_view text) {
    constexpr std::size_t longest = 60;
    if (text.size() <= longest) return fmt::format("\"{}\"", text);
    const std::u32string letters = to_code_points(text.substr(0, 4 * (longest + 1)));
    return fmt::format("\"{}{}\"", to_utf8(letters.substr(0, longest)),
                       letters.size() > longest ? "..." : "");
}

}  // namespace rulewright::puzzlescript
