#pragma once

#include <map>
#include <vector>

#include "interpreter/budget.hpp"
#include "verify/temporal/logic.hpp"

namespace rulewright::temporal {

/// A state of the automaton: a set of subformulas that the rest of the play must satisfy.
enum class AutomatonState : std::uint32_t {};

struct Transition {
    AutomatonState next{};
    /// A bit for each until that this transition postpones. A run is accepted if no until is
    /// postponed for ever.
    std::uint64_t postponed = 0;
};

/// A generalised Büchi automaton for a formula, with acceptance on transitions. It is built by the
/// tableau method, and only as far as the level's plays lead it.
class Automaton {
public:
    /// A `tight` automaton guesses, at each moment, the truth of every subformula that the next
    /// moment could be asked for. It is larger, but its run repeats as soon as the play does, so it
    /// finds the shortest loops.
    Automaton(const Logic& logic, SubformulaId subformula, bool tight);

    static constexpr AutomatonState fulfilled{0};
    static constexpr AutomatonState start{1};

    /// The transitions from a state on reading one letter. Throws `LimitReached` if there are too
    /// many.
    [[nodiscard]] const std::vector<Transition>& read(AutomatonState obligations,
                                                      const Letter& letter, Budget& budget);

    /// Whether the obligations are met if this letter repeats for ever, as it does once a play has
    /// ended.
    [[nodiscard]] bool met_by_repeating(AutomatonState obligations, const Letter& letter);

    [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
    using Obligations = std::vector<SubformulaId>;  ///< ascending

    AutomatonState id_of(const Obligations& obligations);

    const Logic& logic_;
    bool tight_;
    std::vector<Obligations> obligation_sets_;
    std::map<Obligations, AutomatonState> ids_;
    std::map<std::pair<AutomatonState, Letter>, std::vector<Transition>> transitions_;
    std::map<Letter, std::vector<bool>> repeated_;
    std::size_t bytes_ = 0;
};

}  // namespace rulewright::temporal
