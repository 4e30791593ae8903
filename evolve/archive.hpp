#pragma once

#include <functional>
#include <vector>

#include "evolve/design.hpp"
#include "interpreter/random.hpp"

namespace rulewright::evolve {

/// A MAP-Elites archive. It keeps the fittest design of each niche, and never two designs with the
/// same `behaviour`.
class Archive {
public:
    using Priority = std::function<double(const Design&)>;

    Archive() = default;
    /// Restores an archive from what `designs` returned.
    explicit Archive(std::vector<Design> designs) : designs_(std::move(designs)) {}

    /// Fittest first.
    [[nodiscard]] const std::vector<Design>& designs() const { return designs_; }
    [[nodiscard]] bool empty() const { return designs_.empty(); }

    /// A design replaces those of its niche or behaviour even if it is only as fit as they are, so
    /// that evolution can drift across plateaus.
    [[nodiscard]] bool would_admit(const Design& design) const;
    void admit(Design design);

    /// Tournament selection: the best of a random sample, whose size is this share of the archive.
    /// The archive must not be empty.
    [[nodiscard]] const Design& pick(Random& random, double share,
                                     const Priority& priority = &Design::fitness) const;

private:
    std::vector<Design> designs_;
};

}  // namespace rulewright::evolve
