#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "evolve/rules/studio.hpp"

namespace rulewright::evolve {

/// Judges levels under one mechanic, within one job, cheapest test first. Where a search is left
/// undecided, the level does not pass.
class Judge {
public:
    /// No search holds more than `states`.
    Judge(const Studio& studio, Mechanic mechanic, std::uint64_t states, Job& job);

    [[nodiscard]] bool compiles() const { return game_ != nullptr; }
    [[nodiscard]] const Mechanic& mechanic() const { return mechanic_; }

    /// The same for mechanics under which the same moves lead to the same places on these boards.
    [[nodiscard]] std::optional<std::uint64_t> behaviour(const std::vector<Layout>& probes) const;

    /// Solves the level and scores it roughly, with no gate. Counts it in the job's tally.
    [[nodiscard]] std::optional<DesignLevel> sketch(const Layout& layout) const;

    /// Whether it is proved that the level cannot be won without the new rules, and that the
    /// original's rules do not give a shortest solution of this length.
    [[nodiscard]] bool needs_new_rules(const DesignLevel& level);

    /// The gates on length, one key and random play, and then every score.
    [[nodiscard]] std::optional<DesignLevel> appraise(const Layout& layout) const;

    /// All three of the above in turn.
    [[nodiscard]] std::optional<DesignLevel> judge(const Layout& layout);

    /// Whether it is proved that the level's shortest length changes without the rule.
    [[nodiscard]] bool needs_rule(const DesignLevel& level, std::size_t position);
    void find_needs(DesignLevel& level);

private:
    /// The shortest length, 0 if none is within `longest`, or empty if undecided.
    [[nodiscard]] std::optional<std::size_t> length_under(const Mechanic& other,
                                                          const Layout& layout,
                                                          std::size_t longest);

    const Studio& studio_;
    Mechanic mechanic_;
    std::uint64_t states_;
    Job& job_;
    std::unique_ptr<GridGame> game_;
    std::vector<RuleId> new_rules_;
    /// The mechanic less its new rules.
    Mechanic inherited_;
    std::vector<std::pair<Mechanic, std::unique_ptr<GridGame>>> others_;
};

}  // namespace rulewright::evolve
