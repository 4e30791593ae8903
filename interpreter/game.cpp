#include "interpreter/game.hpp"

#include "interpreter/anatomy/evidence.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright {

Anatomy Game::anatomy() const {
    const Game* script = as_puzzlescript();
    return script != nullptr ? script->anatomy() : anatomy_from_play(*this);
}

std::unique_ptr<GridGame> Game::without_rules(std::span<const RuleId> rules) const {
    const Game* script = as_puzzlescript();
    return script != nullptr ? script->without_rules(rules) : nullptr;
}

std::unique_ptr<GridGame> GridGame::with_level_after(LevelId level, Layout layout) const {
    std::vector<Layout> layouts = layouts_of(*this);
    layouts.insert(layouts.begin() + static_cast<std::ptrdiff_t>(level_number(level)),
                   std::move(layout));
    return with_levels(std::move(layouts));
}

std::string GridGame::canonical_text() const {
    std::string text;
    for (const TextFile& file : files("game")) text += file.text;
    return text;
}

std::vector<Layout> layouts_of(const GridGame& game) {
    std::vector<Layout> layouts;
    for (std::size_t level = 0; level < game.level_count(); ++level) {
        layouts.push_back(game.layout(make_id<LevelId>(level)));
    }
    return layouts;
}

}  // namespace rulewright
