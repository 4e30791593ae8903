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

/// The number of cells that hold `subject`, and `place` too if it has any objects.
struct Census {
    Thing subject;
    Thing place;
    std::optional<Cell> cell;

    friend bool operator==(const Census& a, const Census& b) {
        const auto same = [](const Thing& one, const Thing& other) {
            return one.objects == other.objects && one.together == other.together;
        };
        return same(a.subject, b.subject) && same(a.place, b.place) && a.cell == b.cell;
    }
};

/// A weighted sum of counters. Only these sums are kept in states, never the counters themselves.
struct Gauge {
    Counters weights{};
    /// From this far from zero on, no atom tells its values apart.
    std::int64_t reach = 1;

    [[nodiscard]] bool resets() const { return weights[index(Counter::SinceProgress)] != 0; }
    /// Moves only ever add to it.
    [[nodiscard]] bool only_rises() const;
};

/// `constant + factor * gauge + the weighted censuses >= 0`.
struct Inequality {
    std::int64_t constant = 0;
    std::int64_t factor = 0;
    std::size_t gauge = 0;
    /// A position in `Property::censuses`, and its weight.
    std::vector<std::pair<std::size_t, std::int64_t>> censuses;

    friend bool operator==(const Inequality&, const Inequality&) = default;
};

/// The play has this outcome, this rule has just fired, or this holds.
using Atom = std::variant<Outcome, RuleId, Inequality>;

/// A formula in the terms of one level.
struct Property {
    Logic logic;
    Polar root;
    std::vector<Atom> atoms;
    std::vector<Census> censuses;
    std::vector<Gauge> gauges;

    [[nodiscard]] bool uses(Counter counter) const;
};

/// Throws `InputError` for what the level does not have.
[[nodiscard]] Property bind(const formula::Formula& formula, const GameInfo& game,
                            const WorldInfo& world);

}  // namespace rulewright::temporal
