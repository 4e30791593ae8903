#include "grammar/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "grammar/text.hpp"

namespace rulewright {
namespace {

/// Adding, dropping or changing a letter is one edit, and so is swapping two neighbours.
std::size_t edit_distance(std::u32string_view from, std::u32string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    std::vector<std::size_t> above(row.size());
    std::vector<std::size_t> two_above(row.size());
    for (std::size_t i = 0; i < from.size(); ++i) {
        two_above.swap(above);
        above.swap(row);
        row[0] = i + 1;
        for (std::size_t j = 0; j < to.size(); ++j) {
            const std::size_t replaced = above[j] + (from[i] == to[j] ? 0 : 1);
            row[j + 1] = std::min({replaced, above[j + 1] + 1, row[j] + 1});
            if (i > 0 && j > 0 && from[i] == to[j - 1] && from[i - 1] == to[j]) {
                row[j + 1] = std::min(row[j + 1], two_above[j - 1] + 1);
            }
        }
    }
    return row.back();
}

std::string first_error(const Diagnostics& diagnostics) {
    const auto error = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
    return error == diagnostics.end() ? "bad input" : format_diagnostic(*error);
}

/// The part of the line around the column, with a caret below it.
std::string excerpt(const Diagnostic& diagnostic) {
    constexpr std::size_t reach = 100;
    const std::u32string line = to_code_points(printable(diagnostic.source_line));
    const std::size_t column =
        std::min(static_cast<std::size_t>(std::max(diagnostic.at.column, 1) - 1), line.size());
    const std::size_t first = column > reach ? column - reach : 0;
    const std::size_t indent = display_width(to_utf8(line.substr(first, column - first)));
    return fmt::format("\n{:5} | {}\n      | {}^", diagnostic.at.line,
                       to_utf8(line.substr(first, 2 * reach)), std::string(indent, ' '));
}

}  // namespace

bool has_errors(const Diagnostics& diagnostics) {
    return std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity) > 0;
}

std::string format_diagnostic(const Diagnostic& diagnostic, bool colour) {
    std::string place = printable(diagnostic.file);
    if (diagnostic.at.line > 0) {
        place += fmt::format(":{}:{}", diagnostic.at.line, std::max(diagnostic.at.column, 1));
    }
    const bool error = diagnostic.severity == Severity::Error;
    std::string label = error ? "error" : "warning";
    if (colour) label = fmt::format("\x1b[1;{}m{}\x1b[0m", error ? 31 : 33, label);
    return fmt::format("{}: {}: {}{}", place.empty() ? "rulewright" : place, label,
                       printable(diagnostic.message),
                       diagnostic.source_line.empty() ? "" : excerpt(diagnostic));
}

std::string did_you_mean(std::string_view word, std::span<const std::string> known) {
    constexpr std::size_t longest_word = 64;
    const std::u32string wanted = to_code_points(lower_case(word));
    if (wanted.size() > longest_word) return "";
    const std::string* nearest = nullptr;
    std::size_t best = (wanted.size() + 1) / 3 + 1;
    for (const std::string& candidate : known) {
        if (candidate.size() > 4 * longest_word) continue;
        const std::size_t distance = edit_distance(wanted, to_code_points(lower_case(candidate)));
        // On a tie prefer the longer word, since leaving out a letter is the commonest typing
        // mistake.
        const bool wins_tie =
            nearest != nullptr && distance == best && candidate.size() > nearest->size();
        if (distance < best || wins_tie) {
            best = distance;
            nearest = &candidate;
        }
    }
    return nearest != nullptr ? fmt::format("; did you mean \"{}\"?", *nearest) : "";
}

InputError::InputError(const std::string& message)
    : std::runtime_error(message), diagnostics_{{.message = message}} {}

InputError::InputError(Diagnostics diagnostics)
    : std::runtime_error(first_error(diagnostics)), diagnostics_(std::move(diagnostics)) {}

}  // namespace rulewright
