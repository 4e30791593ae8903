#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "grammar/diagnostic.hpp"

namespace rulewright::puzzlescript {

/// The most diagnostics of each severity. Further warnings are left out, and further errors end the
/// reading.
inline constexpr std::size_t max_diagnostics = 100;

/// Adds to a list of diagnostics, saying nothing twice about one line.
class Reporter {
public:
    explicit Reporter(Diagnostics& diagnostics);

    template <class... Values>
    void warning(Position at, fmt::format_string<const Values&...> text, const Values&... values) {
        add(Severity::Warning, at, pattern_of(text), fmt::make_format_args(values...));
    }

    template <class... Values>
    void error(Position at, fmt::format_string<const Values&...> text, const Values&... values) {
        add(Severity::Error, at, pattern_of(text), fmt::make_format_args(values...));
    }

    /// Adds an error and throws `InputError` with everything so far.
    [[noreturn]] void stop(Position at, std::string message);

    [[nodiscard]] std::size_t errors() const { return errors_; }

private:
    /// fmt 9 has only the conversion, which fmt 12 deprecates.
    static fmt::string_view pattern_of(const auto& text) {
#if FMT_VERSION < 100000
        return text;
#else
        return text.get();
#endif
    }

    void add(Severity severity, Position at, fmt::string_view text, fmt::format_args values);

    Diagnostics& diagnostics_;
    std::size_t errors_;
    /// Repeated errors are not shown, but formatting them takes time, so they count towards the
    /// limit too.
    std::size_t repeated_errors_ = 0;
};

/// In quotation marks, and cut short if it is long.
[[nodiscard]] std::string quote(std::string_view text);

}  // namespace rulewright::puzzlescript
