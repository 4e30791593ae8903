#pragma once

#include <cmath>
#include <memory>
#include <optional>
#include <vector>

#include "evolve/rules/studio.hpp"

namespace rulewright::evolve {

/// What one search may take.
struct Allowance {
    std::uint64_t states = 0;
    /// The engine's work for a probe of the original. Rules that never settle take far more.
    std::uint64_t probe_work = 0;
};

/// How a mechanic behaves on a few boards, and what finding that out took.
struct Behaviour {
    /// The same for mechanics under which the same moves lead to the same places.
    std::uint64_t hash = 0;
    std::uint64_t most_work = 0;
};

/// Judges levels under one mechanic, within one job, cheapest test first. Where a search is left
/// undecided, the level does not pass.
class Judge {
public:
    Judge(const Studio& studio, Mechanic mechanic, Allowance allowance, Job& job);

    [[nodiscard]] bool compiles() const { return game_ != nullptr; }
    [[nodiscard]] const Mechanic& mechanic() const { return mechanic_; }

    [[nodiscard]] std::optional<Behaviour> behaviour(const std::vector<Layout>& probes) const;

    /// Solves the level within a share of the allowance and scores it roughly, with no gate.
    /// Counts it in the job's tally. If its fitness is `of_interest`, its `luck` is scored too.
    [[nodiscard]] std::optional<DesignLevel> sketch(const Layout& layout, double share = 1,
                                                    double of_interest = HUGE_VAL) const;

    /// Whether it is proved that the level cannot be won without the new rules, and that the
    /// original's rules do not give a shortest solution of this length.
    [[nodiscard]] bool needs_new_rules(const DesignLevel& level);

    /// Whether it is proved that the new rules make the level much shorter or longer than the
    /// original's do, and yet leave those a part to play.
    [[nodiscard]] bool varies_the_original(const DesignLevel& level);

    /// Whether the solution, turned, still wins the turned level. If not, it rests on the order in
    /// which the engine scans the board, which no player can see. Rules that name a direction are
    /// excused as far as they must be.
    [[nodiscard]] bool is_fair(const DesignLevel& level) const;

    /// The gates on length, one key and random play, and then every score.
    [[nodiscard]] std::optional<DesignLevel> appraise(const Layout& layout) const;

    /// Those of the above that suit the studio's purpose, in turn.
    [[nodiscard]] std::optional<DesignLevel> judge(const Layout& layout);

    /// Whether it is proved that the level's shortest length changes without the rule.
    [[nodiscard]] bool needs_rule(const DesignLevel& level, std::size_t position);
    void find_needs(DesignLevel& level);

private:
    [[nodiscard]] Budget budget_for(std::uint64_t states) const;
    /// Whether it is proved that the shortest length differs by `margin` or more.
    [[nodiscard]] bool differs_under(const Mechanic& other, const DesignLevel& level,
                                     std::size_t margin);
    /// The shortest length, 0 if none is within `longest`, or empty if undecided.
    [[nodiscard]] std::optional<std::size_t> length_under(const Mechanic& other,
                                                          const Layout& layout,
                                                          std::size_t longest);

    const Studio& studio_;
    Mechanic mechanic_;
    Allowance allowance_;
    Job& job_;
    std::unique_ptr<GridGame> game_;
    /// Those whose firing counts as a use of the mechanic.
    std::vector<RuleId> new_rules_;
    /// The mechanic less its new rules.
    Mechanic inherited_;
    std::vector<std::pair<Mechanic, std::unique_ptr<GridGame>>> others_;
};

}  // namespace rulewright::evolve
