#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/random.hpp"

/// The genome of Lim and Harrell, "An Approach to General Videogame Evaluation and Automatic
/// Generation using a Description Language" (2014), with its operators and heuristics.
namespace rulewright::evolve::paper {

/// One cell of a rule. Either the direction or the object may be left out.
struct Element {
    puzzlescript::syntax::Modifier direction = puzzlescript::syntax::Modifier::None;
    std::string object;

    auto operator<=>(const Element&) const = default;
};

/// One block on each side, since no operator adds another. It starts as `[ ] -> [ ]`.
struct Rule {
    std::vector<Element> left = {Element{}};
    std::vector<Element> right = {Element{}};

    auto operator<=>(const Rule&) const = default;
};

using Ruleset = std::vector<Rule>;

enum class Mutator { RulesetSize, Object, Direction, BlockSize, HandSideSwap };

inline constexpr Mutator all_mutators[] = {Mutator::RulesetSize, Mutator::Object,
                                           Mutator::Direction, Mutator::BlockSize,
                                           Mutator::HandSideSwap};

void mutate(Ruleset& rules, Mutator mutator, std::span<const std::string> objects, Random& random);

enum class Crossover { HandSide, Element };

/// Whether the two have as many rules, with as many elements in each.
[[nodiscard]] bool same_shape(const Ruleset& a, const Ruleset& b);

/// The two must be of the same shape.
void cross(Ruleset& a, Ruleset& b, Crossover crossover, Random& random);

/// Each from 0 to 1.
struct Heuristics {
    double player_in_ruleset = 0;
    double objects_in_ruleset = 0;
    double player_on_left = 0;
    double player_moves = 0;
    double few_directions = 0;

    [[nodiscard]] double mean() const;
};

[[nodiscard]] Heuristics heuristics_of(const Ruleset& rules, std::span<const std::string> objects);

/// Empty if an element has a direction and no object, which PuzzleScript cannot say.
[[nodiscard]] std::optional<std::vector<puzzlescript::syntax::Statement>> statements_of(
    const Ruleset& rules);

}  // namespace rulewright::evolve::paper
