#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

namespace rulewright::temporal {

/// Atoms, and untils, each have a bit in one word.
inline constexpr std::size_t max_bits = 64;

/// What is known of the atoms at one moment of a play: each array has a bit an atom for its being
/// false, then for its being true. A counter that is only roughly known can leave both possible.
struct Letter {
    std::array<std::uint64_t, 2> possible{};
    /// Nor will it be at any later moment.
    std::array<std::uint64_t, 2> gone{};

    friend auto operator<=>(const Letter&, const Letter&) = default;
};

enum class ClaimId : std::uint32_t {};

/// A formula with negation on atoms only.
struct Claim {
    enum class Kind { True, False, Literal, And, Or, Next, Until, Release };

    Kind kind = Kind::True;
    ClaimId left{};
    ClaimId right{};
    /// For a literal, its atom and the value claimed.
    std::uint32_t atom = 0;
    bool value = true;

    [[nodiscard]] bool among(const std::array<std::uint64_t, 2>& literals) const {
        return (literals[value ? 1 : 0] >> atom & 1U) != 0;
    }

    friend auto operator<=>(const Claim&, const Claim&) = default;
};

/// A claim and its negation.
struct Polar {
    ClaimId yes{};
    ClaimId no{};

    Polar operator!() const { return {no, yes}; }
};

/// Holds each claim once, after its operands.
class Logic {
public:
    Logic();

    static constexpr Polar truth{ClaimId{0}, ClaimId{1}};

    [[nodiscard]] Polar atom(std::uint32_t number);
    [[nodiscard]] Polar both(Polar left, Polar right);
    [[nodiscard]] Polar either(Polar left, Polar right) { return !both(!left, !right); }
    [[nodiscard]] Polar next(Polar operand);
    [[nodiscard]] Polar until(Polar left, Polar right);

    [[nodiscard]] const std::vector<Claim>& claims() const { return claims_; }
    /// All that one moment can ask of the next.
    [[nodiscard]] const std::vector<Polar>& futures() const { return futures_; }

    /// Whether an endless play can bear the claim out though no part of it does.
    [[nodiscard]] bool needs_loops(ClaimId claim) const;

    /// By claim: whether it holds at the first moment. The letters from `loop_from` on repeat for
    /// ever. Without a loop, whatever asks for a moment past the last is false.
    [[nodiscard]] std::vector<bool> evaluate(std::span<const Letter> letters,
                                             std::optional<std::size_t> loop_from) const;

private:
    ClaimId add(const Claim& claim);

    std::vector<Claim> claims_;
    std::map<Claim, ClaimId> ids_;
    std::vector<Polar> futures_;
};

}  // namespace rulewright::temporal
