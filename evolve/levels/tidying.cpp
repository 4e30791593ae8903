#include "evolve/levels/tidying.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "evolve/levels/boards.hpp"

namespace rulewright::evolve {
namespace {

/// Replaces the pieces with each of the `plainer` glyphs in turn, until `adopt` takes the board.
/// Returns whether it took one. A piece in the outer wall always becomes wall.
template <class Adopt>
bool replace_pieces(const Layout& layout, std::span<const Cell> pieces,
                    const std::u32string& plainer, const Palette& palette, Adopt adopt) {
    const auto in_outer_wall = [&](Cell piece) {
        return layout.size.on_edge(piece) && !EditableArea(layout, palette).is_open();
    };
    for (std::size_t choice = 0; choice < plainer.size(); ++choice) {
        if (plainer.find(plainer[choice]) < choice) continue;
        Layout edited = layout;
        for (const Cell piece : pieces) {
            const Glyph plain = in_outer_wall(piece) ? palette.wall() : plainer[choice];
            for (const Cell cell : palette.cells_of_piece(layout, piece))
                edited.glyphs[index(cell)] = plain;
        }
        if (adopt(std::move(edited))) return true;
    }
    return false;
}

class IdlePieceRemover {
public:
    IdlePieceRemover(Layout layout, const std::vector<bool>& may_be_idle, const LevelStyle& style,
                     const Constraints& constraints,
                     const std::function<bool(const Layout&)>& is_same_puzzle)
        : layout_(std::move(layout)),
          may_be_idle_(may_be_idle),
          style_(style),
          palette_(style.palette()),
          constraints_(constraints),
          is_same_puzzle_(is_same_puzzle) {}

    Layout remove_all() {
        // Repeat until nothing changes, since a crate may become idle once its target has gone.
        for (Layout before; before != layout_;) {
            before = layout_;
            for (const auto& [piece, cells] : possibly_idle_pieces()) {
                // Try all pieces of a kind at once first, which takes only one search.
                if (cells.size() > 1 && clear(cells)) continue;
                for (const Cell cell : cells) {
                    if (layout_.glyphs[index(cell)] == piece && !clear({cell})) clear_pair(cell);
                }
            }
        }
        return layout_;
    }

private:
    [[nodiscard]] std::map<Glyph, std::vector<Cell>> possibly_idle_pieces() const {
        std::map<Glyph, std::vector<Cell>> cells;
        const EditableArea edit_area(layout_, palette_);
        for (const Cell cell : edit_area.editable()) {
            const Glyph glyph = layout_.glyphs[index(cell)];
            if (may_be_idle_[index(cell)] && palette_.is_piece(glyph) &&
                !palette_.has_player(glyph))
                cells[glyph].push_back(cell);
        }
        return cells;
    }

    /// Replaces the pieces with something plainer. Returns false if every replacement changes the
    /// puzzle.
    bool clear(const std::vector<Cell>& pieces) {
        const auto [top, under] = palette_.split(layout_.glyphs[index(pieces.front())]);
        return replace_pieces(layout_, pieces, {palette_.floor(), palette_.wall(), under, top},
                              palette_, [&](Layout edited) { return adopt(std::move(edited)); });
    }

    void clear_pair(Cell cell) {
        const BoardReader& reader = palette_.reader();
        const Glyph glyph = layout_.glyphs[index(cell)];
        const auto is_partner = [&](Glyph other) {
            return std::ranges::any_of(style_.anatomy().habits.equal_counts, [&](auto kinds) {
                return reader.holds(glyph, kinds.first) && reader.holds(other, kinds.second);
            });
        };
        for (const auto& [other, cells] : possibly_idle_pieces()) {
            if (!is_partner(other)) continue;
            for (const Cell partner : cells) {
                for (const Glyph plain : {palette_.floor(), palette_.wall()}) {
                    Layout edited = layout_;
                    edited.glyphs[index(cell)] = palette_.floor();
                    edited.glyphs[index(partner)] = plain;
                    if (adopt(std::move(edited))) return;
                }
            }
        }
    }

    bool adopt(Layout edited) {
        const Judged<Layout> finished =
            style_.finish(std::move(edited), layout_, constraints_, random_);
        const Layout* plainer = std::get_if<Layout>(&finished);
        const auto count = [&](const Layout& layout) {
            std::size_t kinds = 0;
            for (const Glyph glyph : layout.glyphs)
                kinds += palette_.is_piece(glyph) ? palette_.reader().kinds(glyph).size() : 0;
            return kinds;
        };
        if (plainer == nullptr || count(*plainer) >= count(layout_) || !is_same_puzzle_(*plainer))
            return false;
        layout_ = *plainer;
        return true;
    }

    Layout layout_;
    const std::vector<bool>& may_be_idle_;
    const LevelStyle& style_;
    const Palette& palette_;
    const Constraints& constraints_;
    const std::function<bool(const Layout&)>& is_same_puzzle_;
    Random random_{0};
};

}  // namespace

Layout remove_idle_pieces(Layout layout, const std::vector<bool>& may_be_idle,
                          const LevelStyle& style, const Constraints& constraints,
                          const std::function<bool(const Layout&)>& is_same_puzzle) {
    return IdlePieceRemover(std::move(layout), may_be_idle, style, constraints, is_same_puzzle)
        .remove_all();
}

Layout remove_pieces(Layout layout, std::span<const Cell> cells, const LevelStyle& style,
                     const std::function<bool(const Layout&)>& is_same_puzzle) {
    const Palette& palette = style.palette();
    const auto adopt = [&](Layout edited) {
        const std::optional<Layout> plainer = style.retiled(std::move(edited), layout);
        if (!plainer || !is_same_puzzle(*plainer)) return false;
        layout = *plainer;
        return true;
    };
    // Try all of the pieces at once first, which takes only one search.
    if (cells.size() > 1 && replace_pieces(layout, cells, {palette.floor()}, palette, adopt))
        return layout;
    for (const Cell& cell : cells) {
        if (palette.is_piece(layout.glyphs[index(cell)]))
            replace_pieces(layout, {&cell, 1}, {palette.floor(), palette.wall()}, palette, adopt);
    }
    return layout;
}

Layout smooth_walls(Layout layout, const LevelStyle& style,
                    const std::function<bool(const Layout&)>& is_same_puzzle) {
    const Palette& palette = style.palette();
    Random random(0);
    // Filling a nook may leave another behind it.
    for (std::set<Cell> tried;;) {
        const EditableArea edit_area(layout, palette);
        const std::vector<Cell> nooks = nooks_of(layout, palette);
        const auto nook = std::ranges::find_if(nooks, [&](Cell cell) {
            return edit_area.is_editable(cell) && tried.insert(cell).second;
        });
        if (nook == nooks.end()) return layout;
        Layout edited = layout;
        Glyph& glyph = edited.glyphs[index(*nook)];
        glyph = palette.reader().is_wall(glyph) ? palette.floor() : palette.wall();
        const Judged<Layout> finished = style.finish(std::move(edited), layout, {}, random);
        const Layout* smoother = std::get_if<Layout>(&finished);
        if (smoother != nullptr && is_same_puzzle(*smoother)) layout = *smoother;
    }
}

}  // namespace rulewright::evolve
