#include "interpreter/puzzlescript/lanes/kernel.hpp"

#define RULEWRIGHT_LANES 64
#define RULEWRIGHT_KERNEL width_64
#include "interpreter/puzzlescript/lanes/kernel/expander.hpp"

namespace rulewright::puzzlescript::lanes {

std::unique_ptr<Kernel> make_kernel_64(const KernelSetup& setup) {
    return std::make_unique<width_64::Expander>(setup);
}

}  // namespace rulewright::puzzlescript::lanes
