#pragma once

#include "evolve/levels/trial.hpp"
#include "interpreter/anatomy.hpp"

namespace rulewright::evolve {

/// What a level is about, which a level evolved from it must be about too: the mechanics that it
/// needs, and the rules without which its solution would not win.
class Idea {
public:
    Idea() = default;
    /// Only these mechanics.
    Idea(const Anatomy& anatomy, std::span<const MechanicId> mechanics);
    /// Of a level that the trial has solved.
    Idea(const GridGame& game, const Anatomy& anatomy, const Layout& layout, Trial& trial,
         const Limits& limits);

    /// The kinds of piece that its mechanics are about.
    [[nodiscard]] const std::vector<ObjectId>& kinds() const { return kinds_; }

    /// How many of its parts the trial's solution leaves out. It takes no search.
    [[nodiscard]] std::size_t count_unused(const Trial& trial) const;
    /// How many mechanics some other solution does without. Throws `LimitReached`.
    [[nodiscard]] std::size_t count_unneeded(Trial& trial) const;
    /// Whether the solution rests on nearly all of the rules. It takes a replay for each.
    [[nodiscard]] bool relies_on_rules(const Layout& layout, const Trial& trial,
                                       const Limits& limits) const;

private:
    struct Need {
        std::vector<RuleId> rules;
        /// If the level that set the idea was too large to prove it, others are not asked to.
        bool is_proved = true;
    };
    struct Reliance {
        RuleId rule{};
        std::shared_ptr<const GridGame> game_without;
    };

    void add(const MechanicInfo& mechanic, bool is_proved);
    /// A few may go: a rule for each direction need not be used in each.
    [[nodiscard]] std::size_t rules_to_spare() const { return reliances_.size() / 5; }

    std::vector<Need> needs_;
    std::vector<Reliance> reliances_;
    std::vector<ObjectId> kinds_;
};

}  // namespace rulewright::evolve
