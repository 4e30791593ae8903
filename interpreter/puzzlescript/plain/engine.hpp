#pragma once

#include <memory>

#include "interpreter/puzzlescript/plain/rewriter.hpp"

namespace rulewright::puzzlescript {

/// All that the outcome of further moves depends on, undo aside.
struct Situation {
    Board board;
    /// Where a restart leads: the level as written, or the last checkpoint.
    Board::Objects checkpoint;
    std::uint64_t draws = 0;
    /// The last move that changed the board saved the checkpoint, and a restart may make something
    /// new of it. Play does not depend on this, but searches do: see `restart_key.hpp`.
    bool fresh = false;
};

/// How a move's `again` turns came out.
enum class Ending { Settled, Cycles, TooLong };

/// Plays one board. It is written to be read, and is the specification of the lane engine.
class PlainEngine {
public:
    /// An event, without its changes. A probe is the trial run of an `again` turn.
    using Listener = std::function<void(Event event, bool in_probe)>;

    PlainEngine(std::shared_ptr<const Program> program, const Layout& layout, std::string seed);

    void listen(Listener listener) { listener_ = std::move(listener); }

    /// Call once, before any move.
    Ending start(Budget& budget);
    /// Throws `InputError` for a move that PuzzleScript does not have.
    Ending play(Move move, Budget& budget);

    [[nodiscard]] const Program& program() const { return *program_; }
    [[nodiscard]] const Situation& situation() const { return now_; }
    [[nodiscard]] bool won() const { return won_; }

    /// Carries on from elsewhere, with nothing to undo.
    void jump_to(Situation situation);

private:
    enum class Purpose { Play, LevelStart, Probe };

    /// For trying something out, unheard by the listener.
    PlainEngine(std::shared_ptr<const Program> program, Chance chance, Situation situation)
        : program_(std::move(program)), chance_(std::move(chance)), now_(std::move(situation)) {}

    bool turn(std::optional<Motion> input, Purpose purpose, Budget& budget);
    Commands run_rules(Purpose purpose, Budget& budget);
    void conclude(const Commands& commands, bool changed, Purpose purpose, Budget& budget);
    Ending settle(Budget& budget);
    void note_freshness(bool was_fresh, Budget& budget);
    [[nodiscard]] bool rules_change_board(Budget& budget) const;
    [[nodiscard]] bool restart_is_idle(Budget& budget) const;
    void undo();
    void restart(Budget& budget);
    void restore(const Board::Objects& objects);
    [[nodiscard]] bool conditions_hold() const;
    void tell(Event::Kind kind, std::string_view text, Purpose purpose) const;

    std::shared_ptr<const Program> program_;
    Chance chance_;
    Listener listener_;
    Situation now_;
    std::vector<Board::Objects> history_;
    bool won_ = false;
    bool again_ = false;
    bool restarting_ = false;
    /// The present move has saved a checkpoint.
    bool saved_ = false;
    /// Whether `Switches::must_be_disturbed` keeps the present turn from winning.
    bool undisturbed_ = false;
};

}  // namespace rulewright::puzzlescript
