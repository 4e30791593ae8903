#pragma once

#include <map>
#include <vector>

#include "interpreter/budget.hpp"
#include "verify/temporal/logic.hpp"

namespace rulewright::temporal {

/// A set of claims that the rest of a play must bear out.
enum class DutyId : std::uint32_t {};

struct Transition {
    DutyId next{};
    /// A bit for each until that was put off. An endless run may put none off for ever.
    std::uint64_t put_off = 0;
};

/// A generalised Büchi automaton for a claim, built only as far as plays lead it.
class Automaton {
public:
    /// A tight automaton guesses at each moment the truth of all that it could be asked. It is
    /// larger, but its run repeats as soon as the play does, which makes its loops the shortest.
    Automaton(const Logic& logic, ClaimId claim, bool tight);

    static constexpr DutyId fulfilled{0};
    static constexpr DutyId start{1};

    /// The ways to get past one moment. Throws `LimitReached` if there are too many.
    [[nodiscard]] const std::vector<Transition>& read(DutyId duty, const Letter& letter,
                                                      Budget& budget);

    /// Whether the duty is met by the same moment for ever.
    [[nodiscard]] bool met_by_repeating(DutyId duty, const Letter& letter);

    [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
    using Duty = std::vector<ClaimId>;  ///< ascending

    DutyId id_of(const Duty& duty);

    const Logic& logic_;
    bool tight_;
    std::vector<Duty> duties_;
    std::map<Duty, DutyId> ids_;
    std::map<std::pair<DutyId, Letter>, std::vector<Transition>> transitions_;
    std::map<Letter, std::vector<bool>> repeated_;
    std::size_t bytes_ = 0;
};

}  // namespace rulewright::temporal
