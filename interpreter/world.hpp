#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "interpreter/budget.hpp"
#include "interpreter/grid.hpp"
#include "interpreter/move.hpp"
#include "interpreter/state_batch.hpp"

namespace rulewright {

enum class Outcome : std::uint8_t { Running, Won, Lost };

/// A rule as its author wrote it, however many forms it compiles to. See `GameInfo::rules`.
enum class RuleId : std::uint32_t {};

/// What a cell may hold: any one of the objects or, if `together`, all of them.
struct Thing {
    std::vector<ObjectId> objects;
    bool together = false;
};

enum class Quantifier { All, Some, No };

/// "All target on crate", "No coin".
struct Goal {
    Quantifier quantifier = Quantifier::Some;
    Thing subject;
    std::optional<Thing> place;
};

/// What a bit of a state stands for: one object being in one cell.
struct BitMeaning {
    ObjectId object{};
    /// Whether a set bit says that the object is there. Otherwise it says that it has left.
    bool when_set = true;
    Cell cell{};
};

/// By bit. Bits that stand for something else, such as a count, have none.
using BitMeanings = std::vector<std::optional<BitMeaning>>;

struct MoveInfo {
    Move move = Move::Wait;
    /// The game time that the move takes.
    int cost = 1;
    /// In words, where the letter or number does not say it.
    std::string meaning;
};

struct WorldInfo {
    Size size;
    /// Lower-case names, by `ObjectId`.
    std::vector<std::string> objects;
    std::vector<MoveInfo> moves;
    std::size_t rule_count = 0;

    /// These three only guide heuristics. They may be rough or empty, since no proof relies on
    /// them.
    Thing player;
    std::vector<Goal> goals;
    std::vector<Cell> walls;

    /// No play longer than this wins. States do not hold the count, so searches must keep to it.
    std::optional<std::size_t> move_limit;
    /// Chance can affect the outcome, so answers hold for one seed only.
    bool uses_chance = false;
    /// If false, a won state can be expanded like any other.
    bool win_ends_play = true;
    /// A restart can lead to different random draws, and such restarts are not among the moves. So
    /// running out of states does not yet prove the level unsolvable: see `WorldOptions::rerolls`.
    bool omits_rerolls = false;
};

/// How a successor came about.
struct Step {
    /// The row of its parent in the batch that was expanded.
    std::uint32_t parent = 0;
    Move move = Move::Wait;
    Outcome outcome = Outcome::Running;
    /// What the move added to the score.
    std::int32_t score = 0;
};

/// `states[i]` came about by `steps[i]`. Rows are ordered by parent, then as `WorldInfo::moves`.
struct Successors {
    StateBatch states;
    std::vector<Step> steps;
    /// Only with `WorldOptions::track_rules`: row i has a bit for each `RuleId` that fired.
    StateBatch fired;
    /// Set if a move was left out without a proof that it leads nowhere. The search can then prove
    /// nothing.
    std::optional<Limit> cut;

    void clear() {
        states.clear();
        steps.clear();
        fired.clear();
        cut.reset();
    }
};

struct Start {
    OwnedState state;
    Outcome outcome = Outcome::Running;
};

/// One level of any kind of game, as searches see it. One thread uses a World at a time.
class World {
public:
    virtual ~World() = default;

    [[nodiscard]] virtual const WorldInfo& info() const = 0;
    [[nodiscard]] virtual Start start() const = 0;

    /// Replaces `out` with the result of each move from each state. Moves that cannot be made or
    /// never end are left out. Moves that change nothing may be left out too, unless the World was
    /// made with `keep_idle_moves`. After `LimitReached` the World can still be used.
    virtual void expand(const StateBatch& states, Successors& out, Budget& budget) = 0;

    /// Appends the cells that hold the object, each once, in any order.
    virtual void locate(State state, ObjectId object, std::vector<Cell>& cells) = 0;

    /// Sets in `bits` every bit of a state that says where the object is, among the states made so
    /// far. That lets heuristics skip work. Returns false if the World cannot tell.
    virtual bool mark_bits(ObjectId /*object*/, OwnedState& /*bits*/) { return false; }

    /// A World for another thread that packs states exactly as this one does.
    [[nodiscard]] virtual std::unique_ptr<World> fork() const = 0;

    /// The memory that the World holds for expanding, if that is large enough to count against a
    /// limit.
    [[nodiscard]] virtual std::size_t bytes() const { return 0; }

    /// Replaces `out` with one row for each state: where `moves[i]` leads from `states[i]`. A move
    /// that `expand` would leave out gives the same state again.
    virtual void step(const StateBatch& states, std::span<const Move> moves, Successors& out,
                      Budget& budget);

    /// Fills `planes` with a byte for each state, object and cell, in that order: 1 where the cell
    /// holds the object, and otherwise 0.
    virtual void observe(const StateBatch& states, std::span<std::uint8_t> planes);

    /// Lengthens `meanings` to cover the bits of the states made so far. A World that returns true
    /// also promises to play any state that takes some objects' bits from one of its states and the
    /// rest from another.
    virtual bool explain_bits(BitMeanings& /*meanings*/) { return false; }
};

/// Replaces `cells` with the ascending cells that hold the thing.
void locate(World& world, State state, const Thing& thing, std::vector<Cell>& cells);

}  // namespace rulewright
