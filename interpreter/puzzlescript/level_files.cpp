#include "interpreter/puzzlescript/level_files.hpp"

#include <algorithm>
#include <iterator>

#include "grammar/puzzlescript/parser.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/puzzlescript/borrowed_levels.hpp"
#include "interpreter/puzzlescript/omissions.hpp"
#include "interpreter/sokoban/collection_game.hpp"
#include "interpreter/sokoban/levels_for.hpp"
#include "interpreter/sokoban/pushing.hpp"

namespace rulewright::puzzlescript {
namespace {

/// Reads a file as the text of a LEVELS section.
std::vector<Layout> own_levels(const Source& file, const PuzzleScriptGame& game,
                               Diagnostics& diagnostics) {
    std::vector<Layout> levels;
    try {
        const std::vector<syntax::Screen> screens = parse_screens(file.text, diagnostics);
        levels = compile_levels(screens, game.tree(), game.program(), diagnostics);
        if (!has_errors(diagnostics)) {
            warn_of_levels_without_player(game.program(), screens, levels, diagnostics);
        }
    } catch (const InputError& error) {
        diagnostics = error.diagnostics();
    }
    file.annotate(diagnostics);
    return levels;
}

/// A level of `#.*p` with one wrong glyph looks like a Sokoban board too. So a collection must also
/// have a proper board, or one of the characters that only collections are likely to have.
bool is_collection(const Source& file) {
    return looks_like_sokoban(file) && (file.text.find_first_of("$;|<") != std::string::npos ||
                                        sokoban::has_proper_board(file));
}

/// Gathers the levels of several files, adding to the game's legend as they require.
class LevelFiles {
public:
    LevelFiles(std::unique_ptr<PuzzleScriptGame> game, bool lenient, Diagnostics& diagnostics)
        : game_(std::move(game)), lenient_(lenient), diagnostics_(diagnostics) {}

    void add(const Source& file) {
        std::vector<Layout> levels = looks_like_puzzlescript(file) ? read_game(file) : read(file);
        if (levels.empty()) file.fail({}, "this file has no level");
        std::ranges::move(levels, std::back_inserter(levels_));
    }

    [[nodiscard]] std::shared_ptr<const Game> finish() {
        if (faults_.size() == levels_.size()) throw InputError(diagnostics_);
        const std::shared_ptr<const GridGame> rules = game_->with_levels(std::move(levels_));
        // Under other rules than pushing, only the game itself can say what wins.
        const bool disturbing = std::ranges::any_of(starting_solved_, [&](LevelId level) {
            Budget budget;
            return sokoban::as_puzzle(*rules, level, budget).has_value();
        });
        if (!disturbing && faults_.empty()) return rules;
        std::shared_ptr<const GridGame> script = rules;
        if (disturbing) script = sokoban::with_disturbing_rule(*rules->as_puzzlescript());
        return std::make_shared<sokoban::CollectionGame>(script, rules, std::move(faults_));
    }

private:
    std::vector<Layout> read_game(const Source& file) {
        Loaded lender = load_puzzlescript(file, {.lenient = lenient_});
        if (!lender.game) throw InputError(std::move(lender.diagnostics));
        // Its warnings are mostly about its rules, which are not played here.
        std::ranges::copy_if(
            lender.diagnostics, std::back_inserter(diagnostics_),
            [](const Diagnostic& found) { return found.severity == Severity::Error; });
        BorrowedLevels borrowed = borrow_levels(*game_, *lender.game->as_puzzlescript(), file);
        game_ = std::move(borrowed.game);
        return std::move(borrowed.levels);
    }

    /// A file is read in the game's own glyphs if it can be.
    std::vector<Layout> read(const Source& file) {
        Diagnostics found;
        std::vector<Layout> levels = own_levels(file, *game_, found);
        if (has_errors(found)) {
            if (!is_collection(file)) throw InputError(std::move(found));
            return read_collection(file);
        }
        std::ranges::move(found, std::back_inserter(diagnostics_));
        return levels;
    }

    std::vector<Layout> read_collection(const Source& file) {
        const sokoban::Collection collection = sokoban::parse_collection(file);
        const auto first = make_id<LevelId>(levels_.size());
        faults_.merge(sokoban::check_boards(file, collection, first, lenient_, diagnostics_));
        for (std::size_t i = 0; i < collection.boards.size(); ++i) {
            const auto level = make_id<LevelId>(index(first) + i);
            if (!faults_.contains(level) &&
                sokoban::to_puzzle(to_layout(collection.boards[i])).is_won())
                starting_solved_.push_back(level);
        }
        game_ = sokoban::with_every_glyph(*game_);
        return sokoban::levels_for(game_->program(), file, collection);
    }

    std::unique_ptr<PuzzleScriptGame> game_;
    bool lenient_;
    Diagnostics& diagnostics_;
    std::vector<Layout> levels_;
    sokoban::LevelFaults faults_;
    std::vector<LevelId> starting_solved_;
};

}  // namespace

std::shared_ptr<const Game> with_level_files(std::unique_ptr<PuzzleScriptGame> game,
                                             const LoadOptions& options, Diagnostics& diagnostics) {
    LevelFiles files(std::move(game), options.lenient, diagnostics);
    for (const Source& file : options.levels) files.add(file);
    return files.finish();
}

}  // namespace rulewright::puzzlescript
