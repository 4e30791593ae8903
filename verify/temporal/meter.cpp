#include "verify/temporal/meter.hpp"

#include <numeric>

#include "interpreter/state_bits.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright::temporal {
namespace {

/// An atom's value, whether an inexact counter leaves the other value possible, and whether the
/// value can never change again.
struct Verdict {
    bool value = false;
    bool or_other = false;
    bool for_good = false;
};

Verdict verdict_on(const Inequality& sum, const Property& property, const Moment& moment,
                   std::span<const Reading> gauges) {
    __extension__ using Wide = __int128;
    Wide total = sum.constant;
    for (const auto& [census, weight] : sum.censuses)
        total += Wide{weight} * moment.censuses[census];
    if (sum.factor == 0) return {total >= 0};
    const Reading reading = gauges[sum.gauge];
    const bool value = total + Wide{sum.factor} * reading.value >= 0;
    const bool value_far_up = sum.factor > 0;
    const bool value_far_out = reading.value > 0 ? value_far_up : !value_far_up;
    return {
        value, reading.or_beyond && value != value_far_out,
        value == value_far_up && sum.censuses.empty() && property.gauges[sum.gauge].only_rises()};
}

}  // namespace

std::int64_t Moment::added_to(const Gauge& gauge) const {
    return std::inner_product(added.begin(), added.end(), gauge.weights.begin(), std::int64_t{0});
}

Letter letter_of(const Property& property, const Moment& moment, std::span<const Reading> gauges) {
    Letter letter;
    for (std::size_t i = 0; i < property.atoms.size(); ++i) {
        const Atom& atom = property.atoms[i];
        Verdict verdict;
        if (const auto* outcome = std::get_if<Outcome>(&atom)) {
            verdict.value = moment.outcome == *outcome;
        } else if (const auto* rule = std::get_if<RuleId>(&atom)) {
            verdict.value = has_bit(moment.fired, index(*rule));
        } else {
            verdict = verdict_on(std::get<Inequality>(atom), property, moment, gauges);
        }
        const std::uint64_t bit = std::uint64_t{1} << i;
        const std::size_t other = verdict.value ? 0 : 1;
        letter.possible[1 - other] |= bit;
        if (verdict.or_other) letter.possible[other] |= bit;
        if (verdict.for_good) letter.gone[other] |= bit;
    }
    return letter;
}

Meter::Meter(const Property& property, World& world)
    : property_(property),
      world_(world),
      follows_heading_(property.uses(Counter::Turns) || property.uses(Counter::Straights)),
      counts_pushes_(property.uses(Counter::Pushes)),
      counts_progress_(property.uses(Counter::SinceProgress)),
      counts_time_(property.uses(Counter::Time)) {
    for (const Census& census : property.censuses)
        things_.emplace_back(census.subject, census.place);
}

History Meter::history_at_start(State state) {
    return {.least_unmet = counts_progress_ ? unmet(state) : 0};
}

Moment& Meter::look(State state, Outcome outcome) {
    moment_.outcome = outcome;
    moment_.fired.clear();
    moment_.added = {};
    moment_.progress = false;
    moment_.censuses.clear();
    for (std::size_t i = 0; i < things_.size(); ++i) {
        const auto& [subject, place] = things_[i];
        const std::int64_t count =
            count_in_place(state, subject, place.objects.empty() ? nullptr : &place);
        const std::optional<Cell> cell = property_.censuses[i].cell;
        moment_.censuses.push_back(cell ? std::ranges::count(cells_, *cell) : count);
    }
    return moment_;
}

void Meter::leave(State state) {
    if (follows_heading_ || counts_pushes_)
        locate(world_, state, world_.info().player, players_before_);
    if (counts_pushes_) before_ = snapshot_of(world_, state);
}

Moment& Meter::arrive(const Successors& successors, std::size_t row, History& history) {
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

std::int64_t Meter::count_in_place(State state, const Thing& subject, const Thing* place) {
    locate(world_, state, subject, cells_);
    if (place == nullptr) return std::ssize(cells_);
    locate(world_, state, *place, places_);
    return std::ranges::count_if(
        cells_, [&](Cell cell) { return std::ranges::binary_search(places_, cell); });
}

std::uint32_t Meter::unmet(State state) {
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
bool Meter::pushed(State state, Direction direction) {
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

bool Meter::holds(State state, ObjectId object, Cell cell) {
    cells_.clear();
    world_.locate(state, object, cells_);
    return std::ranges::find(cells_, cell) != cells_.end();
}

}  // namespace rulewright::temporal
