#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "interpreter/game.hpp"
#include "interpreter/vgdl/sprite.hpp"

/// A description with its names resolved. A name in a rule stands for a set of types.
namespace rulewright::vgdl {

/// GVGAI calls a game lost that is still running after this tick.
inline constexpr int last_tick = 2000;

enum class Behaviour : std::uint8_t {
    Static,   ///< moves only when pushed
    Passive,  ///< also moves by itself if it is oriented and has a speed
    Flicker,
    Spreader,
    SpawnPoint,
    Chaser,
    Random,  ///< may be declared, but no level may hold or make one
    Avatar,
    MissileAvatar,
    TurningAvatar,
};

/// What the four keys do to an `Avatar`.
enum class Steering : std::uint8_t {
    Compass,   ///< each steps its own way
    Rotating,  ///< up steps forward and down backward; left and right turn
    Flipping,  ///< the same, but down turns about
};

struct SpriteType {
    Position at;
    Behaviour behaviour = Behaviour::Static;
    /// The initial state of a new sprite.
    Sprite fresh;
    bool oriented = false;
    Steering steering = Steering::Compass;
    /// How far a Conveyor carries what is on it.
    int strength = 0;
    /// Turning takes the place of a move.
    bool rotates = false;
    /// An avatar that faces the way it last walked.
    bool faces_ahead = false;
    /// GVGAI never updates a sprite of a type that has subtypes, so not even a push moves it.
    bool frozen = false;
    std::uint16_t cooldown = 1;
    /// A Flicker's `limit`, or a SpawnPoint's `total`.
    int limit = 0;
    int health_limit = 0;
    /// What it shoots, spawns, spreads or leaves behind.
    std::optional<TypeId> makes;
    /// Where `teleportToExit` leads from it, or what it chases.
    std::optional<TypeSet> destination;
    /// For a Resource: how much one is worth and, if it is ever collected, towards what.
    std::optional<int> value;
    std::size_t resource = 0;
    /// No sprite of this type is made while one of these types exists.
    TypeSet singletons;

    [[nodiscard]] bool is_avatar() const { return behaviour >= Behaviour::Avatar; }
    /// Whether a speed would move it without input.
    [[nodiscard]] bool drifts() const {
        return oriented && behaviour != Behaviour::Static && behaviour != Behaviour::SpawnPoint &&
               behaviour != Behaviour::Chaser && behaviour != Behaviour::Avatar;
    }
};

enum class Effect : std::uint8_t {
    Nothing,
    StepBack,
    UndoAll,
    BounceForward,
    Convey,
    WrapAround,
    TeleportToExit,
    AttractGaze,
    Align,
    SetSpeedForAll,
    KillSprite,
    KillBoth,
    KillAll,
    KillIfHasLess,
    KillIfHasMore,
    KillIfOtherHasMore,
    TransformTo,
    TransformIfCount,
    Spawn,
    SpawnIfHasMore,
    SpawnBeside,
    CollectResource,
    ChangeResource,
    AddHealthPoints,
    SubtractHealthPoints,
};

enum class Trigger : std::uint8_t { Collision, Edge, Time };

/// An interaction with one partner.
struct Rule {
    RuleId id{};
    Trigger trigger = Trigger::Collision;
    Effect effect = Effect::Nothing;
    TypeSet first;
    TypeSet second;
    int score = 0;
    int repeat = 1;
    /// The ticks between firings of a `TIME` rule that repeats.
    std::optional<int> timer;

    std::optional<TypeId> makes;
    /// What it kills all of, sets the speed of, or counts.
    TypeSet others;
    std::size_t resource = 0;
    /// For `wrapAround`, how far from the edge the sprite comes in.
    int value = 0;
    int limit = 0;
    /// `transformIfCount` takes counts from `limit` to this.
    int upper_limit = 0;
    bool kills_second = false;
    /// For `SpawnBeside`: on which side, and whether of the partner's previous cell.
    Direction side = Direction::Up;
    bool beside_previous = false;

    [[nodiscard]] bool can_fire(TypeSet types) const {
        return first.meets(types) && (trigger != Trigger::Collision || second.meets(types));
    }
    [[nodiscard]] bool transforms() const {
        return effect == Effect::TransformTo || effect == Effect::TransformIfCount;
    }
};

struct Termination {
    enum class Test : std::uint8_t { AtMost, AtLeast, Exactly, Timeout };

    Test test = Test::AtMost;
    /// A type that is named twice counts twice.
    std::vector<TypeId> counted;
    int limit = 0;
    /// How many of the counted types must have a sprite.
    std::optional<int> kinds;
    Outcome outcome = Outcome::Lost;
};

struct Rules {
    GameInfo info;
    std::vector<SpriteType> types;  ///< by `TypeId`
    TypeSet avatars;
    std::vector<int> resource_limits;
    std::map<Glyph, std::vector<TypeId>> mapping;
    /// The error to give if a level uses one.
    std::map<Glyph, Diagnostic> faulty_glyphs;

    std::vector<Rule> rules;
    /// Positions in `rules`, in the order that a tick takes them.
    std::vector<std::size_t> timed;
    std::vector<std::size_t> edges;
    std::vector<std::size_t> collisions;
    /// The types that each type has a collision rule with, on either side.
    std::vector<TypeSet> partners;

    /// The last is the timeout at `last_tick`.
    std::vector<Termination> terminations;

    [[nodiscard]] const SpriteType& operator[](TypeId type) const { return types[index(type)]; }
    [[nodiscard]] const std::string& name(TypeId type) const {
        return info.objects[index(type)].name;
    }
    [[nodiscard]] TypeSet all_types() const { return TypeSet::first(types.size()); }
};

[[nodiscard]] constexpr ObjectId object_of(TypeId type) {
    return make_id<ObjectId>(index(type));
}

}  // namespace rulewright::vgdl
