#include <algorithm>
#include <tuple>

#include "grammar/puzzlescript/exported_page.hpp"
#include "grammar/puzzlescript/headings.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/puzzlescript/anatomy/corrections.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/puzzlescript/level_files.hpp"
#include "interpreter/puzzlescript/omissions.hpp"

namespace rulewright {
namespace puzzlescript {
namespace {

/// Those about the whole file go last, since they mostly follow from the others.
void sort_by_place(Diagnostics& diagnostics) {
    std::ranges::sort(diagnostics, {}, [](const Diagnostic& diagnostic) {
        return std::tuple(diagnostic.at.line == 0, diagnostic.at,
                          std::string_view(diagnostic.message));
    });
}

std::shared_ptr<const Game> read_game(const Source& source, const LoadOptions& options,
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
    Corrections corrections;
    if (compiled) {
        corrections =
            read_corrections(source.text, options.settings, tree, compiled->program, diagnostics);
    }
    sort_by_place(diagnostics);
    if (!compiled) return nullptr;
    if (has_errors(diagnostics) && !options.lenient) {
        const auto last_error = std::ranges::find(diagnostics.rbegin(), diagnostics.rend(),
                                                  Severity::Error, &Diagnostic::severity);
        last_error->message += " (--lenient plays the game anyway)";
        return nullptr;
    }
    auto game = std::make_unique<PuzzleScriptGame>(std::move(tree), std::move(*compiled),
                                                   source.text, std::move(corrections));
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
    return puzzlescript::game_in_page(source.text) || puzzlescript::is_engine_page(source.text) ||
           puzzlescript::find_headings(source.text).size() > 2;
}

Loaded load_puzzlescript(const Source& source, const LoadOptions& options) {
    if (const std::optional<std::string> game = puzzlescript::game_in_page(source.text)) {
        return puzzlescript::load_text(decode_source(source.name, *game), options);
    }
    if (puzzlescript::is_web_page(source.text)) {
        source.fail({},
                    "this web page has no PuzzleScript source in it. Old exports hold only the "
                    "compiled game, and some pages fetch the game from elsewhere; give the game's "
                    "source text instead");
    }
    return puzzlescript::load_text(source, options);
}

}  // namespace rulewright
