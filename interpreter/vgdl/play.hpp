#pragma once

#include <memory>

#include "interpreter/vgdl/engine.hpp"

namespace rulewright::vgdl {

/// The plain engine for VGDL. It stores every sprite in full and updates it every tick, so it
/// relies on neither the type analysis nor the packing.
class LevelPlay final : public Play {
public:
    LevelPlay(std::shared_ptr<const Level> level, PlayOptions options);
    LevelPlay(const LevelPlay&) = delete;
    LevelPlay& operator=(const LevelPlay&) = delete;

    bool step(Move move, Budget& budget) override;
    [[nodiscard]] Outcome outcome() const override { return outcome_; }
    [[nodiscard]] Snapshot snapshot() const override;
    [[nodiscard]] std::optional<int> score() const override { return score_; }

    [[nodiscard]] const Board& board() const { return board_; }
    /// The number of the next tick.
    [[nodiscard]] int tick() const { return tick_; }

private:
    void advance(Move move, Budget& budget);
    void replay(Budget& budget);
    void explain(const Rule* rule);
    [[nodiscard]] std::vector<std::string> cells_in_words() const;

    std::shared_ptr<const Level> level_;
    PlayOptions options_;
    Board board_;
    Engine engine_;
    /// The moves so far, including restarts. An undo replays them, which costs less than keeping
    /// every board.
    Moves history_;
    int tick_ = 0;
    std::int32_t score_ = 0;
    Outcome outcome_ = Outcome::Running;
    /// The cells as the observer last heard of them; empty unless a move is being explained.
    std::vector<std::string> told_;
};

}  // namespace rulewright::vgdl
