#include "search/explore/goal_distance.hpp"

#include <array>

#include "search/estimate.hpp"
#include "search/explore/bits.hpp"

namespace rulewright::explore {
namespace {

constexpr int cell_memo_bits = 6;
constexpr int distance_memo_bits = 11;
/// An unmet cell counts as this many steps, beside those to its partner.
constexpr unsigned steps_per_unmet = 2;

/// For one goal alone, which has the first bit.
SetbackSet setback_if(bool is_impossible) {
    return is_impossible ? 1 : 0;
}

template <class Word>
void list_cells(std::size_t words, Word word, std::vector<Cell>& cells) {
    cells.clear();
    for_each_bit(words, word, [&](std::size_t cell) { cells.push_back(make_id<Cell>(cell)); });
}

template <class Word>
std::uint64_t hash_cells(std::size_t words, Word word) {
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < words; ++i) hash = mix(hash, word(i));
    return hash;
}

}  // namespace

GoalDistance::GoalDistance(World& world)
    : world_(world),
      far_(static_cast<unsigned>(world.info().size.width + world.info().size.height)),
      walks_(world.info().size, world.info().walls, Travel::Walking),
      pushes_(world.info().size, world.info().walls, Travel::Pushed),
      every_object_(objects_in(world.info().goals), 1) {
    for (const Goal& goal : world.info().goals) {
        const Thing& place = goal.place ? *goal.place : goal.subject;
        terms_.push_back({goal.quantifier,
                          {goal.subject, {goal.subject.objects, cell_memo_bits}},
                          {place, {place.objects, cell_memo_bits}},
                          {objects_in({&goal, 1}), distance_memo_bits}});
    }
    catch_up();
    setbacks_at_start_ = (*this)(world.start().state).setbacks;
}

void GoalDistance::catch_up() {
    every_object_.catch_up(world_);
    for (Term& term : terms_) {
        term.subject.cells.catch_up(world_);
        term.place.cells.catch_up(world_);
        term.distances.catch_up(world_);
    }
}

Distance GoalDistance::operator()(State state) {
    Distance total;
    for (std::size_t number = 0; number < terms_.size(); ++number) {
        Term& term = terms_[number];
        const Distance& part =
            term.distances(state, [&](Distance& fresh) { fresh = measure(term, state); });
        total.unmet += part.unmet;
        total.unmet_hash = mix(total.unmet_hash, part.unmet_hash);
        total.by_walks += part.by_walks + steps_per_unmet * part.unmet;
        total.by_pushes += part.by_pushes + steps_per_unmet * part.unmet;
        total.setbacks |= static_cast<SetbackSet>(part.setbacks << number % 8);
    }
    total.setbacks &= static_cast<SetbackSet>(~setbacks_at_start_);
    return total;
}

const GoalDistance::CellSet& GoalDistance::find(Tracked& tracked, State state) {
    return tracked.cells(state, [&](CellSet& cells) {
        cells.assign(world_.info().size.area() / 64 + 1, 0);
        located_.clear();
        if (tracked.thing.together) {
            locate(world_, state, tracked.thing, located_);
        } else {
            for (const ObjectId object : tracked.thing.objects)
                world_.locate(state, object, located_);
        }
        for (const Cell cell : located_) set_bit(cells, index(cell));
    });
}

Distance GoalDistance::measure(Term& term, State state) {
    const bool one_thing = term.subject.thing.objects == term.place.thing.objects &&
                           term.subject.thing.together == term.place.thing.together;
    const CellSet& subjects = find(term.subject, state);
    const CellSet& places = one_thing ? subjects : find(term.place, state);
    if (term.quantifier == Quantifier::No) return measure_no(subjects, places);
    if (term.quantifier == Quantifier::All)
        return measure_all(subjects, places, term.subject.cells.fixed());
    return measure_some(subjects, places);
}

Distance GoalDistance::measure_no(const CellSet& subjects, const CellSet& places) {
    list_cells(subjects.size(), [&](std::size_t i) { return subjects[i] & places[i]; }, subjects_);
    return {static_cast<unsigned>(subjects_.size()), hash_state(subjects), 0, scatter(subjects_),
            setback_if(!subjects_.empty())};
}

Distance GoalDistance::measure_all(const CellSet& subjects, const CellSet& places,
                                   bool subjects_fixed) {
    const auto loose = [&](std::size_t i) { return subjects[i] & ~places[i]; };
    list_cells(subjects.size(), loose, subjects_);
    list_cells(subjects.size(), [&](std::size_t i) { return places[i] & ~subjects[i]; }, places_);
    Distance distance{static_cast<unsigned>(subjects_.size()), hash_cells(subjects.size(), loose)};
    distance.setbacks = setback_if(subjects_.size() > places_.size());
    if (subjects_.size() * places_.size() > Distances::most_pairs) return distance;
    distance.by_walks = pair_off(walks_, subjects_, places_);
    // "All target on crate" moves the crates, and "all crate on target" does too.
    distance.by_pushes =
        scatter(subjects_) + (subjects_fixed ? pair_off(pushes_, places_, subjects_)
                                             : pair_off(pushes_, subjects_, places_));
    return distance;
}

Distance GoalDistance::measure_some(const CellSet& subjects, const CellSet& places) {
    if (share_a_bit(subjects, places)) return {};
    list_cells(subjects.size(), [&](std::size_t i) { return subjects[i]; }, subjects_);
    list_cells(places.size(), [&](std::size_t i) { return places[i]; }, places_);
    const std::size_t pairs = subjects_.size() * places_.size();
    if (pairs > Distances::most_pairs) return {1, hash_state(subjects)};
    unsigned steps = pairs == 0 ? far_ : Distances::nowhere;
    for (const Cell subject : subjects_) steps = std::min(steps, walks_.nearest(subject, places_));
    return {1, hash_state(subjects), steps, steps, setback_if(pairs == 0)};
}

unsigned GoalDistance::pair_off(Distances& distances, const Cells& movers, const Cells& homes) {
    unpaired_ = homes;
    unsigned total = 0;
    for (const Cell mover : movers) {
        unsigned least = unpaired_.empty() ? far_ : Distances::nowhere;
        std::size_t nearest = 0;
        for (std::size_t home = 0; home < unpaired_.size(); ++home) {
            const unsigned steps = distances.between(mover, unpaired_[home]);
            nearest = steps < least ? home : nearest;
            least = std::min(least, steps);
        }
        total += least;
        if (unpaired_.empty()) continue;
        unpaired_[nearest] = unpaired_.back();
        unpaired_.pop_back();
    }
    return total;
}

unsigned GoalDistance::scatter(const Cells& cells) {
    constexpr std::array<unsigned, 5> by_neighbours{6, 3, 1, 0, 0};
    // With a row to spare above and below. The ends of rows count as neighbours, which is near
    // enough.
    const auto width = static_cast<std::size_t>(world_.info().size.width);
    marks_.resize(world_.info().size.area() + 2 * width);
    std::uint8_t* const marks = marks_.data();
    for (const Cell cell : cells) marks[index(cell) + width] = 1;
    unsigned total = 0;
    for (const Cell cell : cells) {
        const std::size_t at = index(cell) + width;
        total += by_neighbours[std::size_t{marks[at - 1]} + marks[at + 1] + marks[at - width] +
                               marks[at + width]];
    }
    for (const Cell cell : cells) marks[index(cell) + width] = 0;
    return total / 2;
}

}  // namespace rulewright::explore
