#pragma once

#include <array>
#include <variant>

#include "grammar/formula/syntax.hpp"
#include "interpreter/game_info.hpp"
#include "interpreter/world.hpp"
#include "verify/temporal/logic.hpp"

namespace rulewright::temporal {

using formula::Counter;

/// By `Counter`.
using Counters = std::array<std::int64_t, formula::counter_count>;

/// A count of the cells that hold `subject`, and `place` too if that has any objects. With `cell`,
/// only that cell is counted.
struct CellCount {
    Thing subject;
    Thing place;
    std::optional<Cell> cell;

    friend bool operator==(const CellCount& a, const CellCount& b) {
        const auto same = [](const Thing& one, const Thing& other) {
            return one.objects == other.objects && one.together == other.together;
        };
        return same(a.subject, b.subject) && same(a.place, b.place) && a.cell == b.cell;
    }
};

/// A weighted sum of counters. Only these sums are kept in states, never the counters themselves.
struct CounterSum {
    Counters weights{};
    /// At this distance from zero and beyond, the exact value makes no difference to any atom.
    std::int64_t threshold = 1;

    [[nodiscard]] bool resets() const { return weights[index(Counter::SinceProgress)] != 0; }
    /// Whether no move can make it smaller.
    [[nodiscard]] bool only_rises() const;
};

/// `constant + factor * counter_sum` plus the weighted cell counts is at least 0.
struct Inequality {
    std::int64_t constant = 0;
    std::int64_t factor = 0;
    std::size_t counter_sum = 0;
    /// Each is a position in `Property::cell_counts`, and a weight.
    std::vector<std::pair<std::size_t, std::int64_t>> cell_counts;

    friend bool operator==(const Inequality&, const Inequality&) = default;
};

/// What an atom tests: that the play has this outcome, that this rule has just fired, or that this
/// inequality holds.
using Atom = std::variant<Outcome, RuleId, Inequality>;

/// A formula whose names have been resolved for one level.
struct Property {
    Logic logic;
    FormulaPair root;
    std::vector<Atom> atoms;
    std::vector<CellCount> cell_counts;
    std::vector<CounterSum> counter_sums;

    [[nodiscard]] bool uses(Counter counter) const;
};

/// Resolves the formula's names. Throws `InputError` for an object, rule or cell that the level
/// does not have.
[[nodiscard]] Property bind(const formula::Formula& formula, const GameInfo& game,
                            const WorldInfo& world);

}  // namespace rulewright::temporal
