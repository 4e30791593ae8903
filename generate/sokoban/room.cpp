#include "generate/sokoban/room.hpp"

#include <algorithm>
#include <array>

namespace rulewright::sokoban {
namespace {

constexpr int template_side = 5;
/// Templates lie this far apart, so each one's rim overlaps its neighbours.
constexpr int template_pitch = 3;

struct Template {
    int weight;
    /// `#` is wall and `.` floor; a space leaves what is there.
    std::array<std::string_view, template_side> rows;
};

/// The more open a template is, the more often it is chosen.
constexpr std::array<Template, 17> templates{{
    {6, {"     ", " ... ", " ... ", " ... ", "     "}},
    {4, {"     ", " ... ", " .#. ", " ... ", "     "}},
    {3, {"     ", " #.. ", " ... ", " ... ", "     "}},
    {3, {"     ", "..#. ", " ... ", " ... ", "     "}},
    {3, {"     ", " ##..", " ... ", " ... ", "     "}},
    {2, {"     ", " #.. ", " ... ", " ..# ", "     "}},
    {2, {"     ", " #.# ", ".....", " ... ", "     "}},
    {2, {"  .  ", " ... ", " .## ", " ... ", "  .  "}},
    {2, {"     ", " ##. ", " #...", " ... ", "  .  "}},
    {2, {"     ", " ### ", ".....", " ... ", "     "}},
    {2, {" .   ", " .#. ", " .#..", " ... ", "     "}},
    {1, {"     ", " ... ", "..##.", " ..#.", "     "}},
    {1, {"     ", " ##. ", ".....", " .## ", "     "}},
    {1, {"  .  ", " #.# ", ".....", " ..# ", "  .  "}},
    {1, {"     ", " ### ", ".....", " #.. ", "  .  "}},
    {1, {"   . ", " ##. ", " ##..", " ... ", "     "}},
    {1, {" #   ", " #.. ", " ..#.", " ... ", "  .  "}},
}};

const Template& pick_template(Random& random) {
    int total = 0;
    for (const Template& one : templates) total += one.weight;
    int drawn = random.between(1, total);
    return *std::ranges::find_if(templates,
                                 [&](const Template& one) { return (drawn -= one.weight) <= 0; });
}

void stamp(Puzzle& room, Point corner, Random& random) {
    const Template& chosen = pick_template(random);
    const int turns = random.between(0, 3);
    const Size inside{room.size.width - 2, room.size.height - 2};
    for (int y = 0; y < template_side; ++y) {
        for (int x = 0; x < template_side; ++x) {
            const char drawn =
                chosen.rows[static_cast<std::size_t>(y)][static_cast<std::size_t>(x)];
            Point at{x, y};
            for (int turn = 0; turn < turns; ++turn) at = {template_side - 1 - at.y, at.x};
            at = {corner.x + at.x, corner.y + at.y};
            if (drawn == ' ' || !inside.contains(at)) continue;
            room.walls[index(room.size.cell({at.x + 1, at.y + 1}))] = drawn == '#';
        }
    }
}

}  // namespace

std::vector<std::vector<Cell>> regions_of(const Puzzle& puzzle) {
    std::vector<bool> taken = puzzle.walls;
    for (const Cell box : puzzle.boxes) taken[index(box)] = true;
    std::vector<std::vector<Cell>> regions;
    for (std::size_t cell = 0; cell < taken.size(); ++cell) {
        if (taken[cell]) continue;
        regions.push_back(area_around(puzzle.size, taken, make_id<Cell>(cell)));
        for (const Cell within : regions.back()) taken[index(within)] = true;
    }
    return regions;
}

std::optional<Puzzle> draw_room(Size inside, Random& random) {
    Puzzle room{{inside.width + 2, inside.height + 2}};
    room.walls.assign(room.size.area(), true);
    // If a side is not a multiple of the pitch, the templates overhang it at its ends.
    const auto first = [&](int side) {
        return -1 - random.between(0, (template_pitch - side % template_pitch) % template_pitch);
    };
    const int left = first(inside.width);
    for (int y = first(inside.height); y + 1 < inside.height; y += template_pitch) {
        for (int x = left; x + 1 < inside.width; x += template_pitch) stamp(room, {x, y}, random);
    }

    const std::vector<std::vector<Cell>> regions = regions_of(room);
    if (regions.empty()) return std::nullopt;
    const std::vector<Cell>& largest =
        *std::ranges::max_element(regions, {}, [](const auto& region) { return region.size(); });
    // Hardly any large room is without a sealed pocket, so small ones are filled in.
    const auto floor =
        static_cast<std::size_t>(std::count(room.walls.begin(), room.walls.end(), false));
    if (largest.size() * 20 < floor * 19) return std::nullopt;
    room.walls.assign(room.size.area(), true);
    for (const Cell cell : largest) room.walls[index(cell)] = false;
    return room;
}

}  // namespace rulewright::sokoban
