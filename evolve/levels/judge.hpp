#pragma once

#include <cmath>

#include "evolve/gates.hpp"
#include "evolve/levels/authors_levels.hpp"
#include "evolve/levels/trial.hpp"
#include "evolve/scores.hpp"

namespace rulewright::evolve {

/// What a level has to be about.
struct Subject {
    std::shared_ptr<const GridGame> game;
    /// The game without its twist, under which the level must play otherwise. May be null.
    std::shared_ptr<const GridGame> baseline;
    /// Every solution must fire some rule of each.
    std::vector<std::vector<RuleId>> mechanics;
    /// The acting rules of the game's other mechanics.
    std::vector<RuleId> old_rules;
    /// New rules name a direction, so a turned level need not play the same.
    bool has_directions = false;
};

/// What one level is held to.
struct Standard {
    double moves = 0;
    double random = 1;
    bool needs_old_rules = false;
    /// If not, the mechanics must only be used, and change the length.
    bool needs_mechanics = true;
    /// The solution, turned, must win the turned level, or it rests on the engine's scan order.
    bool turns = false;
    /// Nothing may move by itself at the start.
    bool is_at_rest = false;
    std::uint64_t states = 0;
    std::uint64_t work = 0;

    /// The gates, as far as the author's level passes them or they are firm.
    [[nodiscard]] static Standard after(const AuthorsLevel& model, const Gates& gates,
                                        const Gates& defaults, std::optional<std::uint64_t> states);
};

/// A level that has been solved, and how near it is to passing.
struct Sketch {
    DesignLevel level;
    LevelScores scores;
    /// How many of the tests of what it needs it fails, and the first gate that they belong to.
    std::size_t unmet = 0;
    std::optional<Gate> shortfall;
    /// By `Cell`: what the solution touches, and what a win that dodges a mechanic does, if any.
    std::vector<bool> touched;
    std::vector<bool> bypass;
};

/// Judges levels for one subject within one job, cheapest test first.
class Judge {
public:
    /// Says from its scores so far whether a sketch is worth finishing.
    using Interest = std::function<bool(std::size_t unmet, const LevelScores& scores)>;

    Judge(const Subject& subject, const Style& style, const Weights& weights, Job& job)
        : subject_(subject), style_(style), weights_(weights), job_(job) {}

    /// Solves the level and finds out what it needs. `Gate::Fitness` if it is of no interest.
    [[nodiscard]] Judged<Sketch> sketch(const Layout& layout, const Standard& standard,
                                        const Interest& is_of_interest);
    /// Every gate, and then every score.
    [[nodiscard]] Judged<DesignLevel> judge(const Layout& layout, const Standard& standard);
    /// Whether the level's solution wins this board too, and no shorter one does.
    [[nodiscard]] bool is_same_puzzle(const Layout& layout, const DesignLevel& level,
                                      const Standard& standard);

    [[nodiscard]] Limits limits(const Standard& standard) const;
    /// What all of its searches have taken, as `Trial::work` counts it.
    [[nodiscard]] std::uint64_t work() const { return work_; }

private:
    template <class Result, class Work>
    Judged<Result> with_trial(const Layout& layout, const Standard& standard, Work work);
    [[nodiscard]] Sketch outline(const Layout& layout, const Trial& trial,
                                 const Standard& standard) const;
    void find_needs(Sketch& sketch, Trial& trial, const Standard& standard);
    [[nodiscard]] bool differs_from_baseline(Sketch& sketch, const Standard& standard);

    const Subject& subject_;
    const Style& style_;
    const Weights& weights_;
    Job& job_;
    std::uint64_t work_ = 0;
};

}  // namespace rulewright::evolve
