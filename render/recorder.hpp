#pragma once

#include <memory>
#include <string>
#include <vector>

#include "interpreter/game.hpp"

namespace rulewright {

/// The frames and messages of one move, or of a level's start.
struct Footage {
    /// The boards of its `again` turns, thinned out if they are very many. The last is where it
    /// came to rest, so there is always one.
    std::vector<Snapshot> frames;
    std::vector<std::string> messages;
    /// False if the move could not be made, or its `again` turns did not end.
    bool led_somewhere = true;
};

/// Plays a level and keeps what a player would have seen of the latest move.
class Recorder {
public:
    /// Both this and `step` throw what `Play` throws.
    Recorder(const Game& game, LevelId level, const std::string& seed, Budget& budget);
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;

    void step(Move move, Budget& budget);

    [[nodiscard]] const Play& play() const { return *play_; }
    [[nodiscard]] const Footage& footage() const { return footage_; }
    [[nodiscard]] const Snapshot& board() const { return footage_.frames.back(); }

private:
    void observe(const Event& event, const Play& play);
    void keep(Snapshot frame);

    Footage footage_;
    std::size_t turns_ = 0;
    std::size_t turns_a_frame_ = 1;
    std::unique_ptr<Play> play_;
};

}  // namespace rulewright
