#pragma once

#include <array>

#include "review/exploration.hpp"
#include "review/idle.hpp"

namespace rulewright {

/// Reviews a level in stages, each of which can be tried again with more time. That lets a game's
/// levels take turns.
class LevelReviewer {
public:
    /// The most valuable stages come first. All but the first two need the level to be solved.
    enum class Stage : std::uint8_t { Replay, Solve, Mechanics, Pieces, Explore, Ground };
    static constexpr std::array all_stages{Stage::Replay, Stage::Solve,   Stage::Mechanics,
                                           Stage::Pieces, Stage::Explore, Stage::Ground};

    /// The game and the anatomy must outlive the reviewer.
    LevelReviewer(const Game& game, const Anatomy& anatomy, LevelId level,
                  const LevelReviewOptions& options);

    /// Whether the stage can be run now, and has more to find.
    [[nodiscard]] bool is_open(Stage stage) const;
    /// A limit leaves the stage open, with what it has found so far.
    void run(Stage stage, const Limits& limits);

    [[nodiscard]] LevelReview result() const;

private:
    /// A stage that is `Limited` was stopped short by a limit other than time.
    enum class Progress : std::uint8_t { NeedsTime, Limited, Done };

    [[nodiscard]] Progress try_stage(Stage stage, Budget& budget);
    [[nodiscard]] Progress solve_level(Budget& budget);
    void adopt(Solution solution);
    [[nodiscard]] std::vector<Shortcut> mechanic_shortcuts() const;

    ReviewedLevel level_;
    std::vector<Moves> solutions_;
    LevelReview review_;
    std::array<Progress, all_stages.size()> progress_{};
    /// By `MechanicId`: whether the best of the author's solutions uses it.
    std::vector<bool> author_uses_;
    std::optional<IdleFinder> idle_;
    Exploration explored_;
};

}  // namespace rulewright
