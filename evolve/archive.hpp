#pragma once

#include <functional>
#include <vector>

#include "evolve/design.hpp"
#include "interpreter/random.hpp"

namespace rulewright::evolve {

/// MAP-Elites: the fittest design of each niche, with no two that behave alike.
class Archive {
public:
    using Priority = std::function<double(const Design&)>;

    Archive() = default;
    /// Takes up what `designs` gave.
    explicit Archive(std::vector<Design> designs) : designs_(std::move(designs)) {}

    /// Fittest first.
    [[nodiscard]] const std::vector<Design>& designs() const { return designs_; }
    [[nodiscard]] bool empty() const { return designs_.empty(); }

    /// A design as fit as its rivals replaces them, so that evolution can drift across plateaus.
    [[nodiscard]] bool would_admit(const Design& design) const;
    void admit(Design design);

    /// The winner of a tournament among this share of the archive, which must not be empty.
    [[nodiscard]] const Design& pick(Random& random, double share,
                                     const Priority& priority = &Design::fitness) const;

private:
    std::vector<Design> designs_;
};

}  // namespace rulewright::evolve
