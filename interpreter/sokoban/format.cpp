#include <iterator>

#include "interpreter/formats.hpp"
#include "interpreter/sokoban/game.hpp"
#include "interpreter/sokoban/pushing.hpp"

namespace rulewright {
namespace sokoban {
namespace {

/// The levels of a PuzzleScript game, whose rules must be plain pushing.
Collection boards_of_game(const Source& file, bool lenient) {
    Loaded loaded = load_puzzlescript(file, {.lenient = lenient});
    if (!loaded.game) throw InputError(std::move(loaded.diagnostics));
    Collection collection{loaded.game->info().title, loaded.game->info().author};
    for (std::size_t i = 0; i < loaded.game->level_count(); ++i) {
        Budget budget;
        const std::optional<Puzzle> puzzle = as_puzzle(*loaded.game, make_id<LevelId>(i), budget);
        Board board = puzzle ? to_board(to_layout(*puzzle)) : Board{.rows = {{{glyph::wall}}}};
        if (!puzzle) board.error = {.message = "in its own game, its rules are not plain pushing"};
        collection.boards.push_back(std::move(board));
    }
    return collection;
}

}  // namespace
}  // namespace sokoban

bool looks_like_sokoban(const Source& source) {
    return sokoban::looks_like_collection(source.text);
}

Loaded load_sokoban(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    sokoban::Collection whole;
    sokoban::LevelFaults faults;
    for (const Source& file : options.levels.empty() ? std::span(&source, 1) : options.levels) {
        sokoban::Collection part = &file != &source && looks_like_puzzlescript(file)
                                       ? sokoban::boards_of_game(file, options.lenient)
                                       : sokoban::parse_collection(file);
        faults.merge(sokoban::check_boards(file, part, make_id<LevelId>(whole.boards.size()),
                                           options.lenient, loaded.diagnostics));
        if (whole.boards.empty()) {
            whole = std::move(part);
        } else {
            std::ranges::move(part.boards, std::back_inserter(whole.boards));
        }
    }
    if (faults.size() < whole.boards.size()) {
        loaded.game = std::make_shared<sokoban::SokobanGame>(whole, std::move(faults));
    }
    return loaded;
}

}  // namespace rulewright
