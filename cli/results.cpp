#include "cli/results.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/text.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "search/solution_file.hpp"

namespace rulewright::cli {

Exit exit_of(Status status) {
    if (status == Status::Solved) return Exit::Done;
    return status == Status::Unsolvable ? Exit::ProvedNo : Exit::Undecided;
}

Exit exit_of(Limit limit) {
    return limit == Limit::Interrupt ? Exit::Interrupted : Exit::Undecided;
}

ReportLevel report_level(const Solution& solution) {
    ReportLevel level{.level = solution.level,
                      .status = std::string(status_name(solution.status)),
                      .tone = solution.status == Status::Unknown ? Tone::Undecided : Tone::Bad};
    if (solution.status == Status::Solved) {
        level.tone = Tone::Good;
        level.plays.push_back({.moves = solution.moves});
    }
    return level;
}

std::string source_to_copy(const Game& game) {
    const auto* script = dynamic_cast<const puzzlescript::PuzzleScriptGame*>(&game);
    return script != nullptr ? script->files("game").front().text : "";
}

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
