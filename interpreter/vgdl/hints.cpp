#include "interpreter/vgdl/hints.hpp"

#include <algorithm>
#include <utility>

namespace rulewright::vgdl {
namespace {

Thing any_of_types(TypeSet types) {
    Thing thing;
    for (const TypeId type : types) thing.objects.push_back(object_of(type));
    return thing;
}

/// To be rid of some sprites, bring them to whatever removes them.
Goal goal_to_remove(TypeSet doomed, const Level& level) {
    TypeSet removers;
    for (const Rule& rule : level.rules->rules) {
        const bool kills_both = rule.effect == Effect::KillBoth;
        const bool removes_first = kills_both || rule.effect == Effect::KillSprite ||
                                   rule.effect == Effect::KillIfOtherHasMore ||
                                   rule.effect == Effect::CollectResource ||
                                   (rule.transforms() && !doomed.has(*rule.makes));
        if (removes_first && rule.first.meets(doomed)) removers |= rule.second;
        if ((kills_both || rule.kills_second) && rule.second.meets(doomed)) removers |= rule.first;
    }
    removers = (removers & level.possible) - doomed;
    if (removers.empty() || removers.meets(level.rules->avatars)) {
        return {Quantifier::No, any_of_types(doomed)};
    }
    return {Quantifier::All, any_of_types(doomed), any_of_types(removers)};
}

/// To have some sprites, bring about the first collision that makes one.
Goal goal_to_make(TypeSet wanted, const Level& level) {
    for (const Rule& rule : level.rules->rules) {
        if (!rule.makes || !wanted.has(*rule.makes) || rule.trigger != Trigger::Collision) continue;
        return {Quantifier::Some, any_of_types(rule.first), any_of_types(rule.second)};
    }
    return {Quantifier::Some, any_of_types(wanted)};
}

/// Any one termination wins, whereas goals must all hold. So only the first winning termination
/// becomes goals.
std::vector<Goal> goals_of(const Level& level) {
    using Test = Termination::Test;
    for (const Termination& termination : level.rules->terminations) {
        if (termination.outcome != Outcome::Won || termination.test == Test::Timeout) continue;
        TypeSet counted;
        std::size_t count = 0;
        for (const TypeId type : termination.counted) {
            if (level.possible.has(type)) counted.add(type);
            count += level.counts[index(type)];
        }
        const bool fewer =
            termination.test == Test::AtMost ||
            (termination.test == Test::Exactly && std::cmp_greater(count, termination.limit));
        return {fewer ? goal_to_remove(counted, level) : goal_to_make(counted, level)};
    }
    return {};
}

}  // namespace

WorldInfo describe_level(const Level& level, const TypeAnalysis& analysis) {
    const Rules& rules = *level.rules;
    const TypeSet avatars = rules.avatars & level.possible;
    WorldInfo info{.size = level.size(),
                   .rule_count = rules.info.rules.size(),
                   .player = any_of_types(avatars),
                   .goals = goals_of(level)};
    for (const ObjectInfo& object : rules.info.objects) info.objects.push_back(object.name);

    bool steers = false;
    bool shoots = false;
    for (const TypeId avatar : avatars) {
        steers = steers || rules[avatar].behaviour != Behaviour::MissileAvatar;
        shoots = shoots || (rules[avatar].behaviour == Behaviour::Avatar && rules[avatar].makes);
    }
    for (const Direction direction : all_directions) {
        if (steers) info.moves.push_back({move_towards(direction)});
    }
    if (shoots) info.moves.push_back({Move::Action});
    info.moves.push_back({Move::Wait});

    const TypeSet walls = obstacles_to(avatars, rules) & analysis.scenery;
    for (const Sprite& sprite : level.sprites) {
        if (walls.has(sprite.type)) info.walls.push_back(level.size().cell(sprite.at.point()));
    }
    info.walls.erase(std::ranges::unique(info.walls).begin(), info.walls.end());
    return info;
}

}  // namespace rulewright::vgdl
