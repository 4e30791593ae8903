#include "verify/temporal/automaton.hpp"

#include <algorithm>
#include <iterator>

#include "interpreter/grid.hpp"

namespace rulewright::temporal {
namespace {

/// One way to satisfy a formula at this moment, by leaving these subformulas to the next moment.
struct Way {
    std::vector<ClaimId> next;
    std::uint64_t put_off = 0;

    [[nodiscard]] bool asks_no_more_than(const Way& other) const {
        return (put_off & ~other.put_off) == 0 && std::ranges::includes(other.next, next);
    }
};

using Ways = std::vector<Way>;

/// Expands subformulas for one letter into their alternatives. For example, `a U b` holds if `b`
/// holds now, or if `a` holds now and `a U b` is left to the next moment.
class Unfolding {
public:
    Unfolding(const Logic& logic, const Letter& letter, Budget& budget)
        : claims_(logic.claims()), letter_(letter), budget_(budget), ways_(claims_.size()) {
        std::size_t untils = 0;
        for (const Claim& claim : claims_) {
            hopeless_.push_back(is_hopeless(claim));
            bits_.push_back(claim.kind == Claim::Kind::Until ? std::uint64_t{1} << untils++ : 0);
        }
    }

    const Ways& now(ClaimId claim) {
        std::optional<Ways>& known = ways_[index(claim)];
        if (!known) known = unfold(claim);
        return *known;
    }

    [[nodiscard]] Ways later(ClaimId claim, std::uint64_t put_off = 0) const {
        return hopeless_[index(claim)] ? Ways{} : Ways{{{claim}, put_off}};
    }

    Ways either(Ways ways, const Ways& more) {
        for (const Way& way : more) add(ways, way);
        return ways;
    }

    Ways both(const Ways& first, const Ways& second) {
        Ways ways;
        for (const Way& a : first) {
            for (const Way& b : second) {
                Way joined{.put_off = a.put_off | b.put_off};
                std::ranges::set_union(a.next, b.next, std::back_inserter(joined.next));
                add(ways, joined);
            }
        }
        return ways;
    }

private:
    /// Whether the subformula is false at every moment from this one on.
    [[nodiscard]] bool is_hopeless(const Claim& claim) const {
        switch (claim.kind) {
            case Claim::Kind::True: return false;
            case Claim::Kind::False: return true;
            case Claim::Kind::Literal: return claim.among(letter_.gone);
            case Claim::Kind::And:
                return hopeless_[index(claim.left)] || hopeless_[index(claim.right)];
            case Claim::Kind::Or:
                return hopeless_[index(claim.left)] && hopeless_[index(claim.right)];
            default: return hopeless_[index(claim.right)];
        }
    }

    Ways unfold(ClaimId id) {
        const Claim& claim = claims_[index(id)];
        switch (claim.kind) {
            case Claim::Kind::True: return Ways(1);
            case Claim::Kind::False: return {};
            case Claim::Kind::Literal: return Ways(claim.among(letter_.possible) ? 1 : 0);
            case Claim::Kind::And: return both(now(claim.left), now(claim.right));
            case Claim::Kind::Or: return either(now(claim.left), now(claim.right));
            case Claim::Kind::Next: return later(claim.right);
            case Claim::Kind::Until:
                return either(now(claim.right), both(now(claim.left), later(id, bits_[index(id)])));
            case Claim::Kind::Release: break;
        }
        return both(now(claim.right), either(now(claim.left), later(id)));
    }

    /// Adds an alternative, keeping only the minimal ones. One that asks for more than another is
    /// never needed.
    void add(Ways& ways, const Way& way) {
        constexpr std::size_t most_ways = 4096;
        budget_.spend(ways.size() + 1);
        if (std::ranges::any_of(ways, [&](const Way& kept) { return kept.asks_no_more_than(way); }))
            return;
        std::erase_if(ways, [&](const Way& kept) { return way.asks_no_more_than(kept); });
        if (ways.size() == most_ways) throw LimitReached(Limit::Work);
        ways.push_back(way);
    }

    const std::vector<Claim>& claims_;
    const Letter& letter_;
    Budget& budget_;
    /// These three are by `SubformulaId`.
    std::vector<std::optional<Ways>> ways_;
    std::vector<bool> hopeless_;
    std::vector<std::uint64_t> bits_;
};

constexpr std::size_t map_entry_bytes = 128;

}  // namespace

Automaton::Automaton(const Logic& logic, ClaimId claim, bool tight) : logic_(logic), tight_(tight) {
    id_of({});
    id_of({claim});
}

DutyId Automaton::id_of(const Duty& duty) {
    const auto [found, added] = ids_.emplace(duty, make_id<DutyId>(duties_.size()));
    if (added) {
        duties_.push_back(duty);
        bytes_ += map_entry_bytes + 2 * duty.size() * sizeof(ClaimId);
    }
    return found->second;
}

const std::vector<Transition>& Automaton::read(DutyId duty, const Letter& letter, Budget& budget) {
    const auto known = transitions_.find({duty, letter});
    if (known != transitions_.end()) return known->second;
    Unfolding unfolding(logic_, letter, budget);
    Ways ways(1);
    for (const ClaimId claim : duties_[index(duty)])
        ways = unfolding.both(ways, unfolding.now(claim));
    if (tight_) {
        for (const auto [yes, no] : logic_.futures()) {
            ways =
                unfolding.both(ways, unfolding.either(unfolding.later(yes), unfolding.later(no)));
            std::erase_if(ways, [yes = yes, no = no](const Way& way) {
                return std::ranges::binary_search(way.next, yes) &&
                       std::ranges::binary_search(way.next, no);
            });
        }
    }
    std::vector<Transition>& transitions = transitions_[{duty, letter}];
    for (const Way& way : ways) transitions.push_back({id_of(way.next), way.put_off});
    bytes_ += map_entry_bytes + transitions.size() * sizeof(Transition);
    return transitions;
}

bool Automaton::met_by_repeating(DutyId duty, const Letter& letter) {
    std::vector<bool>& holds = repeated_[letter];
    if (holds.empty()) holds = logic_.evaluate({&letter, 1}, 0);
    return std::ranges::all_of(duties_[index(duty)],
                               [&](ClaimId claim) { return holds[index(claim)]; });
}

}  // namespace rulewright::temporal
