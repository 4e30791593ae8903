#pragma once

#include "interpreter/anatomy.hpp"
#include "review/hardness.hpp"
#include "search/solve.hpp"

/// What one level asks of a player. docs/review.md defines each finding.
///
///     const Anatomy anatomy = game.anatomy();
///     const LevelReview review = review_level(game, anatomy, level, options);
///     if (review.is_flawless()) keep(level);
///
/// Every win in a review has been replayed. What a limit left open is marked as undecided.
namespace rulewright {

enum class Need : std::uint8_t {
    Undecided,
    Needed,     ///< proved: every solution uses the mechanic
    Skippable,  ///< some solution does without it
};

/// Whether one level needs, or can use, one mechanic.
struct MechanicUse {
    Need need = Need::Undecided;
    /// Some win is known to use it. That is never true of a mechanic that only blocks or kills.
    bool usable = false;
    /// If the mechanic is skippable: a win without it, and the kinds of its pieces that the level
    /// holds but this win does not use.
    Moves win_without;
    std::vector<ObjectId> unused_kinds;
};

/// Something on the board. Its kind is as in `ObjectPart::kind`.
struct Piece {
    ObjectId kind{};
    Cell cell{};

    friend auto operator<=>(const Piece&, const Piece&) = default;
};

/// A win that the level's author probably did not intend.
struct Shortcut {
    enum class Kind : std::uint8_t {
        SkipsMechanics,
        SkipsPieces,
        MuchShorter,  ///< much shorter than the author's solution
        Different,    ///< really different from the author's: see `different_solution`
    };

    Kind kind = Kind::SkipsMechanics;
    Moves moves;
    std::vector<MechanicId> mechanics;
    /// The pieces that it leaves where they start.
    std::vector<Piece> pieces;
    /// The author's own solution uses what this one skips.
    bool against_author = false;
};

/// A step of the solution that every other solution makes too, sooner or later.
struct KeyMove {
    /// Its place in the solution, from 0.
    std::size_t step = 0;
    /// What it moves or changes, and from where.
    Piece piece;
};

/// A mistake that looks like progress: the level is lost, yet the solution seems to go on working.
struct HiddenDeadEnd {
    /// The last of these is the mistake.
    Moves moves;
    /// How much longer the player can go on making the solution's later steps.
    std::size_t moves_after = 0;
};

struct IdleCells {
    /// The solution moves no piece from these cells or onto them. With floor in place of any one of
    /// them it still wins, and no shorter one appears.
    std::vector<Cell> pieces;
    /// Pieces without which the solution still wins, but a shorter one has not been ruled out.
    std::vector<Cell> undecided;
    /// All of these walls can be taken out, or all of this floor walled up, and the level keeps its
    /// length and its numbers of regions and interactions. Water and the like count as walls.
    std::vector<Cell> walls;
    std::vector<Cell> floor;
    /// Whether all of the walls and floor were tried, which happens only in small levels.
    bool ground_examined = false;
};

/// The results of replaying the author's own solutions.
struct AuthorsWins {
    /// The shortest of those that win, less its undone moves and its loops.
    std::optional<Moves> best;
    std::size_t winning = 0;
    std::vector<Moves> failing;
};

struct LevelReview {
    Solution solution;
    std::optional<Hardness> hardness;
    /// By `MechanicId`.
    std::vector<MechanicUse> mechanics;
    std::vector<Shortcut> shortcuts;
    IdleCells idle;
    /// Whether the whole state graph was searched. The next two members need that.
    bool fully_explored = false;
    std::vector<KeyMove> key_moves;
    std::optional<HiddenDeadEnd> dead_end;
    AuthorsWins authors;
    /// The first level that is the same puzzle. Only `review_game` looks for one.
    std::optional<LevelId> same_as;
    /// No part of the review ran out of time, so more time would find no more. The other limits may
    /// still have left things undecided.
    bool finished = false;

    /// The mechanics with this need, ascending. Always empty for a level that cannot be won.
    [[nodiscard]] std::vector<MechanicId> mechanics_that_are(Need need) const;
    /// Solved, with no shortcut and no idle piece found, and no mechanic or piece undecided.
    [[nodiscard]] bool is_flawless() const;
};

struct LevelReviewOptions {
    /// The time is for the whole call, and the other limits for each search in it.
    Limits limits;
    std::string seed = "0";
    /// The author's solutions of this level, which may hold undo and restart.
    std::vector<Moves> solutions;
    /// Whether to look for idle walls and floor, which takes a search for each cell.
    bool examine_ground = false;
};

/// The anatomy must be the game's, or that of a game with the same rules and objects. Throws
/// `InputError` if one of the author's solutions holds a move that the game does not have.
[[nodiscard]] LevelReview review_level(const Game& game, const Anatomy& anatomy, LevelId level,
                                       const LevelReviewOptions& options = {});

}  // namespace rulewright
