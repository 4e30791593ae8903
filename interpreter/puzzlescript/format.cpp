#include <algorithm>
#include <iterator>
#include <tuple>

#include "grammar/puzzlescript/exported_page.hpp"
#include "grammar/puzzlescript/headings.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/puzzlescript/omissions.hpp"
#include "interpreter/sokoban/game.hpp"
#include "interpreter/sokoban/levels_for.hpp"

namespace rulewright {
namespace puzzlescript {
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

/// A level of `#.*p` with one wrong glyph looks like a Sokoban board too, so a collection must
/// also have one of the characters that only collections are likely to have.
bool is_collection(const Source& file) {
    return file.text.find_first_of("$;|<") != std::string::npos && looks_like_sokoban(file);
}

/// A file is read in the game's own glyphs if it can be. Throws `InputError`.
std::unique_ptr<Game> with_level_files(std::unique_ptr<PuzzleScriptGame> game,
                                       const LoadOptions& options, Diagnostics& diagnostics) {
    std::vector<Layout> all;
    for (const Source& file : options.levels) {
        Diagnostics found;
        std::vector<Layout> levels = own_levels(file, *game, found);
        if (has_errors(found)) {
            if (!is_collection(file)) throw InputError(std::move(found));
            found.clear();
            const sokoban::Collection collection = sokoban::parse_collection(file);
            if (!sokoban::check_boards(file, collection, options.lenient, found)) {
                throw InputError(std::move(found));
            }
            game = sokoban::with_every_glyph(*game);
            levels = sokoban::levels_for(game->program(), file, collection);
        }
        if (levels.empty()) file.fail({}, "this file has no level");
        std::ranges::move(found, std::back_inserter(diagnostics));
        std::ranges::move(levels, std::back_inserter(all));
    }
    return game->with_levels(std::move(all));
}

/// Those about the whole file go last, since they mostly follow from the others.
void sort_by_place(Diagnostics& diagnostics) {
    std::ranges::sort(diagnostics, {}, [](const Diagnostic& diagnostic) {
        return std::tuple(diagnostic.at.line == 0, diagnostic.at,
                          std::string_view(diagnostic.message));
    });
}

std::unique_ptr<Game> read_game(const Source& source, const LoadOptions& options,
                                Diagnostics& diagnostics) {
    syntax::Tree tree = parse(source.text, diagnostics);
    std::optional<Compiled> compiled = options.levels.empty()
                                           ? compile(tree, diagnostics)
                                           : compile_for_other_levels(tree, diagnostics);
    // After an error, what seems left out may only be mistyped.
    if (compiled && !has_errors(diagnostics)) {
        warn_if_no_way_to_win(compiled->program, source.text, diagnostics);
        warn_if_action_is_off(compiled->program, tree, diagnostics);
        if (options.levels.empty()) {
            warn_of_levels_without_player(compiled->program, tree.screens, compiled->levels,
                                          diagnostics);
        }
    }
    sort_by_place(diagnostics);
    if (!compiled) return nullptr;
    if (has_errors(diagnostics) && !options.lenient) {
        const auto last_error = std::ranges::find(diagnostics.rbegin(), diagnostics.rend(),
                                                  Severity::Error, &Diagnostic::severity);
        last_error->message += " (--lenient plays the game anyway)";
        return nullptr;
    }
    auto game = std::make_unique<PuzzleScriptGame>(std::move(tree), std::move(*compiled));
    if (options.levels.empty()) return game;
    return with_level_files(std::move(game), options, diagnostics);
}

Loaded load_text(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    try {
        loaded.game = read_game(source, options, loaded.diagnostics);
    } catch (const InputError& error) {
        loaded.diagnostics = error.diagnostics();
    }
    source.annotate(loaded.diagnostics);
    return loaded;
}

}  // namespace
}  // namespace puzzlescript

bool looks_like_puzzlescript(const Source& source) {
    // A heading or two could be titles in a collection of levels.
    return puzzlescript::game_in_page(source.text) ||
           puzzlescript::find_headings(source.text).size() > 2;
}

Loaded load_puzzlescript(const Source& source, const LoadOptions& options) {
    if (const std::optional<std::string> game = puzzlescript::game_in_page(source.text)) {
        return puzzlescript::load_text(decode_source(source.name, *game), options);
    }
    return puzzlescript::load_text(source, options);
}

}  // namespace rulewright
