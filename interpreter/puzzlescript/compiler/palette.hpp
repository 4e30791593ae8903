#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interpreter/game_info.hpp"

namespace rulewright::puzzlescript::compiler {

/// Empty for `transparent`.
using Paint = std::optional<Colour>;

struct Palette {
    std::string_view name;
    /// 0xRRGGBB, in the order of `colour_names`.
    std::array<std::uint32_t, 21> colours;

    /// Reads a colour's name, `#rgb` or `#rrggbb`. Nothing if the text is no colour.
    [[nodiscard]] std::optional<Paint> paint(std::string_view text) const;
};

[[nodiscard]] const Palette& default_palette();

/// By name or by number. Null if there is none.
[[nodiscard]] const Palette* find_palette(std::string_view text);

[[nodiscard]] std::vector<std::string> palette_names();

}  // namespace rulewright::puzzlescript::compiler
