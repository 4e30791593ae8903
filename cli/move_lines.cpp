#include "cli/move_lines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/text.hpp"

namespace rulewright::cli {

std::string numbered_move_lines(std::span<const Move> moves, std::span<const MoveInfo> known,
                                std::string_view indent) {
    std::string lines;
    for (const Move move : moves) {
        if (index(move) < first_numbered_move) continue;
        const auto info = std::ranges::find(known, move, &MoveInfo::move);
        lines += fmt::format("\n{}{} {}", indent, format_move(move),
                             info != known.end() ? printable(info->meaning) : "");
    }
    return lines;
}

}  // namespace rulewright::cli
