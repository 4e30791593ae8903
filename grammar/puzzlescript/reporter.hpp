#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "grammar/diagnostic.hpp"

namespace rulewright::puzzlescript {

/// Of each severity. More warnings are left out; more errors end the reading.
inline constexpr std::size_t max_diagnostics = 100;

/// Adds to a list of diagnostics, saying nothing twice about one line.
class Reporter {
public:
    explicit Reporter(Diagnostics& diagnostics);

    template <class... Values>
    void warning(Position at, fmt::format_string<const Values&...> text, const Values&... values) {
        add(Severity::Warning, at, text, fmt::make_format_args(values...));
    }

    template <class... Values>
    void error(Position at, fmt::format_string<const Values&...> text, const Values&... values) {
        add(Severity::Error, at, text, fmt::make_format_args(values...));
    }

    /// Adds an error and throws `InputError` with everything so far.
    [[noreturn]] void stop(Position at, std::string message);

    [[nodiscard]] std::size_t errors() const { return errors_; }

private:
    void add(Severity severity, Position at, fmt::string_view text, fmt::format_args values);

    Diagnostics& diagnostics_;
    std::size_t errors_;
    /// Each took time to put into words, so these count towards the limit too.
    std::size_t repeated_errors_ = 0;
};

/// In quotation marks, and cut short if it is long.
[[nodiscard]] std::string quote(std::string_view text);

}  // namespace rulewright::puzzlescript
