#pragma once

#include <sys/types.h>
#include <termios.h>

#include <string>

#include "tests/support/workspace.hpp"

namespace rulewright::testing {

/// A shell command that runs on a terminal of its own, 80 by 24, in a workspace.
class PseudoTerminal {
public:
    PseudoTerminal(const Workspace& workspace, const std::string& command);
    ~PseudoTerminal();
    PseudoTerminal(const PseudoTerminal&) = delete;
    PseudoTerminal& operator=(const PseudoTerminal&) = delete;

    void type(const std::string& keys) const;
    void send_signal(int signal) const;

    /// Reads up to the end of the text. Throws, with what came instead, if it does not come.
    void expect(const std::string& text);

    /// Waits for the end. The status is as a shell gives it.
    [[nodiscard]] int finish();
    [[nodiscard]] bool modes_as_at_start() const;

private:
    int outside_ = -1;
    int inside_ = -1;
    pid_t child_ = 0;
    termios first_modes_{};
    std::string unread_;
};

}  // namespace rulewright::testing
