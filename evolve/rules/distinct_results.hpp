#pragma once

#include <map>
#include <string>
#include <vector>

#include "evolve/rules/rule_space.hpp"

namespace rulewright::evolve {

/// How often each trait, such as `pull`, has been seen in designs' niches.
class TraitCounts {
public:
    void add(const Design& design);
    /// A penalty for being like the designs that were added. It is 0 if all of the design's traits
    /// are new, and grows as they get common, most of all once none of them is new.
    [[nodiscard]] double commonness(const Design& design) const;

private:
    std::map<std::string, double> counts_;
};

/// Chooses up to `count` designs that are good and unlike each other, and makes each a whole game.
/// Both lists are fittest first.
[[nodiscard]] std::vector<Result> choose_distinct_results(const std::vector<Design>& designs,
                                                          std::size_t count, const RuleSpace& space,
                                                          Purpose purpose);

}  // namespace rulewright::evolve
