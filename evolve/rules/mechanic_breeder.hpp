#pragma once

#include <optional>
#include <vector>

#include "evolve/rules/judge.hpp"

namespace rulewright::evolve {

/// What `evolve rules` and `evolve game` share: how mechanics are proposed, pared down, sorted
/// into kinds and shown.
class MechanicBreeder : public Breeder {
public:
    /// No search of a candidate holds more than `states`.
    MechanicBreeder(const puzzlescript::PuzzleScriptGame& game, const RuleOptions& options,
                    Purpose purpose, std::uint64_t states);

    [[nodiscard]] Settings settings() const override;
    [[nodiscard]] std::vector<Result> present(const std::vector<Design>& finished,
                                              std::size_t count) const override;

protected:
    struct Proposal {
        Judge judge;
        /// Null for a new invention.
        const Design* parent = nullptr;
    };

    /// Empty, and counted in the tally, if it does not compile or behaves as a known one does.
    [[nodiscard]] std::optional<Proposal> propose(Job& job) const;

    /// Drops every rule that none of the levels needs, judging them again each time.
    [[nodiscard]] std::optional<Design> settle(Judge& judge, std::vector<DesignLevel> levels,
                                               Job& job) const;

    /// Chooses and orders a design's levels from those that pass.
    virtual void arrange(std::vector<DesignLevel>& levels) const = 0;
    /// What arranged levels are worth together.
    [[nodiscard]] virtual double worth(const std::vector<DesignLevel>& levels) const = 0;

    /// Sets `fitness`, `scores` and `finished` from the mechanic and the levels.
    void score(Design& design) const;
    /// The positions of the rules that could go, as no level needs them.
    [[nodiscard]] std::vector<std::size_t> idle_rules(const Mechanic& mechanic,
                                                      const std::vector<DesignLevel>& levels) const;
    [[nodiscard]] Judge judge_of(Mechanic mechanic, Job& job) const;
    [[nodiscard]] const Studio& studio() const { return studio_; }

private:
    [[nodiscard]] std::string niche_of(const Mechanic& mechanic) const;
    /// Takes `again` off the new rules if the probes show no difference.
    [[nodiscard]] Mechanic without_idle_again(Mechanic mechanic, Job& job) const;

    Studio studio_;
    Allowance allowance_;
    /// Crowded boards on which mechanics show how they behave.
    std::vector<Layout> probes_;
    /// Of the origin, and of no rules at all.
    std::vector<std::uint64_t> known_behaviours_;
};

}  // namespace rulewright::evolve
