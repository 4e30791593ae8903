#pragma once

#include "review/level_review.hpp"
#include "review/regions.hpp"
#include "verify/winning_plays.hpp"

namespace rulewright {

/// A solution's interactions, known again wherever else in a state graph they are made: the same
/// move with the same effect. The graph must be complete, and outlive this.
class Landmarks {
public:
    Landmarks(const StateGraph& states, Path solution, Budget& budget);

    /// Those that no solution avoids, but for the winning move. A run of them is given by its
    /// first.
    [[nodiscard]] std::vector<KeyMove> key_moves(const WinningPlays& plays, const Anatomy& anatomy,
                                                 Budget& budget);

    /// The one that goes unseen the longest, of those that are a single wrong interaction away from
    /// the solution. Empty if each of them shows soon.
    [[nodiscard]] std::optional<HiddenDeadEnd> hidden_dead_end(Budget& budget);

private:
    struct Effect {
        bool only_walks = false;
        /// The first step of the solution that does the same.
        std::optional<std::size_t> step;
    };

    /// Leaves the edge's move and change in `key_`, and tells whether no piece changes.
    bool make_key(Vertex source, Edge edge);
    [[nodiscard]] Effect effect_of(Vertex source, Edge edge);
    [[nodiscard]] Vertex before(std::size_t step) const;
    [[nodiscard]] std::optional<Piece> subject_of(std::size_t step, const Anatomy& anatomy) const;
    [[nodiscard]] std::size_t false_progress(Vertex lost, std::size_t steps_made, Budget& budget);

    const StateGraph& states_;
    RegionGraph regions_;
    Path solution_;
    OwnedState walking_;
    StateStore keys_;
    /// By the id of a key.
    std::vector<std::size_t> steps_;
    OwnedState source_;
    OwnedState key_;
};

}  // namespace rulewright
