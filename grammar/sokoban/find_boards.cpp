#include "grammar/sokoban/find_boards.hpp"

#include <algorithm>
#include <cctype>

namespace rulewright::sokoban {
namespace {

bool is_surely_drawn(const Line& line) {
    return line.kind == Line::Kind::Row || line.kind == Line::Kind::Pieces;
}

bool may_be_drawn(const Line& line) {
    return is_surely_drawn(line) || line.kind == Line::Kind::Doubtful;
}

/// Words in a frame of `#` make a banner, whereas a mistyped row has only a stray letter or two.
bool has_words(const Line& line) {
    constexpr int shortest_word = 3;
    int letters = 0;
    for (const char byte : line.text) {
        const auto code = static_cast<unsigned char>(byte);
        const bool is_piece = std::string_view("pPbB").find(byte) != std::string_view::npos;
        if (code < 0x80 && std::isalpha(code) == 0) letters = 0;
        if (std::isalpha(code) != 0 && !is_piece && ++letters == shortest_word) return true;
    }
    return false;
}

bool draws_any(Lines lines, std::string_view characters) {
    return std::ranges::any_of(lines, [&](const Line& line) {
        return line.text.find_first_of(characters) != std::string_view::npos && !has_words(line);
    });
}

bool draws_player(Lines lines) {
    return draws_any(lines, "@+pP");
}

bool has_several_rows(const Line& line) {
    return line.text.find('|') < line.text.find_last_not_of("| \t");
}

/// The longest runs of lines that pass the test.
std::vector<Lines> runs_of(Lines lines, bool (*test)(const Line&)) {
    std::vector<Lines> runs;
    for (auto first = std::ranges::find_if(lines, test); first != lines.end();) {
        runs.emplace_back(first, std::find_if_not(first, lines.end(), test));
        first = std::find_if(runs.back().end(), lines.end(), test);
    }
    return runs;
}

/// Splits a run of lines into boards, which need no blank line between them. It cuts at the
/// doubtful lines, or else between lines that each hold several rows, if that gives two or more
/// parts with a player.
std::vector<Lines> drawings_in(Lines run) {
    std::vector<Lines> parts = runs_of(run, is_surely_drawn);
    if (parts.empty() || std::ranges::count_if(parts, draws_player) > 1) return parts;
    const Lines whole(parts.front().begin(), parts.back().end());
    parts.clear();
    if (std::ranges::all_of(whole, has_several_rows)) {
        for (const Line& line : whole) parts.emplace_back(&line, 1);
    }
    return std::ranges::count_if(parts, draws_player) > 1 ? parts : std::vector{whole};
}

}  // namespace

std::vector<Lines> find_boards(Lines lines, Diagnostics& warnings) {
    std::vector<Lines> boards;
    for (const Lines run : runs_of(lines, may_be_drawn)) {
        for (const Lines drawing : drawings_in(run)) {
            if (std::ranges::count(drawing, Line::Kind::Row, &Line::kind) == 0) continue;
            const bool tall = drawing.size() > 1 || has_several_rows(drawing.front());
            const bool walled = draws_any(drawing, "#");
            // Lines of `#` or `*` may also be rulers between notes, so a board needs more evidence
            // than that.
            if (tall && walled ? draws_any(drawing, ".$*@+pPbB")
                               : (tall || walled) && draws_player(drawing)) {
                boards.push_back(drawing);
            } else if (tall && walled) {
                warnings.push_back({Severity::Warning,
                                    {drawing.front().number, 1},
                                    "these rows have no player, box or goal, so they are taken "
                                    "for decoration and not counted as a level"});
            }
        }
    }
    return boards;
}

}  // namespace rulewright::sokoban
