#include "interpreter/world.hpp"

#include <algorithm>

namespace rulewright {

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
