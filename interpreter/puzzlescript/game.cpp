#include "interpreter/puzzlescript/game.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/puzzlescript/printer.hpp"
#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/puzzlescript/lanes/lane_world.hpp"
#include "interpreter/puzzlescript/plain/plain_play.hpp"
#include "interpreter/puzzlescript/plain/plain_world.hpp"

namespace rulewright::puzzlescript {
namespace {

void check_layout(const Program& program, const Layout& layout) {
    if (layout.size.width < 1 || layout.size.height < 1 ||
        layout.glyphs.size() != layout.size.area()) {
        throw InputError("a level must be a rectangle of at least one cell");
    }
    for (const Glyph glyph : layout.glyphs) {
        if (std::ranges::find(program.legend, glyph, &GlyphInfo::glyph) == program.legend.end()) {
            throw InputError(fmt::format("the legend has no \"{}\"", to_utf8(glyph)));
        }
    }
}

}  // namespace

syntax::Level level_syntax(const Layout& layout) {
    const std::string text = format_layout(layout);
    syntax::Level level;
    for (const std::string_view row : split_lines(text)) level.rows.push_back({std::string(row)});
    return level;
}

PuzzleScriptGame::PuzzleScriptGame(syntax::Tree tree, Compiled compiled)
    : tree_(std::make_shared<const syntax::Tree>(std::move(tree))),
      program_(std::make_shared<const Program>(std::move(compiled.program))),
      levels_(std::move(compiled.levels)),
      messages_(std::move(compiled.messages)) {}

std::vector<std::string> PuzzleScriptGame::messages_before(LevelId level) const {
    return index(level) < messages_.size() ? messages_[index(level)] : std::vector<std::string>{};
}

std::unique_ptr<World> PuzzleScriptGame::world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const {
    PlainEngine engine(program_, levels_.at(index(level)), options.seed);
    if (engine.start(budget) == Ending::TooLong) throw LimitReached(Limit::AgainTurns);
    for (const Move move : options.opening) {
        if (!engine.won()) engine.play(move, budget);
    }
    if (options.engine == Engine::Plain) return make_plain_world(engine, options);
    return make_lane_world(program_, engine, options, budget);
}

std::unique_ptr<Play> PuzzleScriptGame::play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const {
    return make_plain_play(program_, levels_.at(index(level)), options, budget);
}

std::unique_ptr<GridGame> PuzzleScriptGame::with_levels(std::vector<Layout> layouts) const {
    if (layouts.empty()) throw InputError("a game needs a level");
    for (const Layout& layout : layouts) check_layout(*program_, layout);
    auto game = std::make_unique<PuzzleScriptGame>(*this);
    game->levels_ = std::move(layouts);
    game->messages_.clear();
    game->levels_replaced_ = true;
    return game;
}

std::vector<TextFile> PuzzleScriptGame::files(const std::string& stem) const {
    return {{stem + ".txt", print(tree())}};
}

syntax::Tree PuzzleScriptGame::tree() const {
    syntax::Tree tree = *tree_;
    if (levels_replaced_) {
        tree.screens.clear();
        for (const Layout& layout : levels_) tree.screens.emplace_back(level_syntax(layout));
    }
    return tree;
}

std::unique_ptr<PuzzleScriptGame> make_game(syntax::Tree tree, Diagnostics& diagnostics) {
    std::optional<Compiled> compiled = compile(tree, diagnostics);
    if (!compiled || has_errors(diagnostics)) return nullptr;
    return std::make_unique<PuzzleScriptGame>(std::move(tree), std::move(*compiled));
}

}  // namespace rulewright::puzzlescript
