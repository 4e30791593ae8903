#include "search/graph/lazy_graph.hpp"

#include <utility>

#include "interpreter/state_bits.hpp"

namespace rulewright {

LazyGraph::LazyGraph(World& world, std::size_t moves_to_keep)
    : world_(&world),
      fired_width_(world.info().rule_count / 64 + 1),
      moves_to_keep_(moves_to_keep) {
    states_.insert(world.start().state);
    rows_.push_back({});
    parents_.push_back({});
}

void LazyGraph::expand(std::span<const StateId> states, Budget& budget) {
    if (std::exchange(has_surplus_, false)) {
        for (const StateId source : sources_) rows_[index(source)] = {};
    }
    budget.spend(states.size());
    gather(states);
    if (sources_.empty()) return;
    world_->expand(batch_, successors_, budget);
    if (successors_.cut) cut_ = successors_.cut;

    const std::size_t beside_store = bytes() - states_.bytes();
    budget.check_memory(beside_store);
    states_.limit_memory(budget.limits().memory.value_or(SIZE_MAX) - beside_store);
    const std::size_t old_states = size();
    states_.insert(successors_.states, ids_);
    index_moves(old_states);
    has_surplus_ = true;
    if (targets_.size() < moves_to_keep_) keep_moves();
}

std::size_t LazyGraph::bytes() const {
    return states_.bytes() + rows_.bytes() + parents_.bytes() + targets_.bytes() + steps_.bytes() +
           fired_.bytes() + world_->bytes();
}

/// Fills `sources_` and `batch_` with those of the states that have not been expanded.
void LazyGraph::gather(std::span<const StateId> states) {
    sources_.resize(states.size());
    std::size_t count = 0;
    bool are_in_a_row = true;
    for (const StateId state : states) {
        if (rows_[index(state)].first != unexpanded) continue;
        sources_[count] = state;
        are_in_a_row &= index(state) == index(sources_.front()) + count++;
    }
    sources_.resize(count);
    if (count > 0 && are_in_a_row) return states_.gather(sources_.front(), count, batch_);
    batch_.clear();
    for (const StateId source : sources_) batch_.push_back(states_[source]);
}

/// Fills in `rows_` for the sources, and `parents_` for the states that are new.
void LazyGraph::index_moves(std::size_t old_states) {
    const auto first = static_cast<std::uint32_t>(targets_.size());
    const auto count = static_cast<std::uint32_t>(ids_.size());
    rows_.lengthen(size(), {});
    parents_.resize(size());
    firsts_.assign(sources_.size(), count);

    // Going backwards, the last write for a source or a new state comes from its first row. Which
    // states are new cannot be predicted, so all the old ones write to the newest of them, which
    // is then put right.
    const Step* const steps = successors_.steps.data();
    const StateId* const ids = ids_.data();
    const StateId* const sources = sources_.data();
    std::uint32_t* const firsts = firsts_.data();
    StateId* const parents = parents_.data();
    const std::size_t last_old = old_states - 1;
    const StateId its_parent = parents[last_old];
    static_assert(Outcome::Running == Outcome{});
    std::uint8_t outcomes = 0;
    for (std::size_t row = count; row-- > 0;) {
        const std::uint32_t source = steps[row].parent;
        outcomes |= static_cast<std::uint8_t>(steps[row].outcome);
        firsts[source] = static_cast<std::uint32_t>(row);
        parents[std::max(index(ids[row]), last_old)] = sources[source];
    }
    parents[last_old] = its_parent;
    has_endings_ |= outcomes != 0;

    std::uint32_t end = count;
    for (std::size_t source = sources_.size(); source-- > 0;) {
        const std::uint32_t begin = std::min(firsts[source], end);
        rows_[index(sources[source])] = {first + begin, first + end};
        end = begin;
    }
}

void LazyGraph::keep_moves() {
    const std::size_t first = targets_.size();
    const std::size_t end = first + ids_.size();
    steps_.resize(end);
    fired_.resize(end * fired_width_);
    targets_.resize(end);
    has_surplus_ = false;
    std::ranges::copy(successors_.steps, steps_.data() + first);
    std::ranges::copy(ids_, targets_.data() + first);

    const StateBatch& fired = successors_.fired;
    std::uint64_t* words = fired_.data() + first * fired_width_;
    if (fired.size() == ids_.size() && fired.width() == fired_width_) {
        std::copy_n(fired[0].data(), fired.size() * fired_width_, words);
        return;
    }
    for (std::size_t row = 0; row < ids_.size(); ++row) {
        for (std::size_t word = 0; word < fired_width_; ++word)
            *words++ = word_of(last_fired(row), word);
    }
}

}  // namespace rulewright
