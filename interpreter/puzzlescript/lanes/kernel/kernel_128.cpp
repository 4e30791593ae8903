// The compiler turns 128-bit words into SSE2 on x86-64 and NEON on ARM64, which every such
// processor has. Elsewhere it uses what there is, or pairs of 64-bit words.

#include "interpreter/puzzlescript/lanes/kernel.hpp"

#define RULEWRIGHT_LANES 128
#define RULEWRIGHT_KERNEL width_128
#include "interpreter/puzzlescript/lanes/kernel/lane_kernel.hpp"

namespace rulewright::puzzlescript::lanes {

std::unique_ptr<Kernel> make_kernel_128(const KernelSetup& setup) {
    return std::make_unique<width_128::LaneKernel>(setup);
}

}  // namespace rulewright::puzzlescript::lanes
