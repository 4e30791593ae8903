#include "interpreter/world.hpp"

#include <algorithm>

namespace rulewright {

void World::step(const StateBatch& states, std::span<const Move> moves, Successors& out,
                 Budget& budget) {
    Successors all;
    expand(states, all, budget);
    out.clear();
    out.cut = all.cut;
    std::size_t next = 0;
    for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
        std::optional<std::size_t> found;
        for (; next < all.steps.size() && all.steps[next].parent == parent; ++next) {
            if (all.steps[next].move == moves[parent]) found = next;
        }
        out.states.push_back(found ? all.states[*found] : states[parent]);
        out.steps.push_back(found ? all.steps[*found] : Step{parent, moves[parent]});
    }
}

void World::observe(const StateBatch& states, std::span<std::uint8_t> planes) {
    std::ranges::fill(planes, 0);
    const std::size_t objects = info().objects.size();
    const std::size_t area = info().size.area();
    std::vector<Cell> cells;
    for (std::size_t plane = 0; plane < states.size() * objects; ++plane) {
        cells.clear();
        locate(states[plane / objects], make_id<ObjectId>(plane % objects), cells);
        for (const Cell cell : cells) planes[plane * area + index(cell)] = 1;
    }
}

void locate(World& world, State state, const Thing& thing, std::vector<Cell>& cells) {
    cells.clear();
    for (const ObjectId object : thing.objects) world.locate(state, object, cells);
    if (!std::ranges::is_sorted(cells)) std::ranges::sort(cells);
    if (thing.objects.size() == 1) return;
    const std::size_t needed = thing.together ? thing.objects.size() : 1;
    std::size_t kept = 0;
    for (std::size_t first = 0, end = 0; first < cells.size(); first = end) {
        while (end < cells.size() && cells[end] == cells[first]) ++end;
        if (end - first >= needed) cells[kept++] = cells[first];
    }
    cells.resize(kept);
}

}  // namespace rulewright
