#pragma once

#include <map>

#include "interpreter/puzzlescript/lanes/kernels.hpp"
#include "interpreter/puzzlescript/lanes/successor_writer.hpp"

namespace rulewright::puzzlescript::lanes {

/// Shares the moves of a batch out among passes of the kernels, and gathers the results.
///
/// A full word of states takes one pass for each move, in which the rules of other directions are
/// skipped whole. Fewer states are loaded several times over, so that one pass plays several moves.
///
/// A pass lasts as long as its longest chain of `again` turns. When most of its lanes have
/// finished, the others are paused. The paused moves of all passes are then resumed side by side,
/// in fewer passes and often on a narrower word.
class BatchPlayer {
public:
    /// All but `memory` must outlive it. Throws `InputError` as `Kernels` does.
    BatchPlayer(const Plan& plan, const WorldInfo& info, const WorldOptions& options,
                StateLayout& layout, std::optional<std::size_t> memory);
    BatchPlayer(const BatchPlayer&) = delete;
    BatchPlayer& operator=(const BatchPlayer&) = delete;

    /// These two are as in `World`.
    void expand(const StateBatch& states, Successors& out, Budget& budget);
    void step(const StateBatch& states, std::span<const Move> moves, Successors& out,
              Budget& budget);

    [[nodiscard]] std::size_t bytes() const;

private:
    /// States that were loaded together. Each of them `copies` times, so their move m was played in
    /// the pass `first_pass + m / copies`.
    struct Load {
        std::size_t first = 0;
        std::size_t count = 0;
        std::size_t copies = 1;
        std::size_t first_pass = 0;
    };

    void begin(const StateBatch& states, Budget& budget);
    Kernels::Choice kernel_for_new_moves(std::size_t moves);
    void play_every_move(std::size_t first, std::size_t count);
    void play_one_move_each(std::size_t first, std::span<const Move> moves);
    void play_pass(Kernel& kernel, std::span<const MoveRun> runs);
    void begin_pass(std::size_t boards, bool is_last);
    [[nodiscard]] bool should_pause(int turns, std::size_t lanes) const;
    template <class EntryOf>
    void keep_paused(EntryOf entry_of);
    void resume_paused();
    void deliver(std::span<const PausedMoves::Entry> entries);
    void write_successors(const Load& load, SuccessorWriter& writer);

    const std::vector<MoveInfo>& moves_;
    const WorldOptions& options_;
    std::size_t fired_words_;
    StateLayout& layout_;
    std::optional<StateLayout> mid_move_layout_;
    PausedLanes just_paused_;
    Kernels kernels_;
    ShouldPause should_pause_;

    // The present call.
    const StateBatch* states_ = nullptr;
    Budget* budget_ = nullptr;
    /// Stays set if the call throws.
    bool is_playing_ = false;
    bool too_long_ = false;

    // The states whose moves are under way.
    std::size_t end_ = 0;
    std::vector<Load> loads_;
    /// Only the first `passes_` are in use.
    std::vector<PassResult> results_;
    std::size_t passes_ = 0;
    /// By the number of `again` turns that they have played.
    std::map<int, PausedMoves> paused_;
    PassResult resumed_;

    // The present pass.
    /// By lane, the row of the state that it was loaded with.
    std::vector<std::uint32_t> rows_;
    std::size_t boards_ = 0;
    bool is_last_pass_ = false;
    std::uint64_t spent_before_pass_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes
