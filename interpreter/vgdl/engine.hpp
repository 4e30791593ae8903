#pragma once

// The VGDL engine. The language is from Schaul, "A Video Game Description Language for Model-based
// or Interactive Learning" (2013), and it is played as the GVGAI framework plays it, quirks
// included.
//
// A game is a tree of sprite types, and a list of what happens when two types meet. Nothing blocks
// by itself. In Sokoban, for example, the avatar first walks onto the box,
// `box avatar > bounceForward` then moves the box on, and `box wall > undoAll` takes both moves
// back if it has hit a wall.
//
// From text to search:
// 1. grammar/vgdl/ parses the description, and compiler.hpp resolves it into the `Rules` of
//    rules.hpp.
// 2. level.hpp places a level's sprites, and board.hpp holds them during play.
// 3. `Engine::play` runs one tick: the avatar acts, the other sprites update (behaviours.cpp),
//    timed, edge and collision rules fire (effects.cpp), and the terminations are tested.
// 4. play.hpp runs the engine on a whole board, for people and for replaying solutions.
// 5. world.hpp runs it for searches. type_analysis.hpp and clock.hpp work out what can vary and
//    matter in the level, and packer.hpp packs only that into a state. Each move is played, packed
//    and then taken back on the same board.

#include <algorithm>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "interpreter/vgdl/board.hpp"

namespace rulewright::vgdl {

/// For scores and health, which a game could otherwise drive out of range.
[[nodiscard]] constexpr std::int32_t saturated_sum(std::int32_t a, std::int32_t b) {
    constexpr std::int64_t most = std::numeric_limits<std::int32_t>::max();
    return static_cast<std::int32_t>(std::clamp(std::int64_t{a} + b, -most, most));
}

struct Tick {
    /// The first is 0.
    int number = 0;
    /// If false, the number is right only for timers, and timeouts are not checked.
    bool exact = true;
};

struct TickResult {
    Outcome outcome = Outcome::Running;
    std::int32_t score = 0;
    /// Set if this rule needed chance or left a sprite between cells. The result is then unusable.
    const Rule* refused = nullptr;
    /// A sprite could not be made because the board was full. Which ones are left out would depend
    /// on the ages of all the others.
    bool full = false;
};

/// Plays one tick on a board as GVGAI does. The caller then keeps the changes or takes them back.
class Engine {
public:
    /// Told after sprites have moved (with null), and after each rule that changes or scores.
    using Listener = std::function<void(const Rule*)>;

    /// Only the `needs_update` types are updated. The level and board must outlive the engine.
    Engine(const Level& level, Board& board, TypeSet needs_update, Listener listener = {});

    TickResult play(Move move, Tick tick, Budget& budget);

private:
    // engine.cpp: the steps of a tick.
    void run_timed_rules();
    void run_edge_rules();
    void run_collision(const Rule& rule, Budget& budget);
    void meet_partners(const Rule& rule, SpriteId first, std::size_t changes, Budget& budget);
    void fire(const Rule& rule, SpriteId first, SpriteId second);
    void settle();
    [[nodiscard]] bool holds(const Termination& termination) const;

    // behaviours.cpp: what sprites do by themselves.
    void act(SpriteId avatar, Move move);
    void steer(SpriteId avatar, Direction key);
    void update(SpriteId id);
    void update_spawner(SpriteId id);
    void chase(SpriteId id);
    void drift(SpriteId id);
    bool walk(SpriteId id, Direction direction, int speed);
    bool advance(SpriteId id, Direction direction, int speed);
    SpriteId make(TypeId type, Spot at, bool despite_singleton = false);

    // effects.cpp. Those that return anything return whether the rule scores.
    bool apply(const Rule& rule, SpriteId first, SpriteId second);
    bool apply_conditional(const Rule& rule, SpriteId first, SpriteId second);
    void kill(SpriteId id);
    void remove(SpriteId id);
    void face(SpriteId id, Facing facing);
    void undo_all();
    void bounce(const Rule& rule, SpriteId pushed, SpriteId pusher);
    void convey(SpriteId id, SpriteId conveyor);
    void wrap(SpriteId id, int offset);
    void teleport(const Rule& rule, SpriteId id, SpriteId portal);
    void transform(const Rule& rule, SpriteId first, SpriteId second);
    void spawn_beside(const Rule& rule, SpriteId partner);
    bool collect(SpriteId item, SpriteId collector);
    void change_resource(SpriteId id, std::size_t resource, int amount);

    [[nodiscard]] const SpriteType& type(SpriteId id) const { return rules_[type_of(id)]; }

    /// Calls `visit` with the sprites that the types have now.
    template <class Visit>
    void for_each(TypeSet types, Visit visit) {
        for (const TypeId each : types) {
            for (std::size_t rank = 0, end = board_.count(each); rank < end; ++rank) {
                visit(sprite_id(each, rank));
            }
        }
    }

    const Level& level_;
    const Rules& rules_;
    Board& board_;
    Listener listener_;
    /// Last declared first.
    std::vector<TypeId> updated_;
    std::size_t capacity_;

    Tick tick_;
    TickResult result_;
    std::size_t meetings_ = 0;
    /// Whether the rule being fired has changed anything but a position.
    bool changed_ = false;
    std::vector<const Rule*> due_;
    std::vector<SpriteId> firsts_;
    std::vector<SpriteId> seconds_;
};

}  // namespace rulewright::vgdl
