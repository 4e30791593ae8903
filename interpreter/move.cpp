#include "interpreter/move.hpp"

#include <fmt/format.h>

#include <cctype>
#include <charconv>

#include "grammar/diagnostic.hpp"
#include "grammar/text.hpp"

namespace rulewright {

Moves parse_moves(std::string_view text) {
    Moves moves;
    const char* const end = text.data() + text.size();
    for (const char* next = text.data(); next != end; ++next) {
        const auto letter = static_cast<unsigned char>(*next);
        if (std::isspace(letter) != 0 || letter == ',') continue;
        if (letter < first_numbered_move && std::isalpha(letter) != 0) {
            moves.push_back(static_cast<Move>(std::toupper(letter)));
            continue;
        }
        std::size_t number = 0;
        const auto [after, error] = std::from_chars(next + 1, end, number);
        if (letter != '[' || error != std::errc{} || after == end || *after != ']' ||
            number >= max_numbered_moves) {
            throw InputError(fmt::format(
                "move {} is \"{}\", which is no move: use U D L R, A (action), W (wait), "
                "Z (undo) or S (start over)",
                moves.size() + 1, to_utf8(to_code_points({next, end}).front())));
        }
        moves.push_back(numbered_move(number));
        next = after;
    }
    return moves;
}

std::string format_move(Move move) {
    if (index(move) < first_numbered_move) return {static_cast<char>(move)};
    return fmt::format("[{}]", index(move) - first_numbered_move);
}

std::string format_moves(std::span<const Move> moves) {
    std::string text;
    for (const Move move : moves) text += format_move(move);
    return text;
}

}  // namespace rulewright
