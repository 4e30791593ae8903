#pragma once

// `evolve levels`: makes a level harder, repairs it or shrinks it, in any game whose levels are
// grids. evolve/run.hpp describes the loop around this.
//
// First it learns from the author's levels which glyphs are floor, wall and pieces (palette.hpp),
// which tiles go where (tiling.hpp) and which small shapes are usual (shape_model.hpp). Then each
// job:
// 1. Picks a parent: a starting level, or one from the archive (levels.cpp).
// 2. Edits a copy of its board (variation.hpp, edits.hpp, resize.hpp).
// 3. Makes the board fit the author's style and the user's constraints (style.hpp,
//    constraints.hpp).
// 4. Solves it (trial.hpp), and rates it by the aim (aims.hpp). A harder level must still need the
//    mechanics that the start needs (idea.hpp).
// 5. Removes the pieces that make no difference (tidying.hpp).
//
// The other kinds of evolution need levels too. They use the same parts through grower.hpp, which
// climbs to a level that needs given rules, and judge.hpp, which tests such a level.

#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "evolve/fitness.hpp"
#include "evolve/levels/constraints.hpp"
#include "evolve/run.hpp"

namespace rulewright::evolve {

struct Candidate {
    /// Has the candidate as its only level, `LevelId{}`.
    const GridGame& game;
    const Layout& layout;
    /// The limits for each search of the candidate. Keep to them, or the run will not stop on time.
    Limits limits;
    /// A candidate less fit than this is of little use, so costly measures of it can be skipped.
    double of_interest = -std::numeric_limits<double>::infinity();
};

struct Appraisal {
    /// Only solved candidates enter the archive.
    Status status = Status::Unknown;
    Moves solution;
    bool shortest = false;
    /// Higher is better. An empty or non-finite fitness rejects a solved candidate.
    std::optional<double> fitness;
    /// Shown with the result. If there is an `effort` score, the search limits of the level's
    /// children grow with it.
    Scores scores;
    /// If false, the level may be a parent but not a result.
    bool finished = true;
};

/// Many threads call it at once. It may throw `LimitReached`. It should depend on nothing but
/// the candidate, or runs will not repeat.
using LevelFitness = std::function<Appraisal(const Candidate&)>;

enum class Aim {
    Harder,  ///< with the same idea, and without pieces that do not matter
    Repair,  ///< make an unsolvable level solvable, changing the fewest cells
    Shrink,  ///< the smallest board whose shortest solution has the same idea
};

struct LevelOptions {
    /// At least one. `Repair` and `Shrink` take exactly one.
    std::vector<Layout> starts;
    /// Take only the size and the kinds of piece from the starts.
    bool from_scratch = false;
    Constraints constraints;
    Aim aim = Aim::Harder;
    /// With `Harder`: first come as near to these as possible, and only then raise hardness.
    std::optional<std::size_t> target_length;
    std::optional<std::size_t> target_difficulty;
    Weights weights{.difficulty = 0, .clutter = 0.05, .hardness = 1};
    Gates gates{.moves = 1};
    /// A fitness of your own. It replaces the aim, the targets, the weights and the gates.
    LevelFitness fitness;
    /// Mechanics of the game's anatomy that a harder level must need. If empty, those that a single
    /// start needs.
    std::vector<MechanicId> needs;
    /// Give the whole game with the new level after this one, rather than the new level alone.
    std::optional<LevelId> splice_after;

    /// Whether the starts must be reshaped before they can be candidates themselves.
    [[nodiscard]] bool reshapes() const {
        return from_scratch || constraints.size || constraints.symmetry != Symmetry::None;
    }
};

/// Each result is the game with one new level, and no two have boards or solutions that are alike.
/// Throws `InputError` for options that cannot be met.
[[nodiscard]] Evolved evolve_levels(const GridGame& game, const LevelOptions& options,
                                    const RunOptions& run_options);

}  // namespace rulewright::evolve
