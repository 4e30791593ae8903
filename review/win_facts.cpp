#include "review/win_facts.hpp"

#include <set>

#include "interpreter/state_bits.hpp"
#include "review/trace.hpp"

namespace rulewright {

PieceFinder::PieceFinder(World& world, const Anatomy& anatomy)
    : world_(world), anatomy_(anatomy), things_(anatomy.objects.size()) {
    for (std::size_t object = 0; object < things_.size(); ++object)
        things_[index(anatomy.objects[object].kind)].objects.push_back(make_id<ObjectId>(object));
}

const std::vector<Cell>& PieceFinder::cells_of(ObjectId kind, State state) {
    locate(world_, state, things_[index(kind)], cells_);
    return cells_;
}

std::vector<Piece> PieceFinder::pieces(State state) {
    std::vector<Piece> found;
    for (std::size_t i = 0; i < things_.size(); ++i) {
        const auto kind = make_id<ObjectId>(i);
        if (things_[i].objects.empty() || !is_piece_or_goal(anatomy_[kind])) continue;
        for (const Cell cell : cells_of(kind, state)) found.push_back({kind, cell});
    }
    return found;
}

bool is_used(const MechanicInfo& mechanic, State fired) {
    return std::ranges::any_of(mechanic.acting_rules,
                               [&](RuleId rule) { return has_bit(fired, index(rule)); });
}

WinFacts facts_of(World& world, const Anatomy& anatomy, std::span<const Move> win, Budget& budget) {
    const Trace trace = trace_of(world, win, budget);
    OwnedState fired;
    for (const OwnedState& rules : trace.fired) add_bits(fired, rules);
    PieceFinder finder(world, anatomy);
    WinFacts facts{.held = finder.pieces(trace.states.front())};
    for (const MechanicInfo& mechanic : anatomy.mechanics)
        facts.uses.push_back(is_used(mechanic, fired));
    std::set<Piece> moved;
    for (const OwnedState& state : trace.states) {
        budget.spend(facts.held.size());
        std::ranges::set_difference(facts.held, finder.pieces(state),
                                    std::inserter(moved, moved.end()));
    }
    facts.moved.assign(moved.begin(), moved.end());
    return facts;
}

}  // namespace rulewright
