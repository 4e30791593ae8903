#include "evolve/levels/palette.hpp"

#include <algorithm>

namespace rulewright::evolve {
namespace {

struct GlyphUse {
    Glyph glyph{};
    std::size_t cells = 0;
    std::size_t edge_cells = 0;
};

/// Commonest first.
std::vector<GlyphUse> uses_in(std::span<const Layout> layouts) {
    std::map<Glyph, GlyphUse> by_glyph;
    for (const Layout& layout : layouts) {
        for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
            GlyphUse& use = by_glyph[layout.glyphs[cell]];
            use.glyph = layout.glyphs[cell];
            ++use.cells;
            if (layout.size.on_edge(make_id<Cell>(cell))) ++use.edge_cells;
        }
    }
    std::vector<GlyphUse> uses;
    for (const auto& [glyph, use] : by_glyph) uses.push_back(use);
    std::ranges::stable_sort(uses, std::greater(), &GlyphUse::cells);
    return uses;
}

}  // namespace

Palette::Palette(const GridGame& game, std::span<const Layout> examples)
    : player_(game.info().player) {
    for (GlyphInfo& entry : game.legend()) {
        std::ranges::sort(entry.objects);
        objects_[entry.glyph] = entry.objects;
    }
    const std::vector<GlyphUse> uses = uses_in(examples);
    // Objects are numbered in drawing order, so the floor is what lies lowest.
    floor_ = std::ranges::min(uses, {}, [&](const GlyphUse& use) {
                 const std::vector<ObjectId>& held = objects(use.glyph);
                 return held.empty() ? 0 : index(held.back()) + 1;
             }).glyph;

    std::size_t edge_cells = 0;
    GlyphUse edging{floor_};
    for (const GlyphUse& use : uses) {
        edge_cells += use.edge_cells;
        const bool may_be_wall = use.glyph != floor_ && !has_player(use.glyph);
        if (may_be_wall && use.edge_cells > edging.edge_cells) edging = use;
    }
    wall_ = edging.edge_cells * 5 >= edge_cells ? edging.glyph : floor_;

    const std::vector<ObjectId> ground = objects(floor_);
    for (auto& [glyph, held] : objects_) {
        std::erase_if(held, [&](ObjectId id) { return std::ranges::binary_search(ground, id); });
    }
    // Of two glyphs for the same thing, the author's favourite.
    glyphs_[{}] = floor_;
    for (const GlyphUse& use : uses) {
        glyphs_.try_emplace(objects(use.glyph), use.glyph);
        if (is_piece(use.glyph) && !has_player(use.glyph)) pieces_.push_back(use.glyph);
    }
    for (const auto& [glyph, held] : objects_) glyphs_.try_emplace(held, glyph);
}

const std::vector<ObjectId>& Palette::objects(Glyph glyph) const {
    static const std::vector<ObjectId> nothing;
    const auto found = objects_.find(glyph);
    return found == objects_.end() ? nothing : found->second;
}

bool Palette::holds(Glyph glyph, ObjectId object) const {
    return std::ranges::binary_search(objects(glyph), object);
}

bool Palette::has_player(Glyph glyph) const {
    return std::ranges::any_of(player_, [&](ObjectId object) { return holds(glyph, object); });
}

Palette::Parts Palette::split(Glyph glyph) const {
    std::vector<ObjectId> rest = objects(glyph);
    if (rest.size() < 2) return {glyph, floor_};
    const auto player = std::ranges::find_first_of(rest, player_);
    const auto lifted = player == rest.end() ? rest.end() - 1 : player;
    const std::optional<Glyph> top = glyph_for({*lifted});
    rest.erase(lifted);
    const std::optional<Glyph> under = glyph_for(rest);
    return top && under ? Parts{*top, *under} : Parts{glyph, floor_};
}

std::optional<Glyph> Palette::stack(Glyph top, Glyph under) const {
    if (under == floor_) return top;
    std::vector<ObjectId> both;
    std::ranges::merge(objects(top), objects(under), std::back_inserter(both));
    return glyph_for(both);
}

std::size_t Palette::count_pieces(const Layout& layout) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(layout.glyphs, [&](Glyph glyph) { return is_piece(glyph); }));
}

std::optional<Glyph> Palette::glyph_for(const std::vector<ObjectId>& objects) const {
    const auto found = glyphs_.find(objects);
    return found == glyphs_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace rulewright::evolve
