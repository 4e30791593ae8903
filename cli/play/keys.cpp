#include "cli/play/keys.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rulewright::cli {
namespace {

struct Binding {
    Move move;
    std::string_view word;
    std::string_view letters;
    std::optional<Key> other;
};

constexpr Binding bindings[] = {
    {Move::Up, "up", "w", Key::Up},
    {Move::Down, "down", "s", Key::Down},
    {Move::Left, "left", "a", Key::Left},
    {Move::Right, "right", "d", Key::Right},
    {Move::Action, "action", "x ", Key::Enter},
    {Move::Wait, "wait", "."},
    {Move::Undo, "undo", "zu"},
    {Move::Restart, "restart", "r"},
};

const Binding* binding_of(Move move) {
    const Binding* binding = std::ranges::find(bindings, move, &Binding::move);
    return binding == std::end(bindings) ? nullptr : binding;
}

}  // namespace

std::optional<Move> move_of(Key key) {
    for (const Binding& binding : bindings) {
        const auto is_key = [key](char letter) { return Key{letter} == key; };
        if (key == binding.other || std::ranges::any_of(binding.letters, is_key))
            return binding.move;
    }
    return std::nullopt;
}

std::string move_words(Move move, std::span<const MoveInfo> known) {
    const auto info = std::ranges::find(known, move, &MoveInfo::move);
    if (info != known.end() && !info->meaning.empty()) return info->meaning;
    const Binding* binding = binding_of(move);
    return binding != nullptr ? std::string(binding->word) : format_move(move);
}

std::string key_help(std::span<const MoveInfo> known) {
    const auto has = [&](Move move) {
        return std::ranges::count(known, move, &MoveInfo::move) > 0;
    };
    std::string help = has(Move::Right) ? "Arrows move" : "Arrows, Enter choose";
    if (has(Move::Action)) help += fmt::format("  X {}", move_words(Move::Action, known));
    if (has(Move::Wait)) help += fmt::format("  . {}", move_words(Move::Wait, known));
    return help + "  Z undo  R restart  H hint  N/P level  V view  Q quit";
}

}  // namespace rulewright::cli
