#pragma once

#include <array>
#include <string_view>

#include "interpreter/grid.hpp"

namespace rulewright {

/// The classes of Gomes, Ribeiro-Gomes and Barros.
enum class Viability {
    Viable,                      ///< whatever has been played, a win is still possible
    ViableWithUnreachableRooms,  ///< only for dungeons
    Nonviable,                   ///< some play wins, and some gets to where none does
    Inviable,                    ///< no play wins
    Unknown,
};

/// By `Viability`, without `Unknown`.
inline constexpr std::array<std::string_view, 4> viability_names{
    "viable", "viable-with-unreachable-rooms", "nonviable", "inviable"};

/// As it appears in JSON.
[[nodiscard]] constexpr std::string_view viability_name(Viability viability) {
    return viability == Viability::Unknown ? "unknown" : viability_names[index(viability)];
}

}  // namespace rulewright
