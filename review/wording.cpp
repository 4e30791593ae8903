#include "review/wording.hpp"

#include <fmt/format.h>

#include <cctype>

namespace rulewright {

std::string moves_text(std::size_t count) {
    return fmt::format("{} move{}", count, count == 1 ? "" : "s");
}

std::string list_text(std::vector<std::string> items, std::size_t most,
                      std::string_view last_joint) {
    if (items.size() > most) {
        const std::size_t more = items.size() - most + 1;
        items.resize(most);
        items.back() = fmt::format("{} more", more);
    }
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i > 0) text += i + 1 < items.size() ? ", " : fmt::format(" {} ", last_joint);
        text += items[i];
    }
    return text;
}

std::string level_numbers(std::span<const LevelId> levels) {
    std::string text;
    for (std::size_t first = 0; first < levels.size();) {
        std::size_t last = first;
        while (last + 1 < levels.size() && index(levels[last + 1]) == index(levels[last]) + 1)
            ++last;
        if (last == first + 1) last = first;
        text += fmt::format("{}{}", first > 0 ? ", " : "", level_number(levels[first]));
        if (last > first) text += fmt::format("-{}", level_number(levels[last]));
        first = last + 1;
    }
    return text;
}

std::string levels_text(std::span<const LevelId> levels) {
    constexpr std::size_t most_named = 10;
    if (levels.size() > most_named + 2) {
        return fmt::format("levels {} and {} more", level_numbers(levels.first(most_named)),
                           levels.size() - most_named);
    }
    return (levels.size() == 1 ? "level " : "levels ") + level_numbers(levels);
}

std::string piece_text(const GameInfo& game, Size size, Piece piece) {
    const Point at = size.point(piece.cell);
    return fmt::format("the {} at row {}, column {}", game.objects[index(piece.kind)].name,
                       at.y + 1, at.x + 1);
}

std::string capitalised(std::string text) {
    if (!text.empty())
        text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
    return text;
}

}  // namespace rulewright
