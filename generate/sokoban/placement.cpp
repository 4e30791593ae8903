#include "generate/sokoban/placement.hpp"

#include <algorithm>

#include "generate/sokoban/room.hpp"

namespace rulewright::sokoban {
namespace {

class Placer {
public:
    Placer(Puzzle& puzzle, int spacing, Random& random)
        : puzzle_(puzzle),
          spacing_(spacing),
          random_(random),
          obstacles_(puzzle),
          in_range_(puzzle.size.area()) {}

    bool add_pair(Budget& budget) {
        std::vector<Cell> goals;
        for (std::size_t i = 0; i < puzzle_.size.area(); ++i) {
            const auto cell = make_id<Cell>(i);
            if (!obstacles_.walls[i] && std::ranges::count(puzzle_.goals, cell) == 0)
                goals.push_back(cell);
        }
        random_.shuffle(goals);
        return std::ranges::any_of(goals, [&](Cell goal) {
            budget.spend(puzzle_.size.area());
            return add_pair_at(goal);
        });
    }

private:
    bool add_pair_at(Cell goal) {
        constexpr std::size_t farthest_few = 3;
        const std::vector<Cell> range = access_range(goal);
        std::vector<std::pair<int, Cell>> choices;
        for (const Cell box : range) {
            int nearest = puzzle_.distance(box, goal);
            for (const Cell other : puzzle_.goals)
                nearest = std::min(nearest, puzzle_.distance(box, other));
            const bool overlaps = puzzle_.boxes.empty() || in_range_[index(box)];
            if (nearest >= spacing_ && overlaps && (spacing_ == 1 || !in_sight(box, goal))) {
                choices.emplace_back(nearest, box);
            }
        }
        if (choices.empty()) return false;
        std::ranges::sort(choices, std::greater());
        choices.resize(std::min(choices.size(), farthest_few));
        const Cell box = random_.pick(choices).second;
        puzzle_.goals.push_back(goal);
        puzzle_.boxes.push_back(box);
        obstacles_.walls[index(box)] = true;
        for (const Cell cell : range) in_range_[index(cell)] = true;
        return true;
    }

    /// Where a box can reach the goal from. A pull that ends in a corner does not count, since the
    /// player would have to start just there.
    [[nodiscard]] std::vector<Cell> access_range(Cell goal) const {
        std::vector<bool> seen(puzzle_.size.area());
        std::vector<Cell> range{goal};
        seen[index(goal)] = true;
        for (std::size_t done = 0; done < range.size(); ++done) {
            for (const Direction direction : all_directions) {
                const Point box = puzzle_.size.point(range[done]).moved(direction);
                const Point player = box.moved(direction);
                if (!obstacles_.is_floor(box) || !obstacles_.is_floor(player)) continue;
                const Cell cell = puzzle_.size.cell(box);
                if (seen[index(cell)] || (spacing_ > 1 && puzzle_.is_corner(player))) continue;
                seen[index(cell)] = true;
                range.push_back(cell);
            }
        }
        return range;
    }

    [[nodiscard]] bool in_sight(Cell box, Cell goal) const {
        return std::ranges::any_of(all_directions, [&](Direction direction) {
            Point at = puzzle_.size.point(box);
            while (obstacles_.is_floor(at) && puzzle_.size.cell(at) != goal)
                at = at.moved(direction);
            return obstacles_.is_floor(at);
        });
    }

    Puzzle& puzzle_;
    int spacing_;
    Random& random_;
    /// The room with its boxes as walls.
    Puzzle obstacles_;
    /// By `Cell`: whether it is in the access range of some goal so far.
    std::vector<bool> in_range_;
};

int count_pushes(const Puzzle& puzzle, const std::vector<Cell>& region) {
    const auto has_box = [&](Point point) {
        return puzzle.is_floor(point) &&
               std::ranges::count(puzzle.boxes, puzzle.size.cell(point)) > 0;
    };
    int pushes = 0;
    for (const Cell cell : region) {
        for (const Direction direction : all_directions) {
            const Point box = puzzle.size.point(cell).moved(direction);
            const Point beyond = box.moved(direction);
            if (has_box(box) && puzzle.is_floor(beyond) && !has_box(beyond)) ++pushes;
        }
    }
    return pushes;
}

}  // namespace

std::optional<Puzzle> place_boxes(Puzzle room, int boxes, int spacing, Random& random,
                                  Budget& budget) {
    Placer placer(room, spacing, random);
    for (int placed = 0; placed < boxes; ++placed) {
        if (!placer.add_pair(budget)) return std::nullopt;
    }
    // Sort them into the order that reading a file gives, so that a level has the same measures
    // after it is saved.
    std::ranges::sort(room.boxes);
    std::ranges::sort(room.goals);
    return room;
}

std::vector<Cell> keeper_places(const Puzzle& puzzle, Random& random) {
    std::vector<std::pair<int, Cell>> ranked;
    for (const std::vector<Cell>& region : regions_of(puzzle)) {
        if (const int pushes = count_pushes(puzzle, region); pushes > 0) {
            ranked.emplace_back(pushes, random.pick(region));
        }
    }
    std::ranges::sort(ranked, std::greater());
    std::vector<Cell> places;
    for (const auto& [pushes, cell] : ranked) places.push_back(cell);
    return places;
}

}  // namespace rulewright::sokoban
