#include "search/estimate.hpp"

#include <algorithm>
#include <array>
#include <iterator>

namespace rulewright {
namespace {

constexpr int place_memo_bits = 8;
constexpr int appraisal_memo_bits = 12;

void subtract(std::span<const Cell> all, std::span<const Cell> some, std::vector<Cell>& rest) {
    rest.clear();
    std::ranges::set_difference(all, some, std::back_inserter(rest));
}

void add_to_hash(std::uint64_t& hash, std::span<const Cell> cells) {
    for (const Cell cell : cells) hash = (hash + index(cell) + 1) * 0x9E3779B97F4A7C15;
}

std::vector<ObjectId> objects_in(const std::vector<Goal>& goals) {
    std::vector<ObjectId> objects;
    for (const Goal& goal : goals) {
        std::ranges::copy(goal.subject.objects, std::back_inserter(objects));
        if (goal.place) std::ranges::copy(goal.place->objects, std::back_inserter(objects));
    }
    return objects;
}

}  // namespace

Estimator::Estimator(World& world)
    : world_(world),
      walks_(world.info().size, world.info().walls, Travel::Walking),
      pushes_(world.info().size, world.info().walls, Travel::Pushed),
      player_{&world.info().player, {world.info().player.objects, place_memo_bits}},
      appraisals_(objects_in(world.info().goals), appraisal_memo_bits) {
    for (const Goal& goal : world.info().goals) {
        const Thing& place = goal.place ? *goal.place : goal.subject;
        goals_.push_back({goal.quantifier,
                          {&goal.subject, {goal.subject.objects, place_memo_bits}},
                          {&place, {place.objects, place_memo_bits}}});
    }
}

void Estimator::catch_up() {
    player_.cells.catch_up(world_);
    appraisals_.catch_up(world_);
    for (TrackedGoal& goal : goals_) {
        goal.subject.cells.catch_up(world_);
        goal.place.cells.catch_up(world_);
    }
}

const Estimator::Appraisal& Estimator::appraise(State state) {
    return appraisals_(state, [&](Appraisal& fresh) {
        fresh.estimate = {};
        fresh.to_enter.clear();
        fresh.to_touch.clear();
        for (TrackedGoal& goal : goals_) add_goal(goal, state, fresh);
    });
}

Estimate Estimator::operator()(State state) {
    const Appraisal& appraisal = appraise(state);
    Estimate estimate = appraisal.estimate;
    const std::size_t in_need = appraisal.to_enter.size() + appraisal.to_touch.size();
    if (in_need == 0) return estimate;
    const Cells& players = find(player_, state);
    if (players.size() * in_need > Distances::most_pairs) return estimate;
    estimate.approach = players.empty() ? far() : Distances::nowhere;
    for (const Cell cell : players) {
        estimate.approach = std::min({estimate.approach, walks_.nearest(cell, appraisal.to_enter),
                                      std::max(walks_.nearest(cell, appraisal.to_touch), 1U) - 1});
    }
    return estimate;
}

const Estimator::Cells& Estimator::find(Tracked& tracked, State state) {
    return tracked.cells(state,
                         [&](Cells& cells) { locate(world_, state, *tracked.thing, cells); });
}

void Estimator::add_goal(TrackedGoal& goal, State state, Appraisal& appraisal) {
    Estimate& estimate = appraisal.estimate;
    const Cells& subjects = find(goal.subject, state);
    const Cells& places =
        goal.place.thing == goal.subject.thing ? subjects : find(goal.place, state);
    subtract(subjects, places, loose_subjects_);
    add_to_hash(estimate.unmet_hash,
                goal.quantifier == Quantifier::No ? subjects : loose_subjects_);
    const auto placed = static_cast<unsigned>(subjects.size() - loose_subjects_.size());
    if (goal.quantifier == Quantifier::No) {
        subtract(subjects, loose_subjects_, unpaired_);
        appraisal.to_enter.insert(appraisal.to_enter.end(), unpaired_.begin(), unpaired_.end());
        estimate.unmet += placed;
        estimate.scatter += scatter(unpaired_);
        return;
    }

    const bool all = goal.quantifier == Quantifier::All;
    if (all ? loose_subjects_.empty() : placed > 0) return;
    subtract(places, subjects, loose_places_);
    for (const Cells* loose : {&loose_subjects_, &loose_places_}) {
        appraisal.to_touch.insert(appraisal.to_touch.end(), loose->begin(), loose->end());
    }
    estimate.unmet += all ? static_cast<unsigned>(loose_subjects_.size()) : 1;
    if (subjects.size() * places.size() > Distances::most_pairs) return;
    unsigned total = 0;
    unsigned least = loose_subjects_.empty() ? far() : Distances::nowhere;
    for (const Cell cell : loose_subjects_) {
        const unsigned steps = places.empty() ? far() : walks_.nearest(cell, places);
        total += steps;
        least = std::min(least, steps);
    }
    if (!all) {
        for (unsigned* steps : {&estimate.carrying, &estimate.pairing, &estimate.pushing})
            *steps += least;
        return;
    }
    estimate.carrying += total;
    estimate.scatter += scatter(loose_subjects_);
    estimate.pairing += pair_off(walks_, loose_subjects_, loose_places_);
    // "All target on crate" moves the crates, and "all crate on target" does too.
    estimate.pushing += goal.subject.cells.fixed()
                            ? pair_off(pushes_, loose_places_, loose_subjects_)
                            : pair_off(pushes_, loose_subjects_, loose_places_);
}

unsigned Estimator::pair_off(Distances& distances, const Cells& movers, const Cells& homes) {
    unpaired_ = homes;
    unsigned total = 0;
    for (const Cell mover : movers) {
        unsigned least = unpaired_.empty() ? far() : Distances::nowhere;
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

unsigned Estimator::scatter(const Cells& cells) {
    constexpr std::array<unsigned, 5> by_neighbours{6, 3, 1, 0, 0};
    // With a row to spare above and below. The ends of rows count as neighbours, which is near
    // enough.
    const auto width = static_cast<std::size_t>(world_.info().size.width);
    marks_.resize(world_.info().size.area() + 2 * width);
    for (const Cell cell : cells) marks_[index(cell) + width] = 1;
    unsigned total = 0;
    for (const Cell cell : cells) {
        const std::size_t at = index(cell) + width;
        total += by_neighbours[std::size_t{marks_[at - 1]} + marks_[at + 1] + marks_[at - width] +
                               marks_[at + width]];
    }
    for (const Cell cell : cells) marks_[index(cell) + width] = 0;
    return total;
}

unsigned Estimator::far() const {
    return static_cast<unsigned>(world_.info().size.width + world_.info().size.height);
}

}  // namespace rulewright
