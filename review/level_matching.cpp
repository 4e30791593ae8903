#include "review/level_matching.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace rulewright {
namespace {

/// How alike two levels must be for one to count as an edit of the other. Less is enough if it has
/// kept its place in the game.
constexpr double alike_anywhere = 0.5;
constexpr double alike_in_place = 0.2;

std::map<Glyph, std::set<std::string>> glyph_meanings(const GridGame& game) {
    std::map<Glyph, std::set<std::string>> meanings;
    for (const GlyphInfo& entry : game.legend()) {
        for (const ObjectId object : entry.objects)
            meanings[entry.glyph].insert(game.info().objects[index(object)].name);
    }
    return meanings;
}

/// The old game's levels in the new game's glyphs, in case the legend has been changed.
std::vector<Layout> respelt_layouts(const GridGame& before, const GridGame& after) {
    const auto now = glyph_meanings(after);
    std::map<Glyph, Glyph> respelling;
    for (const auto& [glyph, names] : glyph_meanings(before)) {
        if (now.contains(glyph) && now.at(glyph) == names) continue;
        for (const auto& [other, other_names] : now) {
            if (other_names == names) respelling.try_emplace(glyph, other);
        }
    }
    std::vector<Layout> layouts;
    for (std::size_t i = 0; i < before.level_count(); ++i) {
        for (Glyph& glyph : layouts.emplace_back(before.layout(make_id<LevelId>(i))).glyphs) {
            if (respelling.contains(glyph)) glyph = respelling.at(glyph);
        }
    }
    return layouts;
}

/// A hash of each cell with the eight around it, sorted. They do not change if the level is
/// shifted.
std::vector<std::size_t> patches_of(const Layout& layout) {
    std::vector<std::size_t> patches;
    for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
        const Point centre = layout.size.point(make_id<Cell>(cell));
        std::u32string patch;
        for (int y = centre.y - 1; y <= centre.y + 1; ++y) {
            for (int x = centre.x - 1; x <= centre.x + 1; ++x) {
                const bool inside = layout.size.contains({x, y});
                patch += inside ? layout.glyphs[index(layout.size.cell({x, y}))] : U'\0';
            }
        }
        patches.push_back(std::hash<std::u32string>()(patch));
    }
    std::ranges::sort(patches);
    // Plain wall and open floor are in every level, and should count only once.
    patches.erase(std::unique(patches.begin(), patches.end()), patches.end());
    return patches;
}

class LevelMatcher {
public:
    LevelMatcher(const GridGame& before, const GridGame& after)
        : old_(respelt_layouts(before, after)), taken_(old_.size()), sources_(after.level_count()) {
        for (std::size_t i = 0; i < after.level_count(); ++i)
            new_.push_back(after.layout(make_id<LevelId>(i)));
    }

    std::vector<LevelMatch> matches() {
        for (std::size_t i = 0; i < std::min(old_.size(), new_.size()); ++i) {
            if (old_[i] == new_[i]) join(i, i);
        }
        for (std::size_t now = 0; now < new_.size(); ++now) {
            for (std::size_t then = 0; then < old_.size() && !sources_[now]; ++then) {
                if (old_[then] == new_[now]) join(then, now);
            }
        }
        join_edited();
        std::vector<LevelMatch> all;
        for (std::size_t now = 0; now < new_.size(); ++now) {
            const std::optional<LevelId> source = sources_[now];
            all.push_back(
                {source, make_id<LevelId>(now), source && old_[index(*source)] != new_[now]});
        }
        for (std::size_t then = 0; then < old_.size(); ++then) {
            if (!taken_[then]) all.push_back({make_id<LevelId>(then), std::nullopt});
        }
        return all;
    }

private:
    void join(std::size_t then, std::size_t now) {
        if (taken_[then] || sources_[now]) return;
        taken_[then] = true;
        sources_[now] = make_id<LevelId>(then);
    }

    /// From 0 to 1. In a small level one edit changes most patches, so levels of equal size are
    /// also compared cell by cell.
    [[nodiscard]] double likeness(std::size_t then, std::size_t now) {
        const auto patches = [](auto& cache, std::size_t i, const Layout& layout) -> const auto& {
            return cache.contains(i) ? cache[i] : cache[i] = patches_of(layout);
        };
        const std::vector<std::size_t>& a = patches(old_patches_, then, old_[then]);
        const std::vector<std::size_t>& b = patches(new_patches_, now, new_[now]);
        std::vector<std::size_t> common;
        std::ranges::set_intersection(a, b, std::back_inserter(common));
        const double shared =
            2 * static_cast<double>(common.size()) / static_cast<double>(a.size() + b.size());
        if (old_[then].size != new_[now].size) return shared;
        double edits = 0;
        for (std::size_t cell = 0; cell < new_[now].glyphs.size(); ++cell)
            edits += old_[then].glyphs[cell] != new_[now].glyphs[cell] ? 1 : 0;
        return std::max(shared, 2 / (2 + edits));
    }

    void join_edited() {
        std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
        for (std::size_t now = 0; now < new_.size(); ++now) {
            for (std::size_t then = 0; then < old_.size() && !sources_[now]; ++then) {
                const double alike = taken_[then] ? 0 : likeness(then, now);
                if (alike >= alike_anywhere) pairs.emplace_back(-alike, then, now);
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [unlikeness, then, now] : pairs) join(then, now);
        std::size_t next = 0;
        for (std::size_t now = 0; now < new_.size(); ++now) {
            if (!sources_[now] && next < old_.size() && likeness(next, now) >= alike_in_place)
                join(next, now);
            if (const std::optional<LevelId> source = sources_[now]) next = index(*source) + 1;
        }
    }

    std::vector<Layout> old_;
    std::vector<Layout> new_;
    std::map<std::size_t, std::vector<std::size_t>> old_patches_;
    std::map<std::size_t, std::vector<std::size_t>> new_patches_;
    std::vector<bool> taken_;
    /// By level of the new game: the old level that it is matched with.
    std::vector<std::optional<LevelId>> sources_;
};

}  // namespace

std::vector<LevelMatch> match_levels(const Game& before, const Game& after) {
    if (before.grid() != nullptr && after.grid() != nullptr)
        return LevelMatcher(*before.grid(), *after.grid()).matches();
    std::vector<LevelMatch> matches(std::max(before.level_count(), after.level_count()));
    for (std::size_t i = 0; i < matches.size(); ++i) {
        if (i < before.level_count()) matches[i].before = make_id<LevelId>(i);
        if (i < after.level_count()) matches[i].after = make_id<LevelId>(i);
    }
    return matches;
}

}  // namespace rulewright
