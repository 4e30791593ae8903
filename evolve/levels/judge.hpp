#pragma once

#include <cmath>

#include "evolve/gates.hpp"
#include "evolve/levels/authors_levels.hpp"
#include "evolve/levels/trial.hpp"
#include "evolve/scores.hpp"

namespace rulewright::evolve {

/// The rules that levels are judged for, and which of them a level must need.
struct RulesUnderTest {
    std::shared_ptr<const GridGame> game;
    /// The game without its twist. A level must play differently under it. May be null.
    std::shared_ptr<const GridGame> baseline;
    /// Every solution must fire at least one rule of each list.
    std::vector<std::vector<RuleId>> mechanics;
    /// The acting rules of the game's other mechanics.
    std::vector<RuleId> old_rules;
    /// Some new rule names a direction, so a rotated level need not play the same.
    bool has_directions = false;
};

/// The tests that one level must pass, and the limits on its searches. `moves` and `random` are as
/// in `Gates`.
struct LevelRequirements {
    double moves = 0;
    double random = 1;
    bool needs_old_rules = false;
    /// If false, the solution need only use the mechanics, and differ in length from the
    /// baseline's.
    bool needs_mechanics = true;
    /// The rotated solution must win the rotated level. Otherwise it depends on the order in which
    /// the engine scans the board.
    bool wins_when_rotated = false;
    /// Nothing may move by itself at the start.
    bool is_at_rest = false;
    std::uint64_t states = 0;
    std::uint64_t work = 0;

    /// The requirements for a level that is based on `model`. Gates that are at their defaults are
    /// relaxed to what the model itself reaches, unless they are firm.
    [[nodiscard]] static LevelRequirements based_on(const AuthorsLevel& model, const Gates& gates,
                                                    const Gates& defaults,
                                                    std::optional<std::uint64_t> states);
};

/// A solved level, with how near it is to passing the gates.
struct Assessment {
    DesignLevel level;
    LevelScores scores;
    /// How many of the tests of needed mechanics it fails, and the gate of the first such test.
    std::size_t unmet = 0;
    std::optional<Gate> failed_gate;
    /// By `Cell`: what the solution changes, and what is changed by a win that avoids a mechanic,
    /// if there is one.
    std::vector<bool> touched;
    std::vector<bool> bypass;
};

/// Judges levels for one set of rules within one job. The cheapest tests come first.
class Judge {
public:
    /// Says, from the scores known so far, whether a level is worth any more tests.
    using Interest = std::function<bool(std::size_t unmet, const LevelScores& scores)>;

    Judge(const RulesUnderTest& subject, const LevelStyle& style, const Weights& weights, Job& job)
        : subject_(subject), style_(style), weights_(weights), job_(job) {}

    /// Solves the level and finds out which mechanics it needs. Returns `Gate::Fitness` as soon as
    /// the level is of no interest.
    [[nodiscard]] Judged<Assessment> assess(const Layout& layout,
                                            const LevelRequirements& requirements,
                                            const Interest& is_of_interest);
    /// Tests every gate, and then measures every score.
    [[nodiscard]] Judged<DesignLevel> judge(const Layout& layout,
                                            const LevelRequirements& requirements);
    /// Whether the board is the same puzzle as the level, and still needs its mechanics.
    [[nodiscard]] bool can_replace(const Layout& layout, const DesignLevel& level,
                                   const LevelRequirements& requirements);

    [[nodiscard]] Limits limits(const LevelRequirements& requirements) const;
    /// The work of `assess` and `judge` so far, as `Trial::work` counts it.
    [[nodiscard]] std::uint64_t work() const { return work_; }

private:
    [[nodiscard]] bool rests_as_required(const Layout& layout,
                                         const LevelRequirements& requirements) const;
    template <class Result, class Work>
    Judged<Result> with_trial(const Layout& layout, const LevelRequirements& requirements,
                              Work work);
    [[nodiscard]] Assessment score_solution(const Layout& layout, const Trial& trial,
                                            const LevelRequirements& requirements) const;
    void find_needs(Assessment& assessment, Trial& trial, const LevelRequirements& requirements);
    [[nodiscard]] bool differs_from_baseline(Assessment& assessment,
                                             const LevelRequirements& requirements);

    const RulesUnderTest& subject_;
    const LevelStyle& style_;
    const Weights& weights_;
    Job& job_;
    std::uint64_t work_ = 0;
};

}  // namespace rulewright::evolve
