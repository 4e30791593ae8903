#pragma once

#include <atomic>
#include <chrono>
#include <cstdio>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "api/result.hpp"
#include "api/text.hpp"

namespace rulewright::cli {

using api::counted;
using api::describe_limit;
using api::with_commas;

/// On a terminal, unless `NO_COLOR` is set.
[[nodiscard]] bool wants_colour(std::FILE* stream);

/// A result, on standard output. Throws `InputError` if that cannot be written.
void print_line(std::string_view line);
void print_json(const api::Json& object);
void print_json_lines(const std::vector<api::Json>& lines);

/// Columns as wide as they need, numbers to the right. The first row is the heading.
void print_table(const std::vector<std::vector<std::string>>& rows);

/// These go to standard error.
void report(const Diagnostics& diagnostics);
void note(std::string_view line);
void show_notes(const api::CallResult& result);

/// From the first call on, Ctrl-C and SIGTERM set this flag. Ctrl-C again, a second or more
/// later, ends the program.
[[nodiscard]] const std::atomic<bool>& interrupt_flag();

/// One line on standard error that is rewritten in place, on a terminal only. Thread-safe.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine() { clear(); }
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    /// Whether it is time to `show` again, which spares building lines that no one would see.
    [[nodiscard]] bool due();
    void show(std::string_view line);
    /// Call before printing anything else.
    void clear();

    /// Callbacks for a call's options. They clear the line and report faults, and show which level
    /// is being worked on.
    [[nodiscard]] api::OnFault fault_reporter();
    [[nodiscard]] api::OnJob level_counter();

private:
    std::mutex mutex_;
    bool enabled_;
    bool visible_ = false;
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

}  // namespace rulewright::cli
