#pragma once

#include "interpreter/puzzlescript/lanes/pass.hpp"
#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript::lanes {

/// The five inputs, a wait and the restart key.
inline constexpr std::size_t most_moves = motion_count + 2;

/// Turns the results of passes, which come by move, into successors, which go by parent.
class SuccessorWriter {
public:
    /// Where to find one move's results for a run of parents.
    struct Source {
        Move move = Move::Wait;
        PassResult* result = nullptr;
        std::size_t first_lane = 0;
    };

    /// `fired_words` is zero unless rules are tracked.
    SuccessorWriter(const StateBatch& parents, std::size_t fired_words, Successors& out);

    /// Adds the successors of `count` parents from the row `first`, as states of `width` words.
    void add(std::size_t first, std::size_t count, std::span<const Source> sources,
             std::size_t width);
    void finish();

private:
    template <bool WithFired>
    void add_states(std::size_t first, std::size_t count, std::span<const Source> sources);
    template <std::size_t Width, bool WithFired>
    void add_narrow(std::size_t first, std::size_t count, std::span<const Source> sources);
    void add_wide(std::size_t first, std::size_t count, std::span<const Source> sources);
    void add_fired(std::size_t count, std::span<const Source> sources);

    const StateBatch& parents_;
    std::size_t fired_words_;
    Successors& out_;
    std::size_t size_ = 0;
};

/// For `World::step`: applies the result of lane k to the row `rows[k]` of `out`, which holds the
/// state that the move began in, and is wide enough.
void apply_changes(const PassResult& result, std::span<const std::uint32_t> rows, Successors& out);

}  // namespace rulewright::puzzlescript::lanes
