#include "search/restricted/restrictions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/diagnostic.hpp"
#include "grammar/text.hpp"

namespace rulewright {
namespace {

/// Normalises the text and puts a blank at each end, so that a substring search finds whole words
/// only.
std::string as_words(std::string_view text) {
    std::string words = ' ' + lower_case(trim(text)) + ' ';
    std::ranges::replace_if(
        words, [](char letter) { return letter == '-' || letter == '_' || letter == ','; }, ' ');
    return words;
}

Moves moves_meaning(std::string_view text, const WorldInfo& info) {
    const std::string words = as_words(text);
    const std::string singular =
        words.ends_with("s ") ? words.substr(0, words.size() - 2) + ' ' : words;
    Moves moves;
    for (const MoveInfo& move : info.moves) {
        const std::string meaning = as_words(move.meaning);
        if (meaning.find(words) != std::string::npos || meaning.find(singular) != std::string::npos)
            moves.push_back(move.move);
    }
    return moves;
}

/// Reads the text as move letters. Empty unless all of it is moves. The usual keys always count,
/// since a World need not list a key that does nothing in its game.
Moves moves_spelt(std::string_view text, const WorldInfo& info) {
    const auto known = [&](Move move) {
        return direction_of(move) || move == Move::Action || move == Move::Wait ||
               move == Move::Restart || std::ranges::count(info.moves, move, &MoveInfo::move) > 0;
    };
    try {
        const Moves moves = parse_moves(text);
        return std::ranges::all_of(moves, known) ? moves : Moves{};
    } catch (const InputError&) {
        return {};
    }
}

Moves moves_named(const std::string& text, const WorldInfo& info) {
    constexpr std::size_t shortest_word = 3;
    constexpr std::size_t most_listed = 20;
    Moves moves = trim(text).size() >= shortest_word ? moves_meaning(text, info) : Moves{};
    if (moves.empty()) moves = moves_spelt(text, info);
    if (!moves.empty()) return moves;
    std::string known;
    for (std::size_t i = 0; i < std::min(info.moves.size(), most_listed); ++i) {
        const MoveInfo& move = info.moves[i];
        known += (i == 0 ? "" : ", ") + format_move(move.move);
        if (!move.meaning.empty()) known += " (" + move.meaning + ")";
    }
    throw InputError(fmt::format("cannot leave out \"{}\": this game's moves are {}{}", text, known,
                                 info.moves.size() > most_listed ? "..." : ""));
}

}  // namespace

std::uint32_t cost_of(const WorldInfo& info, Move move) {
    const auto found = std::ranges::find(info.moves, move, &MoveInfo::move);
    return found == info.moves.end() ? 1 : static_cast<std::uint32_t>(found->cost);
}

Allowance::Allowance(const Restrictions& restrictions, const WorldInfo& info)
    : max_moves_(restrictions.max_moves), max_time_(restrictions.max_game_time) {
    const auto set_cost = [this](Move move, std::optional<std::uint32_t> cost) {
        if (index(move) >= costs_.size()) costs_.resize(index(move) + 1, 1);
        costs_[index(move)] = cost;
    };
    for (const MoveInfo& move : info.moves) set_cost(move.move, move.cost);
    for (const std::string& text : restrictions.without) {
        for (const Move move : moves_named(text, info)) set_cost(move, std::nullopt);
    }
}

std::optional<Spent> Allowance::after(Spent spent, Move move) const {
    const std::optional<std::uint32_t> time = cost(move);
    if (!time) return std::nullopt;
    if (max_moves_) {
        if (spent.moves >= *max_moves_) return std::nullopt;
        ++spent.moves;
    }
    if (max_time_) {
        if (*time > *max_time_ - spent.time) return std::nullopt;
        spent.time += *time;
    }
    return spent;
}

}  // namespace rulewright
