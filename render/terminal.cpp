#include "render/terminal.hpp"

#include <langinfo.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cctype>
#include <clocale>
#include <cmath>
#include <csignal>
#include <utility>

#include "grammar/diagnostic.hpp"

// Without this, ncurses' macros would rename every `move` and `erase` in this folder's unity build.
#define NCURSES_NOMACROS
#include <curses.h>

// ncurses sets the terminal's modes, knows its codes and reads its keys. The rows are written
// here, because ncurses would round a game's palette to 256 colours on almost every terminal.
namespace rulewright {
namespace {

constexpr std::array fatal_signals{SIGINT,  SIGTERM, SIGHUP, SIGQUIT, SIGPIPE,
                                   SIGABRT, SIGSEGV, SIGBUS, SIGFPE,  SIGILL};

/// What is needed to restore the terminal after a signal. It is global because a signal handler can
/// reach nothing else, and cannot call ncurses.
struct SignalState {
    termios modes{};
    std::string codes;
    std::array<struct sigaction, fatal_signals.size()> earlier_actions{};
    volatile std::sig_atomic_t resumed = 0;
} signal_state;

void restore_and_end(int signal) {
    tcsetattr(STDIN_FILENO, TCSANOW, &signal_state.modes);
    [[maybe_unused]] const auto written =
        write(STDOUT_FILENO, signal_state.codes.data(), signal_state.codes.size());
    if (signal == SIGINT) _exit(128 + SIGINT);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

/// A terminfo code without its delays, which only hardware terminals need. Empty if the terminal
/// lacks the code.
std::string without_delays(const char* code) {
    std::string text = code != nullptr ? code : "";
    for (std::size_t at = text.find("$<"); at != std::string::npos; at = text.find("$<")) {
        text.erase(at, text.find('>', at) - at + 1);
    }
    return text;
}

std::string terminal_code(const char* name) {
    return without_delays(tigetstr(name));
}

std::string cursor_to_row(int row) {
    return without_delays(tiparm(tigetstr("cup"), row, 0));
}

void catch_fatal_signals() {
    signal_state.codes = terminal_code("sgr0") + cursor_to_row(LINES - 1) + terminal_code("cnorm") +
                         terminal_code("rmkx") + terminal_code("rmcup");
    struct sigaction action{};
    action.sa_handler = restore_and_end;
    for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
        sigaction(fatal_signals[i], &action, &signal_state.earlier_actions[i]);
    }
    // ncurses handles suspension itself, but comes back with an empty screen.
    std::signal(SIGCONT, [](int) { signal_state.resumed = 1; });
}

constexpr int escape_byte = 27;

/// Reads up to the last byte of a sequence that began with `ESC [` or `ESC O` (ECMA-48, 5.4).
Key read_control_sequence() {
    int byte = wgetch(stdscr);
    // Terminals send the arrows in two ways, and their descriptions list only one.
    switch (byte) {
        case 'A': return Key::Up;
        case 'B': return Key::Down;
        case 'C': return Key::Right;
        case 'D': return Key::Left;
        case '[': byte = wgetch(stdscr); break;  // the Linux console's function keys
        default: break;
    }
    while (byte >= ' ' && byte < '@') byte = wgetch(stdscr);
    // A sequence that lacks a last byte, as some of rxvt do, may run into the next.
    if (byte == escape_byte) ungetch(byte);
    return Key::Other;
}

/// Reads up to the end of a terminal's report, which is BEL or `ESC \`.
void skip_control_string() {
    for (int byte = 0; byte != ERR && byte != '\a';) {
        byte = wgetch(stdscr);
        if (byte == escape_byte && wgetch(stdscr) == '\\') return;
    }
}

/// ncurses hands over a sequence that it does not know byte by byte. It is one key, and only an
/// escape byte that nothing follows is the Escape key.
Key read_after_escape() {
    constexpr int milliseconds_between_bytes = 100;
    wtimeout(stdscr, milliseconds_between_bytes);
    int byte = wgetch(stdscr);
    // Alt puts a further escape byte in front.
    while (byte == escape_byte) byte = wgetch(stdscr);
    if (byte == ERR) return Key::Escape;
    if (byte == '[' || byte == 'O') return read_control_sequence();
    if (byte == ']' || byte == 'P' || byte == '_' || byte == '^' || byte == 'X')
        skip_control_string();
    return Key::Other;
}

}  // namespace

Terminal::Terminal(bool colour) {
    if (isatty(STDOUT_FILENO) == 0 || tcgetattr(STDIN_FILENO, &signal_state.modes) != 0) {
        throw InputError("playing needs a terminal for input and output; `run` works without one");
    }
    std::setlocale(LC_CTYPE, "");
    screen_ = newterm(nullptr, stdout, stdin);
    if (screen_ != nullptr && terminal_code("cup").empty()) {
        endwin();
        delscreen(std::exchange(screen_, nullptr));
    }
    if (screen_ == nullptr) {
        throw InputError(
            "cannot draw on this kind of terminal; set TERM, as in TERM=xterm-256color");
    }
    catch_fatal_signals();
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, true);
    set_escdelay(50);
    curs_set(0);
    wrefresh(stdscr);

    const int palette = tigetnum("colors");
    const Colours best = terminal_colours();
    if (colour && palette > 0 && (palette >= 256 || best == Colours::Exact))
        display_.colours = best;
    display_.unicode = std::string_view(nl_langinfo(CODESET)) == "UTF-8";
}

Terminal::~Terminal() {
    endwin();
    for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
        sigaction(fatal_signals[i], &signal_state.earlier_actions[i], nullptr);
    }
    delscreen(screen_);
}

Display Terminal::display() const {
    // Writing to the last column makes some terminals wrap or scroll.
    return {{std::max(1, COLS - 1), LINES}, display_.colours, display_.unicode};
}

void Terminal::show(const std::vector<Letters>& rows) {
    std::string text;
    if (std::exchange(signal_state.resumed, 0) != 0) shown_.clear();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (row < shown_.size() && rows[row] == shown_[row]) continue;
        Letters letters = rows[row];
        for (Letter& letter : letters) {
            if (!display_.unicode && letter.glyph > U'~') letter.glyph = U'?';
        }
        text += cursor_to_row(static_cast<int>(row)) + letters_text(letters, display_.colours) +
                terminal_code("el");
    }
    shown_ = rows;
    std::fwrite(text.data(), 1, text.size(), stdout);
    std::fflush(stdout);
}

std::optional<Key> Terminal::read_key(Seconds patience) {
    wtimeout(stdscr, std::max(0, static_cast<int>(std::ceil(patience.count() * 1000))));
    switch (const int key = wgetch(stdscr)) {
        case KEY_UP: return Key::Up;
        case KEY_DOWN: return Key::Down;
        case KEY_LEFT: return Key::Left;
        case KEY_RIGHT: return Key::Right;
        case KEY_ENTER:
        case '\n': return Key::Enter;
        case escape_byte: return read_after_escape();
        case KEY_RESIZE:
            wrefresh(stdscr);
            shown_.clear();
            return std::nullopt;
        case ERR: {
            pollfd input{.fd = STDIN_FILENO};
            if (poll(&input, 1, 0) > 0) throw InputError("the terminal has gone");
            return std::nullopt;
        }
        default: return key <= '~' ? Key{std::tolower(key)} : Key::Other;
    }
}

}  // namespace rulewright
