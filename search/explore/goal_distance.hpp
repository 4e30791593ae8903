#pragma once

#include "search/distances.hpp"
#include "search/explore/setbacks.hpp"
#include "search/memo.hpp"

namespace rulewright::explore {

/// How far a state looks from winning. Rules can do anything, so these are not lower bounds.
struct Distance {
    /// Cells that break a goal.
    unsigned unmet = 0;
    /// A hash of which cells those are.
    std::uint64_t unmet_hash = 0;
    /// Steps that would bring each of the goals' objects to a partner of its own, chosen greedily.
    unsigned by_walks = 0;
    /// The same if objects can only be pushed, so that one in a corner is far from everywhere. It
    /// also grows as the unmet cells lose touch with each other, as when painting a floor.
    unsigned by_pushes = 0;
    /// Those that the level starts with are left out.
    SetbackSet setbacks = 0;

    /// A small number that differs, as a rule, between states with other goals unmet.
    [[nodiscard]] std::size_t unmet_group() const {
        return unmet % std::size_t{64} * 32 + (unmet_hash >> 59);
    }
};

/// Measures a state by the World's goals. Most moves leave most objects alone, so each
/// goal remembers its recent results by where its own objects are.
class GoalDistance {
public:
    explicit GoalDistance(World& world);

    /// Call after each expansion, before asking about its successors.
    void catch_up();

    [[nodiscard]] Distance operator()(State state);
    /// Whether the two states are known to have the same distance.
    [[nodiscard]] bool same(State a, State b) const { return every_object_.same(a, b); }

private:
    /// A bit for each cell.
    using CellSet = std::vector<std::uint64_t>;
    using Cells = std::vector<Cell>;

    struct Tracked {
        Thing thing;
        Memo<CellSet> cells;
    };

    struct Term {
        Quantifier quantifier;
        Tracked subject;
        Tracked place;
        Memo<Distance> distances;
    };

    const CellSet& find(Tracked& tracked, State state);
    [[nodiscard]] Distance measure(Term& term, State state);
    [[nodiscard]] Distance measure_no(const CellSet& subjects, const CellSet& places);
    [[nodiscard]] Distance measure_all(const CellSet& subjects, const CellSet& places,
                                       bool subjects_fixed);
    [[nodiscard]] Distance measure_some(const CellSet& subjects, const CellSet& places);
    [[nodiscard]] unsigned pair_off(Distances& distances, const Cells& movers, const Cells& homes);
    [[nodiscard]] unsigned scatter(const Cells& cells);

    World& world_;
    /// Stands for the distance to something that is not on the board.
    unsigned far_;
    Distances walks_;
    Distances pushes_;
    std::vector<Term> terms_;
    Memo<bool> every_object_;
    SetbackSet setbacks_at_start_ = 0;

    Cells located_;
    Cells subjects_;
    Cells places_;
    Cells unpaired_;
    std::vector<std::uint8_t> marks_;
};

}  // namespace rulewright::explore
