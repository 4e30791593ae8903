#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "grammar/source.hpp"

/// Formulas of linear temporal logic about a game's plays, with names as they were written.
namespace rulewright::formula {

struct Name {
    std::string text;
    Position at;
};

/// The number of cells that hold an object: anywhere, with another object, or at one (x, y).
struct Count {
    Name subject;
    std::optional<Name> on;
    std::optional<std::pair<int, int>> at;
};

/// Numbers that depend on the play so far.
enum class Counter { Moves, Time, Turns, Straights, Pushes, Score, SinceProgress };

inline constexpr std::size_t counter_count = 7;

/// Numbers are stored in fixed point, as whole multiples of `1 / unit`.
inline constexpr std::int64_t unit = 10'000;

/// A factor times a quantity. Without a quantity it is a constant.
struct Term {
    std::int64_t factor = unit;
    std::variant<std::monostate, Count, Counter> quantity;
};

enum class Relation { Less, AtMost, Equal, Unequal, AtLeast, Greater };

/// Compares the sum of the terms with zero.
struct Comparison {
    std::vector<Term> terms;
    Relation relation = Relation::Greater;
};

/// A rule by its number from 1, or by its line.
struct Firing {
    int number = 0;
    bool by_line = false;
};

enum class Kind {
    True,
    False,
    Win,
    Lose,
    Fired,
    Compare,
    Not,
    Next,
    Eventually,
    Always,
    And,
    Or,
    Implies,
    Equivalent,
    Until,
    WeakUntil,
    Release,
    StrongRelease,
};

struct Node {
    Kind kind = Kind::True;
    Position at;
    /// Positions of earlier nodes. An operator with one operand has it on both sides.
    std::size_t left = 0;
    std::size_t right = 0;
    Comparison comparison;
    Firing firing;
};

struct Formula {
    Source source;
    /// Operands come before their operators, so the last node is the whole formula.
    std::vector<Node> nodes;
};

}  // namespace rulewright::formula
