#pragma once

#include <optional>
#include <string>
#include <vector>

#include "render/ink.hpp"

struct screen;  // NOLINT(readability-identifier-naming): ncurses' SCREEN

namespace rulewright {

/// A character in lower case, as in `Key{'q'}`, or one of these.
enum class Key : int {
    Enter = '\r',
    Escape = 27,
    Up = -1,
    Down = -2,
    Left = -3,
    Right = -4,
    Other = -5
};

/// What a terminal can show.
struct Display {
    Size size;
    Colours colours = Colours::None;
    bool unicode = false;
};

/// The whole terminal, for as long as the object lasts. It is also given back if a signal ends or
/// suspends the program. There can be only one at a time.
class Terminal {
public:
    /// Throws `InputError` unless standard input and output are a terminal that can be drawn on.
    explicit Terminal(bool colour);
    ~Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    [[nodiscard]] Display display() const;

    /// Rows from the top, none wider than the display.
    void show(const std::vector<Letters>& rows);

    /// Empty if none comes in time, or if the terminal must be drawn again. Throws `InputError`
    /// if the terminal has gone.
    [[nodiscard]] std::optional<Key> read_key(Seconds patience);

private:
    screen* screen_ = nullptr;
    Display display_;
    std::vector<Letters> shown_;
};

}  // namespace rulewright
