#pragma once

// The kernel's own headers are compiled for one instruction set. All that they use is included
// here, ahead of that choice, so that the linker never keeps an AVX copy of a shared inline
// function.
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

#include "interpreter/pages.hpp"
#include "interpreter/puzzlescript/chance.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"
#include "interpreter/puzzlescript/lanes/slots.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"

namespace rulewright::puzzlescript::lanes {

/// The lane engine at one word width.
class Kernel {
public:
    virtual ~Kernel() = default;

    /// As `World::expand`, but unfit for use after it has thrown.
    virtual void expand(const StateBatch& states, Successors& out, Budget& budget) = 0;

    /// It has played so many turns that it must be replaced.
    [[nodiscard]] virtual bool worn() const = 0;
};

/// All of these outlive the kernel.
struct KernelSetup {
    const Plan& plan;
    const WorldInfo& info;
    const WorldOptions& options;
    Slots& slots;
};

[[nodiscard]] std::unique_ptr<Kernel> make_kernel_64(const KernelSetup& setup);
/// These two exist on x86-64 only, and need a processor that has AVX2 and AVX-512.
[[nodiscard]] std::unique_ptr<Kernel> make_kernel_256(const KernelSetup& setup);
[[nodiscard]] std::unique_ptr<Kernel> make_kernel_512(const KernelSetup& setup);

}  // namespace rulewright::puzzlescript::lanes
