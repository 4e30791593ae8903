#pragma once

#include "evolve/levels/trial.hpp"
#include "interpreter/anatomy.hpp"

namespace rulewright::evolve {

/// A level's idea, which every level evolved from it must keep: the mechanics that it needs, and
/// the rules without which its solution would not win.
class Idea {
public:
    Idea() = default;
    /// An idea that asks only for these mechanics.
    Idea(const Anatomy& anatomy, std::span<const MechanicId> mechanics);
    /// The idea of a level that the trial has solved.
    Idea(const GridGame& game, const Anatomy& anatomy, const Layout& layout, Trial& trial,
         const Limits& limits);

    /// The kinds of piece that its mechanics act on.
    [[nodiscard]] const std::vector<ObjectId>& kinds() const { return kinds_; }

    /// How many parts of the idea the trial's solution does not use. This needs no search.
    [[nodiscard]] std::size_t count_unused(const Trial& trial) const;
    /// How many of the mechanics some solution can do without, counted up to `most`. This takes a
    /// search for each. Throws `LimitReached`.
    [[nodiscard]] std::size_t count_unneeded(Trial& trial, std::size_t most) const;
    /// Whether the solution stops winning without each of the rules, with a few exceptions allowed.
    /// This takes a replay for each rule.
    [[nodiscard]] bool relies_on_rules(const Layout& layout, const Trial& trial,
                                       const Limits& limits) const;

private:
    struct Need {
        std::vector<RuleId> rules;
        /// False if the original level was too large to prove that it needs these rules. Other
        /// levels then only have to use them.
        bool is_proved = true;
    };
    struct Reliance {
        RuleId rule{};
        std::shared_ptr<const GridGame> game_without;
    };

    void add(const MechanicInfo& mechanic, bool is_proved);
    /// How many rules a level may do without. A game with a rule for each direction need not use
    /// all four.
    [[nodiscard]] std::size_t rules_to_spare() const { return reliances_.size() / 5; }

    std::vector<Need> needs_;
    std::vector<Reliance> reliances_;
    std::vector<ObjectId> kinds_;
};

}  // namespace rulewright::evolve
