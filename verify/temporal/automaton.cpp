#include "verify/temporal/automaton.hpp"

#include <algorithm>
#include <iterator>

#include "interpreter/grid.hpp"

namespace rulewright::temporal {
namespace {

/// One way to satisfy a formula at this moment, by leaving these subformulas to the next moment.
struct Alternative {
    std::vector<SubformulaId> next;
    std::uint64_t postponed = 0;

    [[nodiscard]] bool asks_no_more_than(const Alternative& other) const {
        return (postponed & ~other.postponed) == 0 && std::ranges::includes(other.next, next);
    }
};

using Alternatives = std::vector<Alternative>;

/// Expands subformulas for one letter into their alternatives. For example, `a U b` holds if `b`
/// holds now, or if `a` holds now and `a U b` is left to the next moment.
class Tableau {
public:
    Tableau(const Logic& logic, const Letter& letter, Budget& budget)
        : subformulas_(logic.subformulas()),
          letter_(letter),
          budget_(budget),
          alternatives_(subformulas_.size()) {
        std::size_t untils = 0;
        for (const Subformula& subformula : subformulas_) {
            hopeless_.push_back(is_hopeless(subformula));
            bits_.push_back(
                subformula.kind == Subformula::Kind::Until ? std::uint64_t{1} << untils++ : 0);
        }
    }

    const Alternatives& now(SubformulaId subformula) {
        std::optional<Alternatives>& known = alternatives_[index(subformula)];
        if (!known) known = expand(subformula);
        return *known;
    }

    [[nodiscard]] Alternatives later(SubformulaId subformula, std::uint64_t postponed = 0) const {
        return hopeless_[index(subformula)] ? Alternatives{}
                                            : Alternatives{{{subformula}, postponed}};
    }

    Alternatives either(Alternatives alternatives, const Alternatives& more) {
        for (const Alternative& alternative : more) add(alternatives, alternative);
        return alternatives;
    }

    Alternatives both(const Alternatives& first, const Alternatives& second) {
        Alternatives alternatives;
        for (const Alternative& a : first) {
            for (const Alternative& b : second) {
                Alternative joined{.postponed = a.postponed | b.postponed};
                std::ranges::set_union(a.next, b.next, std::back_inserter(joined.next));
                add(alternatives, joined);
            }
        }
        return alternatives;
    }

private:
    /// Whether the subformula is false at every moment from this one on.
    [[nodiscard]] bool is_hopeless(const Subformula& subformula) const {
        switch (subformula.kind) {
            case Subformula::Kind::True: return false;
            case Subformula::Kind::False: return true;
            case Subformula::Kind::Literal: return subformula.among(letter_.never_again);
            case Subformula::Kind::And:
                return hopeless_[index(subformula.left)] || hopeless_[index(subformula.right)];
            case Subformula::Kind::Or:
                return hopeless_[index(subformula.left)] && hopeless_[index(subformula.right)];
            default: return hopeless_[index(subformula.right)];
        }
    }

    Alternatives expand(SubformulaId id) {
        const Subformula& subformula = subformulas_[index(id)];
        switch (subformula.kind) {
            case Subformula::Kind::True: return Alternatives(1);
            case Subformula::Kind::False: return {};
            case Subformula::Kind::Literal:
                return Alternatives(subformula.among(letter_.possible) ? 1 : 0);
            case Subformula::Kind::And: return both(now(subformula.left), now(subformula.right));
            case Subformula::Kind::Or: return either(now(subformula.left), now(subformula.right));
            case Subformula::Kind::Next: return later(subformula.right);
            case Subformula::Kind::Until:
                return either(now(subformula.right),
                              both(now(subformula.left), later(id, bits_[index(id)])));
            case Subformula::Kind::Release: break;
        }
        return both(now(subformula.right), either(now(subformula.left), later(id)));
    }

    /// Adds an alternative, keeping only the minimal ones. One that asks for more than another is
    /// never needed.
    void add(Alternatives& alternatives, const Alternative& alternative) {
        constexpr std::size_t most_alternatives = 4096;
        budget_.spend(alternatives.size() + 1);
        if (std::ranges::any_of(alternatives, [&](const Alternative& kept) {
                return kept.asks_no_more_than(alternative);
            }))
            return;
        std::erase_if(alternatives,
                      [&](const Alternative& kept) { return alternative.asks_no_more_than(kept); });
        if (alternatives.size() == most_alternatives) throw LimitReached(Limit::Work);
        alternatives.push_back(alternative);
    }

    const std::vector<Subformula>& subformulas_;
    const Letter& letter_;
    Budget& budget_;
    /// These three are by `SubformulaId`.
    std::vector<std::optional<Alternatives>> alternatives_;
    std::vector<bool> hopeless_;
    std::vector<std::uint64_t> bits_;
};

constexpr std::size_t map_entry_bytes = 128;

}  // namespace

Automaton::Automaton(const Logic& logic, SubformulaId subformula, bool tight)
    : logic_(logic), tight_(tight) {
    id_of({});
    id_of({subformula});
}

AutomatonState Automaton::id_of(const Obligations& obligations) {
    const auto [found, added] =
        ids_.emplace(obligations, make_id<AutomatonState>(obligation_sets_.size()));
    if (added) {
        obligation_sets_.push_back(obligations);
        bytes_ += map_entry_bytes + 2 * obligations.size() * sizeof(SubformulaId);
    }
    return found->second;
}

const std::vector<Transition>& Automaton::read(AutomatonState obligations, const Letter& letter,
                                               Budget& budget) {
    const auto known = transitions_.find({obligations, letter});
    if (known != transitions_.end()) return known->second;
    Tableau tableau(logic_, letter, budget);
    Alternatives alternatives(1);
    for (const SubformulaId subformula : obligation_sets_[index(obligations)])
        alternatives = tableau.both(alternatives, tableau.now(subformula));
    if (tight_) {
        for (const auto [positive, negative] : logic_.futures()) {
            alternatives = tableau.both(
                alternatives, tableau.either(tableau.later(positive), tableau.later(negative)));
            std::erase_if(alternatives, [positive = positive,
                                         negative = negative](const Alternative& alternative) {
                return std::ranges::binary_search(alternative.next, positive) &&
                       std::ranges::binary_search(alternative.next, negative);
            });
        }
    }
    std::vector<Transition>& transitions = transitions_[{obligations, letter}];
    for (const Alternative& alternative : alternatives)
        transitions.push_back({id_of(alternative.next), alternative.postponed});
    bytes_ += map_entry_bytes + transitions.size() * sizeof(Transition);
    return transitions;
}

bool Automaton::met_by_repeating(AutomatonState obligations, const Letter& letter) {
    std::vector<bool>& holds = repeated_[letter];
    if (holds.empty()) holds = logic_.evaluate({&letter, 1}, 0);
    return std::ranges::all_of(obligation_sets_[index(obligations)],
                               [&](SubformulaId subformula) { return holds[index(subformula)]; });
}

}  // namespace rulewright::temporal
