#include "interpreter/puzzlescript/lanes/kernel.hpp"

#if defined(__x86_64__)

#if defined(__clang__)
#pragma clang attribute push(__attribute__((target("avx2,bmi,bmi2,popcnt"))), apply_to = function)
#else
#pragma GCC target("avx2,bmi,bmi2,popcnt,prefer-vector-width=256")
#endif

#define RULEWRIGHT_LANES 256
#define RULEWRIGHT_KERNEL width_256
#include "interpreter/puzzlescript/lanes/kernel/lane_kernel.hpp"

namespace rulewright::puzzlescript::lanes {

std::unique_ptr<Kernel> make_kernel_256(const KernelSetup& setup) {
    return std::make_unique<width_256::LaneKernel>(setup);
}

}  // namespace rulewright::puzzlescript::lanes

#if defined(__clang__)
#pragma clang attribute pop
#endif

#endif
