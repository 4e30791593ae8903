#pragma once

#include <memory>
#include <vector>

#include "interpreter/puzzlescript/lanes/kernel.hpp"

namespace rulewright::puzzlescript::lanes {

/// One World's kernels, each made when it is first wanted. A pass costs less on a narrower word, so
/// a few boards are better off there.
class Kernels {
public:
    struct Choice {
        Kernel& kernel;
        std::size_t lanes;
    };

    /// Throws `InputError` if the options ask for a width that the processor lacks. Otherwise the
    /// widest is the processor's, unless its planes would take much of `memory`.
    Kernels(const KernelSetup& setup, std::optional<std::size_t> memory);

    [[nodiscard]] std::size_t most_lanes() const { return widths_.back().lanes; }
    /// The 64-lane kernel if it holds this many boards, or else the widest. The widths in between
    /// are not used. Throws `LimitReached`.
    [[nodiscard]] Choice for_boards(std::size_t boards, const Budget& budget);

    /// Throws them all away.
    void clear();
    /// Of those that have been made, and of the widest in any case.
    [[nodiscard]] std::size_t bytes() const;

private:
    struct Width {
        Engine engine;
        std::size_t lanes;
        std::unique_ptr<Kernel> (*make)(const KernelSetup&);
        std::unique_ptr<Kernel> kernel;
    };

    [[nodiscard]] static Width width_of(Engine engine);
    [[nodiscard]] std::size_t bytes_of(const Width& width) const;

    KernelSetup setup_;
    /// Narrowest first.
    std::vector<Width> widths_;
};

}  // namespace rulewright::puzzlescript::lanes
