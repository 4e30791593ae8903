#pragma once

#include "review/level_review.hpp"
#include "review/regions.hpp"
#include "verify/winning_plays.hpp"

namespace rulewright {

/// Recognises a solution's interactions wherever else they occur in a state graph, as the same move
/// with the same effect. Those that every solution makes are what planning research calls
/// landmarks. The graph must be complete, and must outlive this.
class Landmarks {
public:
    Landmarks(const StateGraph& states, Path solution, Budget& budget);

    /// The interactions that no solution avoids, other than the winning move. Of a run of one
    /// repeated move, only the first is listed.
    [[nodiscard]] std::vector<KeyMove> key_moves(const WinningPlays& plays, const Anatomy& anatomy,
                                                 Budget& budget);

    /// Of the dead ends that are one wrong interaction away from the solution, the one that goes
    /// unnoticed the longest. Empty if all of them show soon.
    [[nodiscard]] std::optional<HiddenDeadEnd> hidden_dead_end(Budget& budget);

private:
    struct Effect {
        bool only_walks = false;
        /// The first step of the solution that does the same.
        std::optional<std::size_t> step;
    };

    /// Stores the edge's move and its change to the state in `key_`. Returns true if no piece
    /// changes.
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
    /// By the id of a key: the first step of the solution that has it.
    std::vector<std::size_t> steps_;
    OwnedState source_;
    OwnedState key_;
};

}  // namespace rulewright
