#include "verify/temporal/observer.hpp"

#include <numeric>

#include "interpreter/state_bits.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright::temporal {
namespace {

/// An atom's value, whether an inexact counter leaves the other value possible, and whether the
/// value can never change again.
struct AtomValue {
    bool value = false;
    bool or_other = false;
    bool is_permanent = false;
};

AtomValue value_of(const Inequality& sum, const Property& property, const Moment& moment,
                   std::span<const SumValue> counter_sums) {
    __extension__ using Wide = __int128;
    Wide total = sum.constant;
    for (const auto& [cell_count, weight] : sum.cell_counts)
        total += Wide{weight} * moment.cell_counts[cell_count];
    if (sum.factor == 0) return {total >= 0};
    const SumValue sum_value = counter_sums[sum.counter_sum];
    const bool value = total + Wide{sum.factor} * sum_value.value >= 0;
    const bool value_far_up = sum.factor > 0;
    const bool value_far_out = sum_value.value > 0 ? value_far_up : !value_far_up;
    return {value, sum_value.or_beyond && value != value_far_out,
            value == value_far_up && sum.cell_counts.empty() &&
                property.counter_sums[sum.counter_sum].only_rises()};
}

}  // namespace

std::int64_t Moment::added_to(const CounterSum& counter_sum) const {
    return std::inner_product(added.begin(), added.end(), counter_sum.weights.begin(),
                              std::int64_t{0});
}

Letter letter_of(const Property& property, const Moment& moment,
                 std::span<const SumValue> counter_sums) {
    Letter letter;
    for (std::size_t i = 0; i < property.atoms.size(); ++i) {
        const Atom& atom = property.atoms[i];
        AtomValue truth;
        if (const auto* outcome = std::get_if<Outcome>(&atom)) {
            truth.value = moment.outcome == *outcome;
        } else if (const auto* rule = std::get_if<RuleId>(&atom)) {
            truth.value = has_bit(moment.fired, index(*rule));
        } else {
            truth = value_of(std::get<Inequality>(atom), property, moment, counter_sums);
        }
        const std::uint64_t bit = std::uint64_t{1} << i;
        const std::size_t other = truth.value ? 0 : 1;
        letter.possible[1 - other] |= bit;
        if (truth.or_other) letter.possible[other] |= bit;
        if (truth.is_permanent) letter.never_again[other] |= bit;
    }
    return letter;
}

PlayObserver::PlayObserver(const Property& property, World& world)
    : property_(property),
      world_(world),
      follows_heading_(property.uses(Counter::Turns) || property.uses(Counter::Straights)),
      counts_pushes_(property.uses(Counter::Pushes)),
      counts_progress_(property.uses(Counter::SinceProgress)),
      counts_time_(property.uses(Counter::Time)) {
    for (const CellCount& cell_count : property.cell_counts)
        things_.emplace_back(cell_count.subject, cell_count.place);
}

History PlayObserver::history_at_start(State state) {
    return {.least_unmet = counts_progress_ ? unmet(state) : 0};
}

Moment& PlayObserver::look(State state, Outcome outcome) {
    moment_.outcome = outcome;
    moment_.fired.clear();
    moment_.added = {};
    moment_.progress = false;
    moment_.cell_counts.clear();
    for (std::size_t i = 0; i < things_.size(); ++i) {
        const auto& [subject, place] = things_[i];
        const std::int64_t count =
            count_in_place(state, subject, place.objects.empty() ? nullptr : &place);
        const std::optional<Cell> cell = property_.cell_counts[i].cell;
        moment_.cell_counts.push_back(cell ? std::ranges::count(cells_, *cell) : count);
    }
    return moment_;
}

void PlayObserver::leave(State state) {
    if (follows_heading_ || counts_pushes_)
        locate(world_, state, world_.info().player, players_before_);
    if (counts_pushes_) before_ = snapshot_of(world_, state);
}

Moment& PlayObserver::arrive(const Successors& successors, std::size_t row, History& history) {
    const Step& step = successors.steps[row];
    const State state = successors.states[row];
    Counters& added = look(state, step.outcome).added;
    if (!successors.fired.empty())
        moment_.fired.assign(successors.fired[row].begin(), successors.fired[row].end());
    added[index(Counter::Moves)] = added[index(Counter::SinceProgress)] = 1;
    added[index(Counter::Score)] = step.score;
    if (counts_time_) added[index(Counter::Time)] = cost_of(world_.info(), step.move);
    if (counts_progress_) {
        const std::uint32_t left = unmet(state);
        moment_.progress = left < history.least_unmet;
        history.least_unmet = std::min(left, history.least_unmet);
    }

    const std::optional<Direction> direction = direction_of(step.move);
    if (!direction || !(follows_heading_ || counts_pushes_)) return moment_;
    locate(world_, state, world_.info().player, players_);
    if (players_ == players_before_) return moment_;
    if (counts_pushes_ && pushed(state, *direction)) added[index(Counter::Pushes)] = 1;
    if (follows_heading_) {
        const auto heading = static_cast<std::uint32_t>(index(*direction) + 1);
        const bool turned = history.heading != 0 && history.heading != heading;
        added[index(turned ? Counter::Turns : Counter::Straights)] = 1;
        history.heading = heading;
    }
    return moment_;
}

std::int64_t PlayObserver::count_in_place(State state, const Thing& subject, const Thing* place) {
    locate(world_, state, subject, cells_);
    if (place == nullptr) return std::ssize(cells_);
    locate(world_, state, *place, places_);
    return std::ranges::count_if(
        cells_, [&](Cell cell) { return std::ranges::binary_search(places_, cell); });
}

std::uint32_t PlayObserver::unmet(State state) {
    std::int64_t total = 0;
    for (const Goal& goal : world_.info().goals) {
        const std::int64_t placed =
            count_in_place(state, goal.subject, goal.place ? &*goal.place : nullptr);
        switch (goal.quantifier) {
            case Quantifier::All: total += std::ssize(cells_) - placed; break;
            case Quantifier::Some: total += placed == 0 ? 1 : 0; break;
            case Quantifier::No: total += placed; break;
        }
    }
    return static_cast<std::uint32_t>(total);
}

/// A player has stepped into a cell, an object has left it, and the cell beyond has that object
/// or has changed, as when a crate fills a hole.
bool PlayObserver::pushed(State state, Direction direction) {
    const WorldInfo& info = world_.info();
    const auto held = [&](std::size_t object, Cell cell) {
        return std::ranges::binary_search(before_.cells[object], cell);
    };
    for (const Cell from : players_before_) {
        const std::optional<Cell> cell = info.size.neighbour(from, direction);
        if (!cell || !std::ranges::binary_search(players_, *cell)) continue;
        const std::optional<Cell> beyond = info.size.neighbour(*cell, direction);
        for (std::size_t i = 0; beyond && i < info.objects.size(); ++i) {
            const auto object = make_id<ObjectId>(i);
            if (!held(i, *cell) || std::ranges::count(info.player.objects, object) > 0 ||
                holds(state, object, *cell))
                continue;
            if (holds(state, object, *beyond)) return true;
            for (std::size_t other = 0; other < info.objects.size(); ++other) {
                if (held(other, *beyond) != holds(state, make_id<ObjectId>(other), *beyond))
                    return true;
            }
        }
    }
    return false;
}

bool PlayObserver::holds(State state, ObjectId object, Cell cell) {
    cells_.clear();
    world_.locate(state, object, cells_);
    return std::ranges::find(cells_, cell) != cells_.end();
}

}  // namespace rulewright::temporal
