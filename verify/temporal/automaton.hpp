#pragma once

#include <map>
#include <vector>

#include "interpreter/budget.hpp"
#include "verify/temporal/logic.hpp"

namespace rulewright::temporal {

/// A state of the automaton: a set of subformulas that the rest of the play must satisfy.
enum class DutyId : std::uint32_t {};

struct Transition {
    DutyId next{};
    /// A bit for each until that this transition postpones. A run is accepted if no until is
    /// postponed for ever.
    std::uint64_t put_off = 0;
};

/// A generalised Büchi automaton for a formula, with acceptance on transitions. It is built by the
/// tableau method, and only as far as the level's plays lead it.
class Automaton {
public:
    /// A `tight` automaton guesses, at each moment, the truth of every subformula that the next
    /// moment could be asked for. It is larger, but its run repeats as soon as the play does, so it
    /// finds the shortest loops.
    Automaton(const Logic& logic, ClaimId claim, bool tight);

    static constexpr DutyId fulfilled{0};
    static constexpr DutyId start{1};

    /// The transitions from a state on reading one letter. Throws `LimitReached` if there are too
    /// many.
    [[nodiscard]] const std::vector<Transition>& read(DutyId duty, const Letter& letter,
                                                      Budget& budget);

    /// Whether the obligations are met if this letter repeats for ever, as it does once a play has
    /// ended.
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
