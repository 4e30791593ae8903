#include "review/mechanic_use.hpp"

#include "review/time_shares.hpp"
#include "review/win_facts.hpp"
#include "verify/needs.hpp"

namespace rulewright {
namespace {

/// The kinds of the skipped mechanic that the win does not use. A kind that can move is unused if
/// the win moves none of them. Any other is unused if no mechanic that the win uses names it.
std::vector<ObjectId> kinds_left_unused(const Anatomy& anatomy, const MechanicInfo& skipped,
                                        const WinFacts& facts) {
    std::vector<ObjectId> unused;
    for (const ObjectId kind : skipped.kinds) {
        if (std::ranges::count(facts.held, kind, &Piece::kind) == 0 ||
            std::ranges::count(facts.moved, kind, &Piece::kind) > 0)
            continue;
        bool named = false;
        for (std::size_t i = 0; i < facts.uses.size(); ++i)
            named |= facts.uses[i] && std::ranges::count(anatomy.mechanics[i].kinds, kind) > 0;
        if (anatomy[kind].moves || (!named && anatomy[kind].role != Role::Goal))
            unused.push_back(kind);
    }
    return unused;
}

/// Marks every mechanic that the win does not fire as skippable, and those that it fires as usable.
void learn_from(const ReviewedLevel& level, const Moves& win, std::vector<MechanicUse>& uses,
                Budget& budget) {
    const WinFacts facts = level.on_world(
        budget, [&](World& world) { return facts_of(world, level.anatomy, win, budget); });
    for (std::size_t i = 0; i < uses.size(); ++i) {
        MechanicUse& use = uses[i];
        use.usable = use.usable || facts.uses[i];
        if (facts.uses[i] || (use.need == Need::Skippable && use.win_without.size() <= win.size()))
            continue;
        use.need = Need::Skippable;
        use.win_without = win;
        use.unused_kinds = kinds_left_unused(level.anatomy, level.anatomy.mechanics[i], facts);
    }
}

/// Breadth-first search goes first, since it is faster at proving that there is no win. The default
/// portfolio follows, since it is better at finding a long way round.
SearchResult search_without(const ReviewedLevel& level, const MechanicInfo& mechanic,
                            Budget& budget) {
    constexpr double share_for_proof = 0.7;
    return level.on_world(budget, [&](World& world) {
        Budget part(share_of(budget, share_for_proof));
        SearchResult result = search_without_firing(world, mechanic.acting_rules,
                                                    {.algorithm = Algorithm::BreadthFirst}, part);
        if (result.status != Status::Unknown) return result;
        SearchResult second =
            search_without_firing(world, mechanic.acting_rules, {.seed = level.seed}, budget);
        if (second.status == Status::Unknown && is_clock(result.limit)) second.limit = result.limit;
        return second;
    });
}

}  // namespace

bool settle_mechanics(const ReviewedLevel& level, const Moves& win, std::vector<MechanicUse>& uses,
                      Budget& budget) {
    learn_from(level, win, uses, budget);
    std::vector<std::size_t> out_of_time;
    for (std::size_t i = 0; i < uses.size(); ++i) {
        if (uses[i].need != Need::Undecided) continue;
        // Most of these searches end at once, so each may take more than an even share of the time.
        const auto left =
            std::ranges::count(std::span(uses).subspan(i), Need::Undecided, &MechanicUse::need);
        Budget part(share_of(budget, 1 / static_cast<double>(std::min<std::ptrdiff_t>(left, 3))));
        try {
            const SearchResult result = search_without(level, level.anatomy.mechanics[i], part);
            if (result.status == Status::Unsolvable) uses[i].need = Need::Needed;
            if (is_clock(result.limit)) out_of_time.push_back(i);
            Budget rest(share_of(budget, 1));
            if (result.status == Status::Solved && level.is_won_by(result.moves, rest))
                learn_from(level, result.moves, uses, rest);
        } catch (const LimitReached& stop) {
            budget.check();
            if (is_clock(stop.limit())) out_of_time.push_back(i);
        }
    }
    return std::ranges::none_of(out_of_time,
                                [&](std::size_t i) { return uses[i].need == Need::Undecided; });
}

}  // namespace rulewright
