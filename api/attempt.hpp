#pragma once

#include <memory>
#include <string>
#include <vector>

#include "render/recorder.hpp"

namespace rulewright::api {

/// A person's play of one level, with undo and restart. It serves one thread at a time.
class Attempt {
public:
    /// Throws `LimitReached` if the level does not start.
    Attempt(std::shared_ptr<const Game> game, LevelId level, std::string seed = "0");

    /// Once the level has ended, only undo and restart make sense.
    /// Throws `InputError` or `LimitReached`, and then stays as it was.
    void step(Move move);

    [[nodiscard]] const Recorder& recorder() const { return *recorder_; }
    [[nodiscard]] Outcome outcome() const { return recorder_->play().outcome(); }
    [[nodiscard]] const Snapshot& start() const { return start_; }
    /// All of them, undo and restart included.
    [[nodiscard]] const Moves& moves() const { return moves_; }
    /// As a player counts: moves that changed the board, and were not taken back.
    [[nodiscard]] std::size_t count() const { return counts_.back(); }

    [[nodiscard]] const std::vector<MoveInfo>& known_moves() const { return known_moves_; }
    /// The level's moves beyond directions, action and waiting. Of numbered ones, only those that
    /// can be made now.
    [[nodiscard]] const Moves& menu() const { return menu_; }

private:
    void replay();
    void fill_menu();

    std::shared_ptr<const Game> game_;
    LevelId level_;
    std::string seed_;
    std::unique_ptr<Recorder> recorder_;
    Snapshot start_;
    Moves moves_;
    std::vector<std::size_t> counts_{0};
    std::vector<MoveInfo> known_moves_;
    Moves menu_;
};

}  // namespace rulewright::api
