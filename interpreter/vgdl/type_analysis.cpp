#include "interpreter/vgdl/type_analysis.hpp"

#include <algorithm>
#include <functional>
#include <initializer_list>

namespace rulewright::vgdl {
namespace {

bool is_among(Effect effect, std::initializer_list<Effect> effects) {
    return std::ranges::find(effects, effect) != effects.end();
}

class TypeAnalyser {
public:
    explicit TypeAnalyser(const Level& level) : level_(level), rules_(*level.rules) {
        for (Rule rule : rules_.rules) {
            if (!rule.can_fire(level.possible)) continue;
            rule.first = rule.first & level.possible;
            rule.second = rule.second & level.possible;
            live_.push_back(rule);
        }
    }

    TypeAnalysis run() {
        find_makers();
        find_movers();
        find_facing();
        find_holders();
        analysis_.detailed |= analysis_.facing | analysis_.speed | analysis_.fresh |
                              analysis_.rest | analysis_.age | analysis_.spawned | analysis_.health;
        analysis_.scenery = level_.possible - analysis_.made - analysis_.moving -
                            analysis_.needs_update - analysis_.detailed - mortal();
        find_order();
        return analysis_;
    }

private:
    template <class Test>
    [[nodiscard]] TypeSet types_where(Test test) const {
        TypeSet types;
        for (const TypeId type : level_.possible) {
            if (test(rules_[type])) types.add(type);
        }
        return types;
    }

    [[nodiscard]] TypeSet behaving(Behaviour behaviour) const {
        return types_where([&](const SpriteType& type) { return type.behaviour == behaviour; });
    }

    /// One side of the rules that have one of the effects.
    [[nodiscard]] TypeSet side(TypeSet Rule::* which, std::initializer_list<Effect> effects) const {
        TypeSet types;
        for (const Rule& rule : live_) {
            if (is_among(rule.effect, effects)) types |= rule.*which;
        }
        return types & level_.possible;
    }

    /// The types, and all that they can be transformed into.
    [[nodiscard]] TypeSet with_transformed_types(TypeSet types) const {
        for (TypeSet before; before != types;) {
            before = types;
            for (const Rule& rule : live_) {
                if (rule.transforms() && rule.first.meets(types)) types.add(*rule.makes);
            }
        }
        return types;
    }

    void find_makers() {
        for (const TypeId type : level_.possible) {
            if (rules_[type].makes) made_by_sprites_.add(*rules_[type].makes);
        }
        analysis_.made = made_by_sprites_;
        for (const Rule& rule : live_) {
            if (rule.makes) analysis_.made.add(*rule.makes);
        }
        const TypeSet spawners = behaving(Behaviour::SpawnPoint);
        const TypeSet flickers = behaving(Behaviour::Flicker) | behaving(Behaviour::Spreader);
        const TypeSet slow = types_where([](const SpriteType& type) { return type.cooldown > 1; });
        analysis_.spawned =
            spawners & types_where([](const SpriteType& type) { return type.limit > 0; });
        analysis_.age = flickers | (spawners & slow);
        analysis_.fresh = spawners & slow;
        analysis_.rest = slow;
        analysis_.needs_update = flickers | spawners;
    }

    void find_movers() {
        analysis_.speed = side(&Rule::others, {Effect::SetSpeedForAll});
        const TypeSet with_speed = analysis_.speed | types_where([](const SpriteType& type) {
                                       return type.fresh.speed > 0;
                                   });
        const TypeSet drifters = with_speed & types_where(std::mem_fn(&SpriteType::drifts));
        const TypeSet self_moving = drifters | behaving(Behaviour::Chaser);
        analysis_.moving = with_transformed_types(
            (rules_.avatars & level_.possible) | self_moving |
            side(&Rule::first, {Effect::BounceForward, Effect::Convey, Effect::WrapAround,
                                Effect::TeleportToExit}));
        analysis_.fresh |= drifters;
        analysis_.rest = analysis_.rest & analysis_.moving;
        // A sprite also needs an update to be pushable in the tick in which it was made.
        analysis_.needs_update |=
            self_moving | analysis_.rest | (made_by_sprites_ & analysis_.moving);
    }

    /// Finds the types whose facing must be stored. A push turns even a box, but a box's facing is
    /// read only straight after the push, or off the board, where states hold every field anyway.
    void find_facing() {
        TypeSet read = types_where([](const SpriteType& type) {
            return type.oriented || type.is_avatar() || type.behaviour == Behaviour::SpawnPoint ||
                   type.behaviour == Behaviour::Chaser;
        });
        read |= side(&Rule::first, {Effect::TeleportToExit}) | side(&Rule::second, {Effect::Align});
        TypeSet written = types_where(std::mem_fn(&SpriteType::faces_ahead)) |
                          types_where(std::mem_fn(&SpriteType::rotates));
        written |= side(&Rule::first, {Effect::BounceForward, Effect::AttractGaze, Effect::Align,
                                       Effect::TeleportToExit});
        written |= made_by_sprites_;
        for (const Rule& rule : live_) {
            if (rule.effect == Effect::WrapAround && rule.trigger != Trigger::Edge)
                read |= rule.first;
            if (!rule.transforms()) continue;
            const SpriteType& heir = rules_[*rule.makes];
            if (heir.oriented && !heir.fresh.facing) written.add(*rule.makes);
        }
        analysis_.facing = read & written;
    }

    void find_holders() {
        for (const Rule& rule : live_) {
            if (rule.effect == Effect::ChangeResource)
                analysis_.resources[rule.resource] |= rule.first;
            if (rule.effect != Effect::CollectResource) continue;
            for (const TypeId item : rule.first) {
                if (rules_[item].value) analysis_.resources[rules_[item].resource] |= rule.second;
            }
        }
        for (TypeSet& holders : analysis_.resources) {
            holders = with_transformed_types(holders);
            analysis_.detailed |= holders;
        }
        // Health passes through transformations, so it matters to all that can become these.
        TypeSet& health = analysis_.health;
        health = side(&Rule::first, {Effect::AddHealthPoints, Effect::SubtractHealthPoints});
        for (TypeSet before; before != health;) {
            before = health;
            for (const Rule& rule : live_) {
                if (rule.transforms() && health.has(*rule.makes)) health |= rule.first;
            }
        }
    }

    [[nodiscard]] TypeSet mortal() const {
        TypeSet types = side(&Rule::first, {Effect::KillSprite, Effect::KillBoth,
                                            Effect::KillIfHasLess, Effect::KillIfHasMore,
                                            Effect::KillIfOtherHasMore, Effect::TransformTo,
                                            Effect::TransformIfCount, Effect::CollectResource}) |
                        side(&Rule::second, {Effect::KillBoth}) |
                        side(&Rule::others, {Effect::KillAll});
        for (const Rule& rule : live_) {
            if (rule.kills_second) types |= rule.second;
        }
        return types;
    }

    /// The types for which the rule's result can depend on the order of sprites, not counting the
    /// sprites that it makes.
    [[nodiscard]] TypeSet order_seen_by(const Rule& rule) const {
        // Two of any other type that share a cell are alike in every way.
        const TypeSet distinct = analysis_.moving | analysis_.detailed;
        const TypeSet on_both_sides = rule.first & rule.second;
        const bool turns = is_among(rule.effect, {Effect::BounceForward, Effect::Convey,
                                                  Effect::AttractGaze, Effect::Align});
        const bool moves =
            is_among(rule.effect, {Effect::StepBack, Effect::WrapAround, Effect::TeleportToExit});
        const bool collects = rule.effect == Effect::CollectResource;
        const bool kills_second = rule.kills_second || rule.effect == Effect::KillBoth;
        TypeSet seen;
        if (turns || moves) seen |= on_both_sides & distinct;
        if (turns || collects || kills_second) seen |= rule.second & distinct;
        if (collects || (kills_second && !on_both_sides.empty())) seen |= rule.first & distinct;
        // How often these fire depends on which goes first.
        if (rule.effect == Effect::UndoAll && rule.score != 0) seen |= rule.first | rule.second;
        if (rule.effect == Effect::KillAll) seen |= rule.first & rule.others & distinct;
        if (rule.effect == Effect::TransformIfCount && rule.others.has(*rule.makes))
            seen |= rule.first;
        if (rule.trigger == Trigger::Edge && rule.makes) seen |= rule.first & TypeSet(*rule.makes);
        return seen;
    }

    void find_order() {
        TypeSet alone = rules_.avatars;
        for (const TypeId type : level_.possible - analysis_.made) {
            if (level_.counts[index(type)] == 1) alone.add(type);
        }
        TypeSet& ordered = analysis_.ordered;
        for (const Rule& rule : live_) ordered |= order_seen_by(rule) - alone;
        // If the order of a type matters, so does the order of the types that make it. The same
        // goes for the makers of a singleton, since only the first of them succeeds.
        const auto passes_on = [&](std::optional<TypeId> made) {
            return made && (ordered.has(*made) || !rules_[*made].singletons.empty());
        };
        for (bool grew = true; grew;) {
            const TypeSet before = ordered;
            for (const Rule& rule : live_) {
                if (!passes_on(rule.makes)) continue;
                ordered |= rule.first - alone;
                if (rule.beside_previous) ordered |= rule.second - alone;
            }
            for (const TypeId type : level_.possible - alone) {
                if (passes_on(rules_[type].makes)) ordered.add(type);
            }
            grew = ordered != before;
        }
    }

    const Level& level_;
    const Rules& rules_;
    /// The rules that can fire, with only the types that can exist.
    std::vector<Rule> live_;
    TypeSet made_by_sprites_;
    TypeAnalysis analysis_;
};

}  // namespace

TypeAnalysis analyse_types(const Level& level) {
    return TypeAnalyser(level).run();
}

}  // namespace rulewright::vgdl
