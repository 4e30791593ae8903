#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace rulewright {

/// A place in a file, counted from 1 in characters. Line 0 stands for the file as a whole.
struct Position {
    int line = 0;
    int column = 0;

    friend auto operator<=>(const Position&, const Position&) = default;
};

enum class Severity { Warning, Error };

struct Diagnostic {
    Severity severity = Severity::Error;
    Position at;
    std::string message;
    /// Parsers may leave these two to `Source::annotate`.
    std::string file;
    std::string source_line;
};

using Diagnostics = std::vector<Diagnostic>;

[[nodiscard]] bool has_errors(const Diagnostics& diagnostics);

/// `file:line:column: error: cause`, then the line with a caret. Safe to print on a terminal.
[[nodiscard]] std::string format_diagnostic(const Diagnostic& diagnostic, bool colour = false);

/// `; did you mean "crate"?` for the nearest of `known`, or nothing if none is near.
[[nodiscard]] std::string did_you_mean(std::string_view word, std::span<const std::string> known);

/// Input that cannot be used: a file, a flag or a request. The command line exits with 2.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message);
    explicit InputError(Diagnostics diagnostics);

    [[nodiscard]] const Diagnostics& diagnostics() const { return diagnostics_; }

private:
    Diagnostics diagnostics_;
};

}  // namespace rulewright
