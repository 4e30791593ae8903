#pragma once

#include <atomic>
#include <chrono>
#include <cstdio>
#include <mutex>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "interpreter/budget.hpp"

namespace rulewright::cli {

/// On a terminal, unless `NO_COLOR` is set.
[[nodiscard]] bool wants_colour(std::FILE* stream);

/// A result, on standard output. Throws `InputError` if that cannot be written.
void print_line(std::string_view line);
void print_json(const nlohmann::ordered_json& object);

/// Columns as wide as they need, numbers to the right. The first row is the heading.
void print_table(const std::vector<std::vector<std::string>>& rows);

/// These go to standard error.
void report(const Diagnostics& diagnostics);
void note(std::string_view line);

/// "the time limit was reached (--time)".
[[nodiscard]] std::string describe_limit(Limit limit);

/// 1234567 as "1,234,567".
[[nodiscard]] std::string with_commas(std::uint64_t number);
/// "1 move", "2 moves".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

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

private:
    std::mutex mutex_;
    bool enabled_;
    bool visible_ = false;
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

}  // namespace rulewright::cli
