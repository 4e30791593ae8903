#include "interpreter/puzzlescript/game.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "grammar/puzzlescript/glyphs.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "grammar/puzzlescript/revise.hpp"
#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/puzzlescript/anatomy/analyse.hpp"
#include "interpreter/puzzlescript/decoration/reduction.hpp"
#include "interpreter/puzzlescript/lanes/lane_world.hpp"
#include "interpreter/puzzlescript/plain/plain_play.hpp"
#include "interpreter/puzzlescript/plain/plain_world.hpp"
#include "interpreter/puzzlescript/relaxation/winnable.hpp"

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

/// The file that a game was read from.
struct PuzzleScriptGame::Written {
    std::string text;
    std::shared_ptr<const syntax::Tree> tree;
    Corrections corrections;
};

PuzzleScriptGame::PuzzleScriptGame(syntax::Tree tree, Compiled compiled)
    : PuzzleScriptGame(std::move(tree), std::move(compiled), "", {}) {}

PuzzleScriptGame::PuzzleScriptGame(syntax::Tree tree, Compiled compiled, std::string text,
                                   Corrections corrections)
    : tree_(std::make_shared<const syntax::Tree>(std::move(tree))),
      program_(std::make_shared<const Program>(std::move(compiled.program))),
      reducer_(std::make_shared<const decoration::Reducer>(program_)),
      levels_(std::move(compiled.levels)),
      messages_(std::move(compiled.messages)) {
    written_ =
        std::make_shared<const Written>(Written{std::move(text), tree_, std::move(corrections)});
}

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
    return make_lane_world(reducer_->reduce(engine.situation(), options, budget), engine.won(),
                           options, budget);
}

bool PuzzleScriptGame::may_be_won(LevelId level, std::span<const RuleId> banned,
                                  Budget& budget) const {
    // What is taken on trial concerns only how many turns there are and how draws fall, and the
    // relaxation allows for all of those.
    const WorldOptions options{.reduce = true, .track_rules = true, .reduce_on_trial = true};
    PlainEngine engine(program_, levels_.at(index(level)), options.seed);
    if (engine.start(budget) != Ending::Settled || engine.won()) return true;
    const decoration::ReducedLevel reduced = reducer_->reduce(engine.situation(), options, budget);
    return reduced.omits_rerolls ||
           relaxation::may_be_won(*reduced.program, reduced.start, banned, budget);
}

std::unique_ptr<Play> PuzzleScriptGame::play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const {
    return make_plain_play(program_, levels_.at(index(level)), options, budget);
}

Anatomy PuzzleScriptGame::anatomy() const {
    return analyse(*this, written_->text, *tree_, *program_, written_->corrections);
}

std::unique_ptr<GridGame> PuzzleScriptGame::without_rules(std::span<const RuleId> rules) const {
    auto program = std::make_shared<Program>(*program_);
    for (Phase* phase : {&program->early, &program->late}) {
        for (Block& block : *phase) {
            for (Group& group : block.groups) {
                std::erase_if(group.rules, [&](const Rule& rule) {
                    return std::ranges::count(rules, rule.source) > 0;
                });
            }
        }
    }
    auto game = std::make_unique<PuzzleScriptGame>(*this);
    game->program_ = program;
    game->reducer_ = std::make_shared<const decoration::Reducer>(program);
    return game;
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

std::unique_ptr<GridGame> PuzzleScriptGame::with_level_after(LevelId level, Layout layout) const {
    if (levels_replaced_) return GridGame::with_level_after(level, std::move(layout));
    check_layout(*program_, layout);
    auto tree = std::make_shared<syntax::Tree>(*tree_);
    std::size_t levels = 0;
    const auto source = std::ranges::find_if(tree->screens, [&](const syntax::Screen& screen) {
        return std::holds_alternative<syntax::Level>(screen) && levels++ == index(level);
    });
    if (source == tree->screens.end()) throw InputError("the game has no such level");
    tree->screens.insert(source + 1, written_level(layout));
    auto game = std::make_unique<PuzzleScriptGame>(*this);
    const auto place = static_cast<std::ptrdiff_t>(level_number(level));
    game->tree_ = std::move(tree);
    game->levels_.insert(game->levels_.begin() + place, std::move(layout));
    game->messages_.emplace(game->messages_.begin() + place);
    return game;
}

std::vector<TextFile> PuzzleScriptGame::files(const std::string& stem) const {
    syntax::Tree tree = *tree_;
    if (levels_replaced_) {
        tree.screens.clear();
        for (const Layout& layout : levels_) tree.screens.emplace_back(written_level(layout));
    }
    return {{stem + ".txt", text_of(tree)}};
}

std::string PuzzleScriptGame::canonical_text() const {
    return print(tree()) + written_->corrections.spelling;
}

std::string PuzzleScriptGame::text_of(const syntax::Tree& tree) const {
    syntax::Tree spelt = tree;
    spell_out_glyphs(spelt);
    return written_->text.empty() ? print(spelt) : revise(written_->text, *written_->tree, spelt);
}

syntax::Level PuzzleScriptGame::written_level(const Layout& layout) const {
    syntax::Level level = level_syntax(layout);
    const Glyphs glyphs(*tree_);
    for (syntax::Word& row : level.rows) row.text = glyphs.spelt_out(row.text);
    const auto same_row = [](const syntax::Word& written, const syntax::Word& lower) {
        return written.text.size() == lower.text.size() && lower_case(written.text) == lower.text;
    };
    // The legend's spelling counts for less than any level's.
    std::map<char32_t, std::size_t> uses;
    for (const syntax::LegendEntry& entry : tree_->legend) {
        const std::u32string name = to_code_points(entry.name.text);
        if (name.size() == 1) uses[name.front()] = 1;
    }
    for (const syntax::Screen& screen : tree_->screens) {
        const auto* own = std::get_if<syntax::Level>(&screen);
        if (own == nullptr) continue;
        if (std::ranges::equal(own->rows, level.rows, same_row)) return *own;
        for (const syntax::Word& row : own->rows) {
            for (const char32_t letter : to_code_points(row.text)) uses[letter] += 2;
        }
    }
    std::map<char32_t, char32_t> spellings;
    for (const auto& [letter, count] : uses) {
        const std::u32string lower = to_code_points(lower_case(to_utf8(letter)));
        char32_t& spelling = spellings.try_emplace(lower.front(), letter).first->second;
        if (count > uses.at(spelling)) spelling = letter;
    }
    for (syntax::Word& row : level.rows) {
        std::u32string letters = to_code_points(row.text);
        for (char32_t& letter : letters)
            letter = spellings.try_emplace(letter, letter).first->second;
        row.text = to_utf8(letters);
    }
    return level;
}

std::unique_ptr<PuzzleScriptGame> PuzzleScriptGame::revised(const syntax::Tree& tree) const {
    std::string text = text_of(tree);
    Diagnostics diagnostics;
    syntax::Tree parsed = parse(text, diagnostics);
    std::optional<Compiled> compiled = compile(parsed, diagnostics);
    if (!compiled || has_errors(diagnostics)) return nullptr;
    Corrections corrections = read_corrections(text, written_->corrections.role_settings, parsed,
                                               compiled->program, diagnostics);
    return std::make_unique<PuzzleScriptGame>(std::move(parsed), std::move(*compiled),
                                              std::move(text), std::move(corrections));
}

syntax::Tree PuzzleScriptGame::tree() const {
    syntax::Tree tree = *tree_;
    if (levels_replaced_) {
        tree.screens.clear();
        for (const Layout& layout : levels_) tree.screens.emplace_back(level_syntax(layout));
    }
    spell_out_glyphs(tree);
    return tree;
}

std::unique_ptr<PuzzleScriptGame> make_game(syntax::Tree tree, Diagnostics& diagnostics) {
    std::optional<Compiled> compiled = compile(tree, diagnostics);
    if (!compiled || has_errors(diagnostics)) return nullptr;
    return std::make_unique<PuzzleScriptGame>(std::move(tree), std::move(*compiled));
}

}  // namespace rulewright::puzzlescript
