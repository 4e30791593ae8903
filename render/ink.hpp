#pragma once

#include <optional>
#include <string>
#include <vector>

#include "interpreter/game.hpp"

namespace rulewright {

/// One character on a terminal. An empty colour is the terminal's own.
struct Letter {
    /// Safe on a terminal.
    Glyph glyph = U' ';
    std::optional<Colour> colour;
    std::optional<Colour> behind;

    friend bool operator==(const Letter&, const Letter&) = default;
};

using Letters = std::vector<Letter>;

/// For what should not catch the eye, on dark and light terminals alike.
inline constexpr Colour faint_ink{128, 128, 128};

enum class Colours { None, Palette256, Exact };

/// `Exact` if `COLORTERM` promises it; otherwise the palette, which nearly every terminal has.
[[nodiscard]] Colours terminal_colours();

/// The letters as text, with escape codes for their colours. The terminal's own colours are
/// restored at the end.
[[nodiscard]] std::string letters_text(const Letters& letters, Colours colours);

}  // namespace rulewright
