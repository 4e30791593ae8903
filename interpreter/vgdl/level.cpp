#include "interpreter/vgdl/level.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::vgdl {
namespace {

constexpr std::size_t max_level_sprites = std::size_t{1} << 20;

[[noreturn]] void refuse_level(Position at, const std::string& message) {
    throw InputError(Diagnostics{{.at = at, .message = message}});
}

/// As GVGAI does, leaves out all avatars but the first, and what `singleton` forbids.
void place_sprites(Level& level, const std::string& name) {
    const Rules& rules = *level.rules;
    level.counts.resize(rules.types.size());
    level.sprites.reserve(2 * level.layout.glyphs.size());
    for (std::size_t cell = 0; cell < level.layout.glyphs.size(); ++cell) {
        const Glyph glyph = level.layout.glyphs[cell];
        if (glyph == U' ') continue;
        const auto mapped = rules.mapping.find(glyph);
        if (mapped == rules.mapping.end()) {
            throw InputError(fmt::format("\"{}\" is not in the LevelMapping", to_utf8(glyph)));
        }
        for (const TypeId type : mapped->second) {
            const TypeSet rivals = rules[type].is_avatar() ? rules.avatars : TypeSet();
            if (level.possible.meets(rules[type].singletons | rivals)) continue;
            Sprite& sprite = level.sprites.emplace_back(rules[type].fresh);
            sprite.at = sprite.previous = Spot::of(level.size().point(make_id<Cell>(cell)));
            sprite.rest = static_cast<std::uint16_t>(rules[type].cooldown - 1);
            ++level.counts[index(type)];
            level.possible.add(type);
        }
        if (level.sprites.size() > max_level_sprites) {
            throw InputError(fmt::format("{} has more than {} sprites", name, max_level_sprites));
        }
    }
}

void add_what_can_be_made(Level& level) {
    for (TypeSet before; before != level.possible;) {
        before = level.possible;
        for (const TypeId type : before) {
            if (const auto made = (*level.rules)[type].makes) level.possible.add(*made);
        }
        for (const Rule& rule : level.rules->rules) {
            if (rule.makes && rule.can_fire(before)) level.possible.add(*rule.makes);
        }
    }
}

void refuse_chance(const Level& level, const std::string& name) {
    const Rules& rules = *level.rules;
    for (const TypeId type : level.possible) {
        if (rules[type].behaviour != Behaviour::Random) continue;
        refuse_level(rules[type].at,
                     fmt::format("RandomBomber is not supported, as it moves by chance, and {} "
                                 "can hold a \"{}\"",
                                 name, rules.name(type)));
    }
    for (const Rule& rule : rules.rules) {
        if (rule.effect != Effect::TeleportToExit || !rule.can_fire(level.possible)) continue;
        for (const TypeId portal : rule.second & level.possible) {
            for (const TypeId exit : rules[portal].destination.value_or(TypeSet())) {
                if (level.counts[index(exit)] < 2) continue;
                refuse_level({rules.info.rules[index(rule.id)].line},
                             fmt::format("teleportToExit with several exits is not supported, as "
                                         "it picks one by chance, and {} has {} of \"{}\"",
                                         name, level.counts[index(exit)], rules.name(exit)));
            }
        }
    }
}

/// Shortest ways to the chaser's nearest target, through the level as it starts.
std::vector<Facing> route_of(TypeId chaser, const Level& level) {
    constexpr int unreached = -1;
    constexpr int blocked = -2;
    const Rules& rules = *level.rules;
    const Size size = level.size();
    const TypeSet obstacles = obstacles_to(TypeSet(chaser), rules);
    std::vector<int> distance(size.area(), unreached);
    std::vector<Cell> queue;
    for (const Sprite& sprite : level.sprites) {
        const Cell cell = size.cell(sprite.at.point());
        if (rules[chaser].destination->has(sprite.type)) {
            distance[index(cell)] = 0;
            queue.push_back(cell);
        } else if (obstacles.has(sprite.type) && distance[index(cell)] == unreached) {
            distance[index(cell)] = blocked;
        }
    }
    std::vector<Facing> route(size.area());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const Cell cell = queue[next];
        const int here = distance[index(cell)];
        for (const Direction way : neighbour_order) {
            const std::optional<Cell> beside = size.neighbour(cell, way);
            if (!beside) continue;
            int& there = distance[index(*beside)];
            if (here > 0 && there == here - 1 && !route[index(cell)]) route[index(cell)] = way;
            if (there != unreached) continue;
            there = here + 1;
            queue.push_back(*beside);
        }
    }
    return route;
}

}  // namespace

TypeSet obstacles_to(TypeSet movers, const Rules& rules) {
    TypeSet obstacles;
    for (const TypeId type : rules.all_types() - rules.avatars - movers) {
        TypeSet stopped;
        for (const Rule& rule : rules.rules) {
            const bool stops = rule.effect == Effect::StepBack || rule.effect == Effect::UndoAll;
            if (stops && rule.second.has(type)) stopped |= rule.first;
        }
        if ((movers - stopped).empty() && rules[type].behaviour != Behaviour::Chaser) {
            obstacles.add(type);
        }
    }
    return obstacles;
}

std::shared_ptr<const Level> make_level(std::shared_ptr<const Rules> rules, Layout layout,
                                        const std::string& name) {
    if (!fits(layout.size) || layout.glyphs.size() != layout.size.area()) {
        throw InputError(
            fmt::format("{} must be a rectangle of 1 to {} cells a side", name, max_side));
    }
    Level level{std::move(rules), std::move(layout)};
    place_sprites(level, name);
    if (!level.possible.meets(level.rules->avatars)) throw InputError(name + " has no avatar");
    add_what_can_be_made(level);
    refuse_chance(level, name);
    level.routes.resize(level.counts.size());
    for (const TypeId type : level.possible) {
        if ((*level.rules)[type].behaviour != Behaviour::Chaser) continue;
        level.routes[index(type)] = route_of(type, level);
    }
    return std::make_shared<const Level>(std::move(level));
}

}  // namespace rulewright::vgdl
