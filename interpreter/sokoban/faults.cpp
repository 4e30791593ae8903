#include "interpreter/sokoban/faults.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

LevelFaults check_boards(const Source& source, const Collection& collection, LevelId first,
                         bool lenient, Diagnostics& diagnostics) {
    constexpr std::size_t most_reported = 100;
    LevelFaults faults;
    Diagnostics found;
    // The level of each error in `found`.
    std::vector<LevelId> reported;
    for (std::size_t i = 0; i < collection.boards.size(); ++i) {
        const Board& board = collection.boards[i];
        const auto level = make_id<LevelId>(index(first) + i);
        const std::optional<Fault> fault =
            board.error ? Fault{{}, "cannot be read: " + board.error->message}
                        : find_fault(to_layout(board));
        if (!fault) continue;
        Diagnostic error{
            .at = board.error ? board.error->at
                              : Position{board.rows[static_cast<std::size_t>(fault->at.y)].line, 1},
            .message = fmt::format("level {} {}", level_number(level), fault->message)};
        const bool playable = lenient && fault->playable;
        if (found.size() < most_reported || (faults.empty() && !playable)) {
            found.push_back(error);
            reported.push_back(level);
        }
        error.file = source.name;
        if (!playable) faults.emplace(level, std::move(error));
    }
    const std::size_t warnings = std::min(collection.warnings.size(), most_reported);
    std::copy_n(collection.warnings.begin(), warnings, std::back_inserter(found));
    // Only the reported faults get their lines quoted, since a huge file may have nothing but
    // faults.
    source.annotate(found);
    for (std::size_t i = 0; i < reported.size(); ++i) {
        if (faults.contains(reported[i])) faults[reported[i]] = found[i];
    }
    diagnostics.insert(diagnostics.end(), found.begin(), found.end());
    return faults;
}

bool has_proper_board(const Source& source) {
    try {
        return std::ranges::any_of(parse_collection(source).boards, [](const Board& board) {
            return !find_fault(to_layout(board));
        });
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace rulewright::sokoban
