#include "cli/console.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <system_error>

namespace rulewright::cli {
namespace {

std::atomic<bool> interrupted;
std::atomic<std::int64_t> first_signal_at;

/// Programs such as `timeout` and `mpirun` send one request to stop as several signals, and have
/// SIGKILL for when they mean more. So only a person who presses Ctrl-C again, after waiting, skips
/// the saving of finished work.
void on_stop_signal(int signal, siginfo_t* sent, void* /*context*/) {
    using std::chrono::milliseconds;
    constexpr milliseconds least_wait(1000);
    const auto now = std::chrono::duration_cast<milliseconds>(
        std::chrono::steady_clock::now().time_since_epoch());
    std::int64_t first = 0;
    const bool is_first = first_signal_at.compare_exchange_strong(first, now.count());
    interrupted = true;
    const bool typed = sent->si_code == SI_KERNEL;
    if (is_first || !typed || now - milliseconds(first) < least_wait) return;
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

bool is_terminal(std::FILE* stream) {
    const char* kind = std::getenv("TERM");
    return isatty(fileno(stream)) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

bool looks_numeric(const std::string& text) {
    return text.find_first_not_of("0123456789.,%x-+~ ") == std::string::npos;
}

}  // namespace

bool wants_colour(std::FILE* stream) {
    const char* no_colour = std::getenv("NO_COLOR");
    return is_terminal(stream) && (no_colour == nullptr || *no_colour == '\0');
}

void print_line(std::string_view line) {
    std::fwrite(line.data(), 1, line.size(), stdout);
    if (std::fputc('\n', stdout) == EOF || std::fflush(stdout) != 0) {
        throw InputError("cannot write the results: " + std::generic_category().message(errno));
    }
}

void print_json(const api::Json& object) {
    print_line(object.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace));
}

void print_json_lines(const std::vector<api::Json>& lines) {
    for (const api::Json& line : lines) print_json(line);
}

void print_table(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths(rows.front().size());
    std::vector<bool> numeric(widths.size(), true);
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], display_width(printable(row[column])));
            if (&row != rows.data() && !looks_numeric(row[column])) numeric[column] = false;
        }
    }
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string text = printable(row[column]);
            const std::string padding(widths[column] - display_width(text), ' ');
            line += (numeric[column] ? padding + text : text + padding) + "  ";
        }
        print_line(line.substr(0, line.find_last_not_of(' ') + 1));
    }
}

void report(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        note(format_diagnostic(diagnostic, wants_colour(stderr)));
    }
}

void note(std::string_view line) {
    std::fputs((std::string(line) + '\n').c_str(), stderr);
}

void show_notes(const api::CallResult& result) {
    for (const std::string& line : result.notes) note(line);
}

const std::atomic<bool>& interrupt_flag() {
    if (interrupted) return interrupted;
    struct sigaction action{};
    action.sa_sigaction = on_stop_signal;
    action.sa_flags = SA_SIGINFO | SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
    return interrupted;
}

ProgressLine::ProgressLine() : enabled_(is_terminal(stderr)) {}

bool ProgressLine::due() {
    if (!enabled_) return false;
    const std::scoped_lock lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    if (now - last_ < std::chrono::milliseconds(100)) return false;
    last_ = now;
    return true;
}

void ProgressLine::show(std::string_view line) {
    if (!enabled_) return;
    const std::scoped_lock lock(mutex_);
    winsize window{};
    ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
    std::u32string letters = to_code_points(printable(line));
    // A line that wraps cannot be rewritten in place.
    while (window.ws_col > 0 && display_width(to_utf8(letters)) >= window.ws_col)
        letters.pop_back();
    std::fputs(("\r" + to_utf8(letters) + "\x1b[K").c_str(), stderr);
    visible_ = true;
}

void ProgressLine::clear() {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(visible_, false)) std::fputs("\r\x1b[K", stderr);
}

api::OnFault ProgressLine::fault_reporter() {
    return [this](const Diagnostics& faults) {
        clear();
        report(faults);
    };
}

api::OnJob ProgressLine::level_counter() {
    return [this](std::size_t number, std::size_t count) {
        if (due()) show(fmt::format("level {} of {}", number, count));
    };
}

}  // namespace rulewright::cli
