#pragma once

#include <set>

#include "evolve/levels/judge.hpp"
#include "evolve/rules/rules.hpp"

namespace rulewright::evolve {

enum class Purpose {
    Variation,  ///< the author's game with a twist, on the author's levels
    NewGame,    ///< a game with new mechanics, and levels of its own
};

/// A mechanic, compiled into its game.
struct Variant {
    Subject subject;
    /// How its levels are drawn: the author's style, unless it has new objects.
    std::shared_ptr<const Style> style;
    /// The kinds of piece that its new rules are about.
    std::vector<ObjectId> kinds;
    /// Positions in `Mechanic::rules` of the rules that were invented, and their ids.
    std::vector<std::pair<std::size_t, RuleId>> invented;
};

/// What sorts a mechanic into an archive, and ranks it there.
struct Summary {
    std::string niche;
    /// The same for mechanics that are the same.
    std::uint64_t behaviour = 0;
    /// How much there is for a player to learn.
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

    /// A twist on the parent or, without one, on the author's game.
    [[nodiscard]] virtual Judged<Mechanic> propose(const Mechanic* parent,
                                                   Random& random) const = 0;
    [[nodiscard]] virtual Judged<Variant> build(const Mechanic& mechanic) const = 0;
    [[nodiscard]] virtual Summary summarise(const Mechanic& mechanic) const = 0;
    /// The design as a game to hand to a player, with a title that no earlier result has. Its game
    /// is null if it does not compile.
    [[nodiscard]] virtual Result publish(const Design& design,
                                         std::span<const Result> earlier) const = 0;
};

/// What a rule space is made from. All of it must outlive the space.
struct Original {
    const GridGame& game;
    const RuleOptions& options;
    Purpose purpose;
    std::shared_ptr<const Style> style;
    /// The levels whose pieces twists may be about.
    std::vector<Layout> layouts;
};

/// Each of these is null for a game of another format, and throws `InputError` for options that the
/// game does not allow.
[[nodiscard]] std::unique_ptr<RuleSpace> script_rule_space(const Original& original);
[[nodiscard]] std::unique_ptr<RuleSpace> vgdl_rule_space(const Original& original);

}  // namespace rulewright::evolve
