#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "interpreter/world.hpp"

namespace rulewright {

/// A board as people see it.
struct Snapshot {
    Size size;
    /// The ascending cells of each object, by `ObjectId`.
    std::vector<std::vector<Cell>> cells;

    friend bool operator==(const Snapshot&, const Snapshot&) = default;
};

[[nodiscard]] Snapshot snapshot_of(World& world, State state);

/// One thing that happened within a move.
struct Event {
    enum class Kind {
        Rule,     ///< a rule changed the cells
        Moved,    ///< objects moved
        Command,  ///< a rule gave a command, or the engine acted on one
        Message,  ///< text for the player
        TurnEnd,  ///< a frame worth showing; `again` turns may follow
    };
    struct Change {
        Cell cell{};
        /// The cell's contents in the game's own words, such as `right player`.
        std::string before;
        std::string after;
    };

    Kind kind = Kind::Rule;
    std::optional<RuleId> rule;
    std::string text;
    std::vector<Change> changes;
};

/// One level played a move at a time, undo and restart included.
class Play {
public:
    virtual ~Play() = default;

    /// Throws `InputError` for a move that the game does not have, and `LimitReached`. Returns
    /// false if the move led nowhere: it could not be made, or its `again` turns did not end.
    virtual bool step(Move move, Budget& budget) = 0;

    [[nodiscard]] virtual Outcome outcome() const = 0;
    [[nodiscard]] virtual Snapshot snapshot() const = 0;
    /// Empty in games that keep none.
    [[nodiscard]] virtual std::optional<int> score() const { return std::nullopt; }

    /// False for a move that `step` makes, as a recording may ask it to, although the game gives
    /// its player no key for it: the action under `noaction`, for example.
    [[nodiscard]] virtual bool offers(Move /*move*/) const { return true; }
};

struct PlayOptions {
    std::string seed = "0";
    /// Told of events as they happen, with the play as it stands just then.
    std::function<void(const Event&, const Play&)> observer;
    /// Also tell of rules, movement and commands, which takes time to put into words.
    bool explain = false;
};

/// Plays any World by expanding one state at a time. Make it with `keep_idle_moves`.
[[nodiscard]] std::unique_ptr<Play> play_world(std::unique_ptr<World> world, bool keeps_score);

/// Plays until the level ends or the moves do. Returns whether every move played led somewhere.
bool play_moves(Play& play, std::span<const Move> moves, Budget& budget);

}  // namespace rulewright
