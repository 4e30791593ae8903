#include "generate/dungeon/grow.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <variant>

#include "search/machine.hpp"

namespace rulewright::dungeon {
namespace {

enum class Feature { Lock, OneWay };

constexpr int most_tries = 300;
/// For each lock or one-way door: how many suitable places to compare, and how many places to try
/// in finding them.
constexpr int places_compared = 8;
constexpr int most_places = 100;
constexpr double loop_chance = 0.2;
constexpr double asymmetric_chance = 0.25;

Size grid_of(const GrowOptions& options) {
    const int side =
        static_cast<int>(std::ceil(std::sqrt(1.6 * static_cast<double>(options.rooms))));
    return options.grid.value_or(Size{side, side});
}

/// Rooms grow outward from the middle, each opening off an earlier one and by chance onto its
/// other neighbours. The goal is the room that is furthest from the start.
Map lay_out_rooms(const GrowOptions& options, Random& random) {
    const Size grid = grid_of(options);
    Map map{.rooms = {{"Room0", Role::Initial}}};
    std::vector<Point> positions{{grid.width / 2, grid.height / 2}};
    const auto room_at = [&](Point point) {
        return static_cast<std::size_t>(std::ranges::find(positions, point) - positions.begin());
    };
    std::vector<std::size_t> depths{0};
    while (positions.size() < options.rooms) {
        const std::size_t room = positions.size();
        const std::size_t parent = random.below(room);
        const Point point = positions[parent].moved(random.pick(all_directions));
        if (!grid.contains(point) || room_at(point) < room) continue;
        std::size_t depth = depths[parent] + 1;
        for (const Direction direction : all_directions) {
            const std::size_t other = room_at(point.moved(direction));
            if (other == room || (other != parent && !random.chance(loop_chance))) continue;
            map.doors.push_back({other, room});
            depth = std::min(depth, depths[other] + 1);
        }
        map.rooms.push_back({fmt::format("Room{}", room)});
        positions.push_back(point);
        depths.push_back(depth);
    }
    const auto deepest =
        static_cast<std::size_t>(std::ranges::max_element(depths) - depths.begin());
    map.rooms[deepest].role = Role::Goal;
    return map;
}

/// Adds the feature at a random place. Empty if that door or room already has one.
std::optional<Map> with_feature(Map map, Feature feature, Random& random) {
    Door& door = random.pick(map.doors);
    if (!door.two_way || !door.key.empty()) return std::nullopt;
    if (random.chance(0.5)) std::swap(door.source, door.destination);
    if (feature == Feature::OneWay) {
        door.two_way = false;
        return map;
    }
    Room& room = random.pick(map.rooms);
    if (room.role != Role::Intermediate || !room.key.empty()) return std::nullopt;
    const auto keys =
        std::ranges::count_if(map.rooms, [](const Room& r) { return !r.key.empty(); });
    room.key = door.key = fmt::format("Key{}", keys);
    if (random.chance(asymmetric_chance)) {
        door.two_way = false;
        const Door way_back{door.destination, door.source, false};
        map.doors.push_back(way_back);
    }
    return map;
}

/// Tries the feature in several places that give the wanted class, and takes the one with the
/// longest solution, so that locks tend to lie in the player's way. Returns false if it finds none.
bool add_feature(GrownMap& grown, Feature feature, Viability wanted, Random& random,
                 Budget& budget) {
    const Map before = grown.map;
    int fitting = 0;
    for (int looked = 0; looked < most_places && fitting < places_compared; ++looked) {
        std::optional<Map> map = with_feature(before, feature, random);
        if (!map) continue;
        Survey found = survey(*map, budget);
        if (found.viability != wanted) continue;
        if (++fitting > 1 && found.solution.size() <= grown.survey.solution.size()) continue;
        grown.map = std::move(*map);
        grown.survey = std::move(found);
    }
    return fitting > 0;
}

/// The map stays viable until the last feature is added. That one makes the flaw, if the requested
/// class has one.
std::optional<GrownMap> try_growing(const GrowOptions& options, Random& random, Budget& budget) {
    GrownMap grown{lay_out_rooms(options, random)};
    grown.survey = survey(grown.map, budget);
    std::vector<Feature> features(options.keys, Feature::Lock);
    features.insert(features.end(), options.one_way_doors, Feature::OneWay);
    if (features.size() > grown.map.doors.size()) return std::nullopt;
    random.shuffle(features);
    for (std::size_t i = 0; i < features.size(); ++i) {
        const Viability wanted = i + 1 == features.size() ? options.viability : Viability::Viable;
        if (!add_feature(grown, features[i], wanted, random, budget)) return std::nullopt;
    }
    return grown;
}

void check_options(const GrowOptions& options) {
    const std::size_t rooms = options.rooms;
    if (rooms < options.keys + 2) {
        throw InputError(fmt::format("a start, a goal and {} keys need {} rooms, and --rooms is {}",
                                     options.keys, options.keys + 2, rooms));
    }
    const Size grid = grid_of(options);
    if (rooms > grid.area()) {
        throw InputError(
            fmt::format("{} rooms do not fit on a grid of {}x{}: raise --size or "
                        "lower --rooms",
                        rooms, grid.width, grid.height));
    }
    if (options.viability == Viability::Nonviable && options.one_way_doors == 0) {
        throw InputError("only a one-way door can strand a player: raise --one-way");
    }
    if (options.viability != Viability::Viable && options.keys + options.one_way_doors == 0) {
        throw InputError("a map whose doors are all open is viable: raise --keys or --one-way");
    }
}

}  // namespace

GrownMap grow_map(const GrowOptions& options, Random random, Budget& budget) {
    check_options(options);
    for (int tries = 0; tries < most_tries; ++tries) {
        budget.check();
        if (std::optional<GrownMap> grown = try_growing(options, random, budget)) return *grown;
    }
    throw LimitReached(Limit::Incomplete);
}

std::optional<Limit> grow_maps(const GrowOptions& options, std::size_t count, Random random,
                               unsigned threads, const Budget& budget,
                               const std::function<void(const GrownMap&)>& keep) {
    constexpr std::size_t jobs_a_thread = 4;
    threads = usable_threads(threads);
    std::optional<std::size_t> memory = budget.limits().memory;
    if (memory) *memory /= std::clamp<std::size_t>(count, 1, threads);
    std::optional<Limit> limit;
    for (std::size_t first = 0; first < count && !limit; first += jobs_a_thread * threads) {
        std::vector<std::variant<Limit, GrownMap>> made(
            std::min(jobs_a_thread * threads, count - first));
        run_parallel(made.size(), threads, [&](std::size_t job) {
            Budget own = budget.with_memory(memory);
            try {
                made[job] = grow_map(options, random.stream(first + job), own);
            } catch (const LimitReached& stop) {
                made[job] = stop.limit();
            }
        });
        for (const auto& result : made) {
            if (const auto* grown = std::get_if<GrownMap>(&result)) {
                try {
                    keep(*grown);
                } catch (const LimitReached& stop) {
                    return stop.limit();
                }
            } else if (limit != Limit::Interrupt) {
                limit = std::get<Limit>(result);
            }
        }
    }
    return limit;
}

}  // namespace rulewright::dungeon
