#pragma once

#include "review/review.hpp"

/// A review's results as sentences for the game's author.
namespace rulewright {

/// In the order of how much they matter.
enum class FindingKind : std::uint8_t {
    Unsolvable,
    SolutionFails,
    AuthorBypassed,
    Duplicate,
    SkippedMechanic,
    IdlePiece,
    SkippedPiece,
    NeverNeeded,
    OtherSolution,
    OutOfOrder,
    HiddenDeadEnd,
    /// These two appear only in the details of a level, not among the game's findings.
    KeyMoves,
    IdleGround,
};

/// As it appears in JSON: `idle-piece`.
[[nodiscard]] std::string_view finding_name(FindingKind kind);

struct ReviewFinding {
    FindingKind kind = FindingKind::Unsolvable;
    /// Whole sentences.
    std::string text;
    /// The text is about the first of these.
    std::vector<LevelId> levels;
    /// The moves that show it in that level, if any do.
    Moves moves;
    /// Findings of one kind in several levels are merged if they also have the same mechanics.
    std::vector<MechanicId> mechanics;
};

/// What matters most comes first. A finding that holds for many levels is told once.
[[nodiscard]] std::vector<ReviewFinding> findings_of(const GameReview& review);

/// Every finding about one of the review's levels.
[[nodiscard]] std::vector<ReviewFinding> level_findings(const GameReview& review,
                                                        const LevelReview& level);

/// What the limits left open, in a sentence. Empty if they left nothing that matters.
[[nodiscard]] std::string undecided_text(const GameReview& review);

}  // namespace rulewright
