#pragma once

#include <optional>
#include <vector>

#include "evolve/rules/rule_space.hpp"

namespace rulewright::evolve {

/// What `evolve rules` and `evolve game` share: how mechanics are proposed, scored and shown.
class MechanicBreeder : public Breeder {
public:
    /// Searches the author's levels. Throws `InputError`, and `LimitReached` if the run ends first.
    MechanicBreeder(const GridGame& game, RuleOptions options, Purpose purpose,
                    const RunOptions& run_options, const Budget& clock);

    [[nodiscard]] Settings settings() const override;
    [[nodiscard]] std::vector<Result> present(const std::vector<Design>& finished,
                                              std::size_t count) const override;

protected:
    struct Proposal {
        Mechanic mechanic;
        CompiledMechanic compiled;
        /// Null if the mechanic was made from the author's game itself.
        const Design* parent = nullptr;
    };

    /// Makes a new twist that compiles. If that fails, it counts the failure in the tally and
    /// returns nothing.
    [[nodiscard]] std::optional<Proposal> propose(Job& job) const;

    /// Returns nothing, and counts the failure, if some invented rule matters to none of the
    /// levels' solutions.
    [[nodiscard]] std::optional<Design> design_of(const Proposal& proposal,
                                                  std::vector<DesignLevel> levels, Job& job) const;
    /// Sets `fitness`, `scores` and `finished` from the mechanic and the levels.
    void score(Design& design) const;
    /// The combined fitness of a design's levels.
    [[nodiscard]] virtual double worth(const std::vector<DesignLevel>& levels) const = 0;

    /// The requirements for this level of the author's, or for a level that is grown from it.
    [[nodiscard]] LevelRequirements requirements_for(const AuthorsLevel& model,
                                                     const CompiledMechanic& compiled) const;
    [[nodiscard]] const Gates& default_gates() const;

    [[nodiscard]] const GridGame& game() const { return game_; }
    [[nodiscard]] const RuleOptions& options() const { return options_; }
    [[nodiscard]] const RuleSpace& space() const { return *space_; }
    [[nodiscard]] const std::vector<AuthorsLevel>& authors_levels() const {
        return authors_levels_;
    }

private:
    const GridGame& game_;
    RuleOptions options_;
    Purpose purpose_;
    std::optional<std::uint64_t> states_;
    std::vector<AuthorsLevel> authors_levels_;
    std::unique_ptr<RuleSpace> space_;
};

}  // namespace rulewright::evolve
