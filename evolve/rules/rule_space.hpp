#pragma once

#include <set>

#include "evolve/levels/judge.hpp"
#include "evolve/rules/rules.hpp"

namespace rulewright::evolve {

enum class Purpose {
    Twist,    ///< the author's game with a twist, on the author's levels
    NewGame,  ///< a game with new mechanics, and levels of its own
};

/// A mechanic, compiled into its game.
struct CompiledMechanic {
    RulesUnderTest subject;
    /// The style of its levels. That is the author's style, unless the mechanic has new objects.
    std::shared_ptr<const LevelStyle> style;
    /// The kinds of piece that its new rules act on.
    std::vector<ObjectId> kinds;
    /// Positions in `Mechanic::rules` of the rules that were invented, and their ids.
    std::vector<std::pair<std::size_t, RuleId>> invented;
};

/// What the archive needs to know to place a mechanic and to rank it.
struct MechanicSummary {
    std::string niche;
    /// A hash that is equal for equal mechanics.
    std::uint64_t behaviour = 0;
    /// The length of the new rules, as a measure of how much a player has to learn.
    double words = 0;
    double departures = 0;
    /// What it does that the original did not, and to what: `pull crate`.
    std::set<std::string> effects;
};

/// All that rule evolution knows of one format: how to make a twist, compile it and write it out.
/// It never changes, so threads share it.
class RuleSpace {
public:
    virtual ~RuleSpace() = default;

    /// Makes a twist on the parent or, without one, on the author's game.
    [[nodiscard]] virtual Judged<Mechanic> propose(const Mechanic* parent,
                                                   Random& random) const = 0;
    [[nodiscard]] virtual Judged<CompiledMechanic> build(const Mechanic& mechanic) const = 0;
    [[nodiscard]] virtual MechanicSummary summarise(const Mechanic& mechanic) const = 0;
    /// Makes the design into a playable game, with a title that no earlier result has. The result's
    /// game is null if it does not compile.
    [[nodiscard]] virtual Result publish(const Design& design,
                                         std::span<const Result> earlier) const = 0;
};

/// What a rule space is made from. All of it must outlive the space.
struct Original {
    const GridGame& game;
    const RuleOptions& options;
    Purpose purpose;
    std::shared_ptr<const LevelStyle> style;
    /// The levels whose pieces new rules may act on.
    std::vector<Layout> layouts;
};

/// Each of these is null for a game of another format, and throws `InputError` for options that the
/// game does not allow.
[[nodiscard]] std::unique_ptr<RuleSpace> script_rule_space(const Original& original);
[[nodiscard]] std::unique_ptr<RuleSpace> vgdl_rule_space(const Original& original);

}  // namespace rulewright::evolve
