#include "tests/cli/pseudo_terminal.hpp"

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utmp.h>

#include <array>
#include <chrono>
#include <csignal>
#include <stdexcept>
#include <utility>

namespace rulewright::testing {

PseudoTerminal::PseudoTerminal(const Workspace& workspace, const std::string& command) {
    const winsize size{.ws_row = 24, .ws_col = 80};
    if (openpty(&outside_, &inside_, nullptr, nullptr, &size) != 0) {
        throw std::runtime_error("cannot open a pseudo-terminal");
    }
    tcgetattr(inside_, &first_modes_);
    const std::string line = "cd '" + workspace.path("").string() + "' && PATH='" +
                             binary_path().parent_path().string() +
                             "':$PATH && unset NO_COLOR COLORTERM LINES COLUMNS && "
                             "exec env TERM=xterm-256color LC_ALL=C.UTF-8 " +
                             command;
    child_ = fork();
    if (child_ < 0) throw std::runtime_error("cannot start " + command);
    if (child_ > 0) return;
    close(outside_);
    login_tty(inside_);
    execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
    _exit(127);
}

PseudoTerminal::~PseudoTerminal() {
    if (child_ > 0) {
        kill(child_, SIGKILL);
        waitpid(child_, nullptr, 0);
    }
    close(inside_);
    close(outside_);
}

void PseudoTerminal::type(const std::string& keys) const {
    if (write(outside_, keys.data(), keys.size()) < 0) throw std::runtime_error("cannot type");
}

void PseudoTerminal::send_signal(int signal) const {
    if (child_ > 0) kill(child_, signal);
}

void PseudoTerminal::expect(const std::string& text) {
    // Only so that a failure ends.
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (unread_.find(text) == std::string::npos) {
        if (std::chrono::steady_clock::now() > deadline) {
            throw std::runtime_error("expected \"" + text + "\" but got: " + unread_);
        }
        pollfd output{.fd = outside_, .events = POLLIN};
        std::array<char, 4096> bytes{};
        const ssize_t count =
            poll(&output, 1, 1000) > 0 ? read(outside_, bytes.data(), bytes.size()) : 0;
        if (count > 0) unread_.append(bytes.data(), static_cast<std::size_t>(count));
    }
    unread_.erase(0, unread_.find(text) + text.size());
}

int PseudoTerminal::finish() {
    int status = 0;
    waitpid(std::exchange(child_, 0), &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

bool PseudoTerminal::modes_as_at_start() const {
    termios modes{};
    tcgetattr(outside_, &modes);
    return modes.c_lflag == first_modes_.c_lflag && modes.c_iflag == first_modes_.c_iflag &&
           modes.c_oflag == first_modes_.c_oflag;
}

}  // namespace rulewright::testing
