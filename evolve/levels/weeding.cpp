#include "evolve/levels/weeding.hpp"

#include <algorithm>
#include <map>

#include "evolve/levels/solutions.hpp"

namespace rulewright::evolve {
namespace {

class Weeder {
public:
    Weeder(const DesignLevel& level, const GridGame& game, const Palette& palette,
           const LevelOptions& options, const Budget& run, std::uint64_t states)
        : level_(level),
          game_(game),
          palette_(palette),
          options_(options),
          run_(run),
          states_(states),
          layout_(level.layout) {
        Budget budget(run);
        in_play_ = objects_in_play(*game.with_levels({layout_}), level.solution, budget);
    }

    Layout weed() {
        // A crate may matter only until its target has gone.
        for (Layout before; before != layout_;) {
            before = layout_;
            for (const auto& [piece, cells] : cells_by_piece()) {
                // A whole kind may go for the price of one search.
                if (cells.size() > 1 && clear(piece, cells)) continue;
                for (const std::size_t cell : cells) {
                    if (layout_.glyphs[cell] == piece) clear(piece, {cell});
                }
            }
        }
        return layout_;
    }

private:
    [[nodiscard]] bool is_scenery(std::size_t cell) const {
        const Glyph glyph = layout_.glyphs[cell];
        const auto has_it = [&](const Layout& start) {
            return start.size == layout_.size && start.glyphs[cell] == glyph;
        };
        const auto is_in_play = [&](ObjectId object) { return in_play_.contains(object); };
        return !options_.from_scratch && std::ranges::any_of(options_.starts, has_it) &&
               std::ranges::none_of(palette_.objects(glyph), is_in_play);
    }

    [[nodiscard]] std::map<Glyph, std::vector<std::size_t>> cells_by_piece() const {
        std::map<Glyph, std::vector<std::size_t>> cells;
        for (std::size_t cell = 0; cell < layout_.glyphs.size(); ++cell) {
            const Glyph glyph = layout_.glyphs[cell];
            if (palette_.is_piece(glyph) && !is_scenery(cell)) cells[glyph].push_back(cell);
        }
        return cells;
    }

    /// Puts something plainer in the cells, if anything will do.
    bool clear(Glyph piece, const std::vector<std::size_t>& cells) {
        std::u32string plainer{palette_.floor(), palette_.wall()};
        const auto edges_the_board = [&](std::size_t cell) {
            return layout_.size.on_edge(make_id<Cell>(cell));
        };
        if (std::ranges::any_of(cells, edges_the_board)) std::ranges::reverse(plainer);
        const auto [top, under] = palette_.split(piece);
        plainer += {under, top};
        for (std::size_t choice = 0; choice < plainer.size(); ++choice) {
            const Glyph glyph = plainer[choice];
            if (glyph == piece || plainer.find(glyph) < choice) continue;
            Layout edited = layout_;
            for (const std::size_t cell : cells) edited.glyphs[cell] = glyph;
            const auto allowed =
                constrain(edited, layout_, options_.constraints, palette_, random_);
            if (!allowed || *allowed == layout_ || !is_the_same_puzzle(*allowed)) continue;
            layout_ = *allowed;
            return true;
        }
        return false;
    }

    [[nodiscard]] bool is_the_same_puzzle(const Layout& layout) const {
        const Limits limits = search_limits(run_, states_);
        if (!wins(game_, layout, level_.solution, Budget(limits))) return false;
        const Algorithm as_before =
            level_.shortest ? Algorithm::BreadthFirst : Algorithm::BestFirst;
        const Solution found =
            solve(*game_.with_levels({layout}), LevelId{},
                  {.search = {.algorithm = as_before, .shorten = false}, .limits = limits});
        return found.status == Status::Solved && found.moves.size() >= level_.solution.size();
    }

    const DesignLevel& level_;
    const GridGame& game_;
    const Palette& palette_;
    const LevelOptions& options_;
    const Budget& run_;
    std::uint64_t states_;
    Layout layout_;
    std::set<ObjectId> in_play_;
    Random random_{0};
};

}  // namespace

Layout weeded(const DesignLevel& level, const GridGame& game, const Palette& palette,
              const LevelOptions& options, const Budget& run, std::uint64_t states) {
    return Weeder(level, game, palette, options, run, states).weed();
}

}  // namespace rulewright::evolve
