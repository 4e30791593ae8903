#include "search/estimate.hpp"

#include <algorithm>
#include <iterator>

namespace rulewright {
namespace {

constexpr int place_memo_bits = 8;
constexpr int appraisal_memo_bits = 12;

void subtract(std::span<const Cell> all, std::span<const Cell> some, std::vector<Cell>& rest) {
    rest.clear();
    std::ranges::set_difference(all, some, std::back_inserter(rest));
}

}  // namespace

std::vector<ObjectId> objects_in(std::span<const Goal> goals) {
    std::vector<ObjectId> objects;
    for (const Goal& goal : goals) {
        std::ranges::copy(goal.subject.objects, std::back_inserter(objects));
        if (goal.place) std::ranges::copy(goal.place->objects, std::back_inserter(objects));
    }
    return objects;
}

Estimator::Estimator(World& world)
    : world_(world),
      walks_(world.info().size, world.info().walls, Travel::Walking),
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
    const auto placed = static_cast<unsigned>(subjects.size() - loose_subjects_.size());
    if (goal.quantifier == Quantifier::No) {
        std::ranges::set_intersection(subjects, places, std::back_inserter(appraisal.to_enter));
        estimate.unmet += placed;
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
    estimate.carrying += all ? total : least;
}

unsigned Estimator::far() const {
    return static_cast<unsigned>(world_.info().size.width + world_.info().size.height);
}

}  // namespace rulewright
