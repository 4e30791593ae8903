#pragma once

#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "grammar/output_file.hpp"
#include "interpreter/budget.hpp"

/// Flags that name a file to write. A file of another kind in its place is refused as the flag is
/// read, before any long work.
namespace rulewright::cli {

/// `--out`, for a command whose result is one text. Without it, or with `-`, standard output.
class OutFlag {
public:
    void add_to(const Command& command, OutputKind kind);

    void write(std::string_view text) const;

private:
    std::string path_ = "-";
    OutputKind kind_{};
};

/// `--report`.
class ReportFlag {
public:
    void add_to(const Command& command, const std::string& help);

    [[nodiscard]] bool given() const { return !path_.empty(); }
    /// Where the time is for the whole run: the limits of the work, which leave some for the page.
    [[nodiscard]] Limits before_report(Limits run) const;
    void write(std::string_view page) const;

private:
    std::string path_;
};

/// Writes a result's file, and tells the user if an old one was set aside.
void save_output(const std::string& path, OutputKind kind, std::string_view bytes);

}  // namespace rulewright::cli
