#pragma once

// The headers in `kernel/` are compiled for one instruction set. All that they use is included
// here, ahead of that choice, so that the linker never keeps an AVX copy of a shared inline
// function.
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <memory>
#include <new>
#include <span>
#include <utility>
#include <vector>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

#include "interpreter/pages.hpp"
#include "interpreter/puzzlescript/chance.hpp"
#include "interpreter/puzzlescript/lanes/pass.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"
#include "interpreter/puzzlescript/lanes/state_layout.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"

namespace rulewright::puzzlescript::lanes {

struct AlignedRelease {
    void operator()(void* memory) const { ::operator delete(memory, std::align_val_t{64}); }
};

using AlignedMemory = std::unique_ptr<void, AlignedRelease>;

/// For the kernels' buffers. It suits the widest word.
[[nodiscard]] inline AlignedMemory allocate_aligned(std::size_t bytes) {
    return AlignedMemory(::operator new(bytes, std::align_val_t{64}));
}

/// The part of the lane engine that is compiled once for each word width. It holds one board for
/// each lane. A kernel that has thrown is left in mid-move, and must not be used again.
class Kernel {
public:
    virtual ~Kernel() = default;

    /// Gives lane k the board of `states[rows[k]]`. There must be at least one row.
    virtual void load(const StateBatch& states, std::span<const std::uint32_t> rows) = 0;

    /// Makes a move on each board, and then puts the boards back as they were loaded.
    virtual void play(std::span<const MoveRun> moves, const ShouldPause& should_pause,
                      PassResult& result, Budget& budget) = 0;

    /// The same for moves that were paused after `turns` turns. Lane k takes up the entry
    /// `first + k`, and must have been loaded with that entry's parent.
    virtual void resume(const PausedMoves& moves, std::size_t first, int turns,
                        const ShouldPause& should_pause, PassResult& result, Budget& budget) = 0;

    /// It has played so many turns that their numbers are about to run out.
    [[nodiscard]] virtual bool needs_replacing() const = 0;
};

/// All of these outlive the kernel.
struct KernelSetup {
    const Plan& plan;
    const WorldOptions& options;
    /// How many `RuleId`s there are, or zero if rules are not tracked.
    std::size_t tracked_rules;
    StateLayout& layout;
    /// For the boards of paused moves. It is apart from `layout`, so that objects which exist only
    /// during a move do not widen the states. It is made when first needed.
    std::optional<StateLayout>& mid_move_layout;
    /// Filled by each pass.
    PausedLanes& paused;
};

[[nodiscard]] std::unique_ptr<Kernel> make_kernel_64(const KernelSetup& setup);
[[nodiscard]] std::unique_ptr<Kernel> make_kernel_128(const KernelSetup& setup);
/// These two exist on x86-64 only, and need a processor that has AVX2 and AVX-512.
[[nodiscard]] std::unique_ptr<Kernel> make_kernel_256(const KernelSetup& setup);
[[nodiscard]] std::unique_ptr<Kernel> make_kernel_512(const KernelSetup& setup);

}  // namespace rulewright::puzzlescript::lanes
