#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

namespace rulewright::temporal {

/// The most atoms, and the most untils, in a formula. Each has a bit in one word.
inline constexpr std::size_t max_bits = 64;

/// The automaton's input at one moment of a play: what is known of the atoms. In each array, word 0
/// has a bit for each atom being false and word 1 for it being true. An atom about a counter that
/// is only roughly known can have both values possible.
struct Letter {
    std::array<std::uint64_t, 2> possible{};
    /// The values that an atom has neither now nor at any later moment.
    std::array<std::uint64_t, 2> never_again{};

    friend auto operator<=>(const Letter&, const Letter&) = default;
};

enum class SubformulaId : std::uint32_t {};

/// A node of a formula in negation normal form, in which only atoms are negated.
struct Subformula {
    enum class Kind { True, False, Literal, And, Or, Next, Until, Release };

    Kind kind = Kind::True;
    SubformulaId left{};
    SubformulaId right{};
    /// For a literal: its atom, and the value that it asks for.
    std::uint32_t atom = 0;
    bool value = true;

    [[nodiscard]] bool among(const std::array<std::uint64_t, 2>& literals) const {
        return (literals[value ? 1 : 0] >> atom & 1U) != 0;
    }

    friend auto operator<=>(const Subformula&, const Subformula&) = default;
};

/// A formula and its negation, each in negation normal form. Building both at once makes negation a
/// swap.
struct FormulaPair {
    SubformulaId positive{};
    SubformulaId negative{};

    FormulaPair operator!() const { return {negative, positive}; }
};

/// The table of all subformulas. It holds each once, after its operands.
class Logic {
public:
    Logic();

    static constexpr FormulaPair truth{SubformulaId{0}, SubformulaId{1}};

    [[nodiscard]] FormulaPair atom(std::uint32_t number);
    [[nodiscard]] FormulaPair both(FormulaPair left, FormulaPair right);
    [[nodiscard]] FormulaPair either(FormulaPair left, FormulaPair right) {
        return !both(!left, !right);
    }
    [[nodiscard]] FormulaPair next(FormulaPair operand);
    [[nodiscard]] FormulaPair until(FormulaPair left, FormulaPair right);

    [[nodiscard]] const std::vector<Subformula>& subformulas() const { return subformulas_; }
    /// Every formula that one moment can leave to the next: the operands of `X`, and the untils.
    [[nodiscard]] const std::vector<FormulaPair>& futures() const { return futures_; }

    /// Whether an endless play can satisfy the formula even though no finite prefix settles it.
    /// Only then must the search look for loops.
    [[nodiscard]] bool needs_loops(SubformulaId subformula) const;

    /// By `SubformulaId`: whether it holds at the first moment. The letters from `loop_from` on
    /// repeat for ever. Without a loop, anything that asks for a moment past the last is false.
    [[nodiscard]] std::vector<bool> evaluate(std::span<const Letter> letters,
                                             std::optional<std::size_t> loop_from) const;

private:
    SubformulaId add(const Subformula& subformula);

    std::vector<Subformula> subformulas_;
    std::map<Subformula, SubformulaId> ids_;
    std::vector<FormulaPair> futures_;
};

}  // namespace rulewright::temporal
