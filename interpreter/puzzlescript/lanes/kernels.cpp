#include "interpreter/puzzlescript/lanes/kernels.hpp"

#include "grammar/diagnostic.hpp"
#include "interpreter/puzzlescript/lanes/lane_world.hpp"

namespace rulewright::puzzlescript {

std::vector<Engine> lane_engines() {
    std::vector<Engine> engines{Engine::Lanes64, Engine::Lanes128};
#if defined(__x86_64__)
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2")) return engines;
    engines.push_back(Engine::Lanes256);
    if (__builtin_cpu_supports("avx512f")) engines.push_back(Engine::Lanes512);
#endif
    return engines;
}

namespace lanes {

Kernels::Kernels(const KernelSetup& setup, std::optional<std::size_t> memory) : setup_(setup) {
    const Engine wanted = setup.options.engine;
    for (const Engine engine : lane_engines()) {
        widths_.push_back(width_of(engine));
        if (engine == wanted) return;
    }
    if (wanted != Engine::Fastest) throw InputError("this processor cannot run that engine");
    constexpr std::size_t plenty = std::size_t{1} << 30;
    const std::size_t room = std::min(memory.value_or(plenty), plenty) / 4;
    while (widths_.size() > 1 && bytes_of(widths_.back()) > room) widths_.pop_back();
}

Kernels::Width Kernels::width_of(Engine engine) {
#if defined(__x86_64__)
    if (engine == Engine::Lanes512) return {engine, 512, make_kernel_512};
    if (engine == Engine::Lanes256) return {engine, 256, make_kernel_256};
#endif
    if (engine == Engine::Lanes128) return {engine, 128, make_kernel_128};
    return {engine, 64, make_kernel_64};
}

Kernels::Choice Kernels::for_boards(std::size_t boards, const Budget& budget) {
    // Each width has planes of its own to set up and to keep in the cache, so only two are used.
    Width& width = boards <= widths_.front().lanes ? widths_.front() : widths_.back();
    if (!width.kernel || width.kernel->needs_replacing()) {
        width.kernel.reset();
        budget.check_memory(bytes() + (&width == &widths_.back() ? 0 : bytes_of(width)));
        width.kernel = width.make(setup_);
    }
    return {*width.kernel, width.lanes};
}

void Kernels::clear() {
    for (Width& width : widths_) width.kernel.reset();
}

std::size_t Kernels::bytes() const {
    std::size_t total = 0;
    for (const Width& width : widths_) {
        if (width.kernel || &width == &widths_.back()) total += bytes_of(width);
    }
    return total;
}

std::size_t Kernels::bytes_of(const Width& width) const {
    constexpr std::size_t beside_each_word = 8;
    return setup_.plan.rows * setup_.plan.stride * (width.lanes / 8 + beside_each_word);
}

}  // namespace lanes
}  // namespace rulewright::puzzlescript
