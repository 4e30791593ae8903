#include "api/editing/wall_effects.hpp"

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/editing/verdicts.hpp"
#include "review/measure.hpp"
#include "review/time_shares.hpp"

namespace rulewright::api {
namespace {

WallEffect compare_with_wall(Cell cell, const Solution& before, const Solution& after) {
    using Kind = WallEffect::Kind;
    if (before.status == Status::Unknown || after.status == Status::Unknown) return {cell};
    if (before.status != after.status)
        return {cell, after.status == Status::Solved ? Kind::Repairs : Kind::Breaks};
    if (after.status == Status::Unsolvable) return {cell, Kind::None};
    if (!before.shortest || !after.shortest) return {cell};
    const std::size_t old = before.moves.size();
    const std::size_t now = after.moves.size();
    if (now > old) return {cell, Kind::Longer, now - old};
    return {cell, now == old ? Kind::None : Kind::Shorter, old - now};
}

}  // namespace

std::vector<WallEffect> wall_effects(
    const Draft& draft, LevelId level, const Limits& limits,
    const std::function<void(const std::vector<WallEffect>&, std::size_t)>& on_progress) {
    constexpr Seconds default_time{30};
    const Budget budget(checked_limits(limits, default_time));
    const Solution before = solve_soon(draft, level, share_of(budget, 0.3));
    const evolve::Palette palette = draft.palette();
    if (palette.wall() == palette.floor()) throw InputError("this game has no wall to try");
    const Layout layout = draft.grid().layout(level);
    const std::vector<bool> in_play = palette.reader().play_area(layout);
    std::vector<Cell> cells;
    for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
        if (in_play[cell] && palette.reader().is_floor(layout.glyphs[cell]))
            cells.push_back(make_id<Cell>(cell));
    }
    std::vector<WallEffect> effects;
    for (const Cell cell : cells) {
        if (is_interrupted(limits)) break;
        Layout walled = layout;
        walled.glyphs[index(cell)] = palette.wall();
        // Most searches end early, so each may have more than an even share.
        const auto left = static_cast<double>(cells.size() - effects.size());
        const Budget share(share_of(budget, std::min(1.0, 4 / left)));
        Solution after;
        try {
            if (before.status != Status::Unknown)
                after = solve_for_measuring(*draft.grid().with_levels({walled}), {}, "0", share);
        } catch (const InputError&) {
            after.status = Status::Unknown;  // the format does not allow such a level
        }
        effects.push_back(compare_with_wall(cell, before, after));
        if (on_progress) on_progress(effects, cells.size());
    }
    return effects;
}

Json json_of(const WallEffect& effect) {
    constexpr std::string_view names[] = {"undecided", "none",   "longer",
                                          "shorter",   "breaks", "repairs"};
    return {{"cell", effect.cell}, {"kind", names[index(effect.kind)]}, {"moves", effect.moves}};
}

}  // namespace rulewright::api
