#pragma once

#include "interpreter/scratch_array.hpp"
#include "interpreter/world.hpp"
#include "search/state_store.hpp"

namespace rulewright {

/// A World's states and moves, for several searches of one level to share. A state is expanded when
/// a search first asks for its moves, and the later searches read those without playing or hashing
/// anything. The start is state 0.
///
///     graph.expand(states, budget);
///     graph.for_each_move(states[0], [&](const LazyGraph::Transition& move) { ... });
///
/// Unlike a `StateGraph` it is not built in any order, and an outcome belongs to a move.
class LazyGraph {
public:
    struct Transition {
        StateId target{};
        Move move = Move::Wait;
        Outcome outcome = Outcome::Running;
        /// Its row of `Successors::fired`.
        State fired;
    };

    /// The World must outlive the graph. Moves would soon crowd the states out of the processor's
    /// caches, so only the first `moves_to_keep` are kept. Those are near the start, where searches
    /// overlap most, and where their batches are too small to fill the lane engine.
    explicit LazyGraph(World& world, std::size_t moves_to_keep = 16'000);

    /// Lets `for_each_move` read the moves of these states, at least until the next call. No state
    /// may be listed twice. After `LimitReached` the graph can still be used.
    void expand(std::span<const StateId> states, Budget& budget);

    /// Calls `visit(transition)` in the order of `World::expand`.
    template <class Visit>
    void for_each_move(StateId state, Visit visit) const {
        const auto [first, end] = rows_[index(state)];
        const std::size_t kept = targets_.size();
        for (std::size_t row = first; row < end; ++row) {
            const bool is_kept = row < kept;
            const Step& step = is_kept ? steps_[row] : successors_.steps[row - kept];
            visit(Transition{is_kept ? targets_[row] : ids_[row - kept], step.move, step.outcome,
                             is_kept ? State(&fired_[row * fired_width_], fired_width_)
                                     : last_fired(row - kept)});
        }
    }

    [[nodiscard]] World& world() const { return *world_; }
    [[nodiscard]] std::size_t size() const { return states_.size(); }
    /// Valid until the next expansion.
    [[nodiscard]] State state(StateId id) const { return states_[id]; }
    /// The state whose expansion added this one.
    [[nodiscard]] StateId parent(StateId id) const { return parents_[index(id)]; }
    /// Whether any move so far has won or lost.
    [[nodiscard]] bool has_endings() const { return has_endings_; }
    /// Set if the World has left out moves that might lead somewhere, in any search so far.
    [[nodiscard]] std::optional<Limit> cut() const { return cut_; }
    [[nodiscard]] std::size_t bytes() const;

private:
    static constexpr std::uint32_t unexpanded = UINT32_MAX;

    /// Where one state's moves are. The rows after the kept ones are those of the last expansion.
    struct Rows {
        std::uint32_t first = unexpanded;
        std::uint32_t end = 0;
    };

    void gather(std::span<const StateId> states);
    void index_moves(std::size_t old_states);
    void keep_moves();
    [[nodiscard]] State last_fired(std::size_t row) const {
        return row < successors_.fired.size() ? successors_.fired[row] : State();
    }

    World* world_;
    StateStore states_;
    /// By state.
    ScratchArray<Rows> rows_;
    ScratchArray<StateId> parents_;
    /// By row. Each row has `fired_width_` words of `fired_`.
    ScratchArray<StateId> targets_;
    ScratchArray<Step> steps_;
    ScratchArray<std::uint64_t> fired_;
    std::size_t fired_width_;
    std::size_t moves_to_keep_;
    std::optional<Limit> cut_;
    bool has_endings_ = false;
    /// The moves of the last expansion have not been kept.
    bool has_surplus_ = false;

    /// The last expansion: its states, their successors and the ids of those.
    std::vector<StateId> sources_;
    StateBatch batch_;
    Successors successors_;
    std::vector<StateId> ids_;
    /// By source.
    std::vector<std::uint32_t> firsts_;
};

}  // namespace rulewright
