#include <algorithm>
#include <array>

#include "grammar/text.hpp"
#include "interpreter/vgdl/compiler.hpp"
#include "interpreter/vgdl/pictures.hpp"
#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {
namespace {

/// What a class has beyond its behaviour.
enum class Extra { None, Value, Exit, Weapon, Strength };

struct SpriteClass {
    std::string_view name;
    Behaviour behaviour;
    int speed = 0;
    bool oriented = false;
    Extra extra = Extra::None;
    Steering steering = Steering::Compass;
};

constexpr auto sprite_classes = std::to_array<SpriteClass>({
    {"Immovable", Behaviour::Static},
    {"Door", Behaviour::Static},
    {"Portal", Behaviour::Static, 0, false, Extra::Exit},
    {"Conveyor", Behaviour::Static, 0, true, Extra::Strength},
    {"Passive", Behaviour::Passive},
    {"Resource", Behaviour::Passive, 0, false, Extra::Value},
    {"Missile", Behaviour::Passive, 1, true},
    {"Flicker", Behaviour::Flicker},
    {"OrientedFlicker", Behaviour::Flicker, 0, true},
    {"Spreader", Behaviour::Spreader},
    {"SpawnPoint", Behaviour::SpawnPoint},
    {"LookupChaser", Behaviour::Chaser, 1},
    {"RandomBomber", Behaviour::Random},
    {"MovingAvatar", Behaviour::Avatar, 1},
    {"OrientedAvatar", Behaviour::Avatar, 1, true},
    {"ShootAvatar", Behaviour::Avatar, 1, true, Extra::Weapon},
    {"RotatingAvatar", Behaviour::Avatar, 1, true, Extra::None, Steering::Rotating},
    {"RotatingFlippingAvatar", Behaviour::Avatar, 1, true, Extra::None, Steering::Flipping},
    {"MissileAvatar", Behaviour::MissileAvatar, 1, true},
    {"OngoingTurningAvatar", Behaviour::TurningAvatar, 1, true},
});

struct FacingName {
    std::string_view name;
    Facing facing;
};

constexpr auto facing_names = std::to_array<FacingName>({{"UP", Direction::Up},
                                                         {"DOWN", Direction::Down},
                                                         {"LEFT", Direction::Left},
                                                         {"RIGHT", Direction::Right},
                                                         {"NONE", std::nullopt}});

/// Clamps a count of ticks to fit a `Sprite`'s fields. No game lasts long enough for a larger count
/// to matter.
std::uint16_t ticks(int count, int least) {
    return static_cast<std::uint16_t>(std::clamp(count, least, 4 * last_tick));
}

void read_motion(const SpriteClass& kind, Parameters& parameters, SpriteType& type,
                 Diagnostics& found) {
    type.faces_ahead = kind.oriented && type.is_avatar();
    if (type.faces_ahead) type.fresh.facing = Direction::Right;
    if (const Word* word = parameters.find("orientation")) {
        const FacingName* name = look_up(facing_names, *word, "orientation", found);
        if (name != nullptr) type.fresh.facing = name->facing;
    }
    type.oriented = kind.oriented || type.fresh.facing;
    type.steering = kind.steering;
    type.rotates = kind.steering == Steering::Compass &&
                   parameters.boolean("rotateInPlace", type.faces_ahead) && type.oriented;
    if (const Word* physics = parameters.find("physicstype");
        physics != nullptr && !same_name(physics->text, "GridPhysics") &&
        !same_name(physics->text, "GRID")) {
        add_error(found, physics->at, "only GridPhysics is supported: sprites stay on whole cells");
    }
    type.fresh.speed =
        static_cast<std::uint8_t>(parameters.integer("speed", kind.speed, 0, max_speed));
    type.cooldown = ticks(parameters.integer("cooldown", 1), 1);
    type.fresh.rest = type.cooldown;
}

void read_products(const SpriteClass& kind, const SpriteNames& names, Parameters& parameters,
                   SpriteType& type) {
    const Word default_trail{"wall"};
    switch (kind.behaviour) {
        case Behaviour::Spreader:
            if (const Word* word = parameters.find("stype")) {
                type.destination = names.exactly(word);
                type.makes = names.to_make(word);
            } else {
                type.makes = type.fresh.type;
            }
            if (!parameters.certain("spreadprob")) type.makes.reset();
            [[fallthrough]];
        case Behaviour::Flicker: type.limit = parameters.integer("limit", 1); break;
        case Behaviour::SpawnPoint:
            type.destination = names.exactly(parameters.find("stype"));
            type.makes = names.to_make(parameters.require("stype"));
            if (!parameters.certain("prob")) type.makes.reset();
            type.limit = ticks(parameters.integer("total", 0), 0);
            break;
        case Behaviour::Chaser: type.destination = names.family(parameters.require("stype")); break;
        case Behaviour::TurningAvatar: {
            const Word* trail = parameters.find("spawnBehind");
            type.makes = names.to_make(trail != nullptr ? trail : &default_trail);
            break;
        }
        default: break;
    }
    if (kind.extra == Extra::Weapon) type.makes = names.to_make(parameters.require("stype"));
    if (kind.extra == Extra::Exit) type.destination = names.exactly(parameters.find("stype"));
    if (kind.extra == Extra::Strength)
        type.strength = parameters.integer("strength", 1, 0, max_speed);
    if (kind.extra == Extra::Value) {
        type.value = parameters.integer("value", 1);
        parameters.ignore({"limit"});  // It is the resource's, and read by the rules that use it.
    }
}

SpriteType compile_type(const Named& named, const SpriteNames& names, Diagnostics& found) {
    SpriteType type{.at = named.name.at, .singletons = named.singletons};
    type.fresh.type = *named.type;
    if (named.call.name.text.empty()) return type;
    const SpriteClass* kind = look_up(sprite_classes, named.call.name, "sprite class", found);
    if (kind == nullptr) return type;
    type.behaviour = kind->behaviour;
    if (type.behaviour == Behaviour::Random) return type;

    Parameters parameters(named.call, found);
    parameters.ignore({"img", "orientedImg", "color", "autotiling", "randomtiling", "hidden",
                       "invisible", "shrinkfactor", "frameRate", "portal", "draw_arrow",
                       "alternate_keys", "singleton"});
    read_motion(*kind, parameters, type, found);
    type.fresh.health = parameters.integer("healthPoints", 0);
    type.health_limit = parameters.integer("limitHealthPoints", 1000);
    type.frozen = named.has_subtypes && !type.is_avatar() && !same_name(named.name.text, "wall");
    read_products(*kind, names, parameters, type);
    parameters.finish();
    if (type.frozen) {
        type.behaviour = Behaviour::Static;
        type.makes.reset();
    }
    return type;
}

}  // namespace

void compile_sprites(const SpriteNames& names, Rules& rules, Diagnostics& found) {
    for (const Named* named : names.types()) {
        const SpriteType& type = rules.types.emplace_back(compile_type(*named, names, found));
        rules.info.objects.push_back({lower_case(named->name.text), picture_of(named->call, type)});
        if (!type.is_avatar()) continue;
        rules.avatars.add(*named->type);
        rules.info.player.push_back(object_of(*named->type));
    }
    for (const Named& named : names.all()) {
        if (!named.has_subtypes) continue;
        GroupInfo& group = rules.info.groups.emplace_back(GroupInfo{lower_case(named.name.text)});
        for (const TypeId type : named.family) group.objects.push_back(object_of(type));
    }
    for (const SpriteType& type : rules.types) {
        if (type.makes && rules.avatars.has(*type.makes)) {
            add_error(found, type.at, "making a second avatar is not supported");
        }
    }
}

}  // namespace rulewright::vgdl
