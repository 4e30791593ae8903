#include "interpreter/puzzlescript/lanes/kernel.hpp"

#define RULEWRIGHT_LANES 64
#define RULEWRIGHT_KERNEL width_64
#include "interpreter/puzzlescript/lanes/kernel/lane_kernel.hpp"

namespace rulewright::puzzlescript::lanes {

std::unique_ptr<Kernel> make_kernel_64(const KernelSetup& setup) {
    return std::make_unique<width_64::LaneKernel>(setup);
}

}  // namespace rulewright::puzzlescript::lanes
