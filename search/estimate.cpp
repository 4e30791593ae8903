#include "search/estimate.hpp"

#include <algorithm>
#include <iterator>

#include "search/state_store.hpp"

namespace rulewright {
namespace {

constexpr int remembered_bits = 10;

void subtract(std::span<const Cell> all, std::span<const Cell> some, std::vector<Cell>& rest) {
    rest.clear();
    std::ranges::set_difference(all, some, std::back_inserter(rest));
}

}  // namespace

Estimator::Estimator(World& world)
    : world_(world),
      distances_(world.info().size, world.info().walls),
      remembered_(1 << remembered_bits) {}

void Estimator::catch_up() {
    goal_bits_.emplace();
    bool known = true;
    const auto mark = [&](const Thing& thing) {
        for (const ObjectId object : thing.objects)
            known = known && world_.mark_bits(object, *goal_bits_);
    };
    for (const Goal& goal : world_.info().goals) {
        mark(goal.subject);
        if (goal.place) mark(*goal.place);
    }
    if (!known) goal_bits_.reset();
}

Estimate Estimator::operator()(State state) {
    const Appraisal& appraisal = appraise(state);
    Estimate estimate = appraisal.estimate;
    if (appraisal.to_enter.empty() && appraisal.to_touch.empty()) return estimate;
    const Thing& player = world_.info().player;
    players_.clear();
    for (const ObjectId object : player.objects) world_.locate(state, object, players_);
    unsigned nearest = Distances::nowhere;
    for (const Cell cell : players_) {
        nearest = std::min({nearest, distances_.nearest(cell, appraisal.to_enter),
                            std::max(distances_.nearest(cell, appraisal.to_touch), 1U) - 1});
    }
    estimate.approach = players_.empty() ? far() : nearest;
    return estimate;
}

const Estimator::Appraisal& Estimator::appraise(State state) {
    key_.assign(1, 0);
    for (std::size_t word = 0; goal_bits_ && word < std::min(state.size(), goal_bits_->size());
         ++word) {
        key_.push_back(state[word] & (*goal_bits_)[word]);
    }
    Appraisal& appraisal = remembered_[hash_state(key_) >> (64 - remembered_bits)];
    if (goal_bits_ && !appraisal.key.empty() && same_state(appraisal.key, key_)) return appraisal;

    appraisal.key = key_;
    appraisal.estimate = {};
    appraisal.to_enter.clear();
    appraisal.to_touch.clear();
    for (const Goal& goal : world_.info().goals) {
        locate(world_, state, goal.subject, subjects_);
        if (goal.place) locate(world_, state, *goal.place, places_);
        add_goal(goal, appraisal);
    }
    return appraisal;
}

void Estimator::add_goal(const Goal& goal, Appraisal& appraisal) {
    Estimate& estimate = appraisal.estimate;
    const std::vector<Cell>& places = goal.place ? places_ : subjects_;
    subtract(subjects_, places, loose_subjects_);
    const auto placed = static_cast<unsigned>(subjects_.size() - loose_subjects_.size());
    if (goal.quantifier == Quantifier::No) {
        estimate.unmet += placed;
        std::ranges::set_difference(subjects_, loose_subjects_,
                                    std::back_inserter(appraisal.to_enter));
        return;
    }

    const bool all = goal.quantifier == Quantifier::All;
    if (all ? loose_subjects_.empty() : placed > 0) return;
    subtract(places, subjects_, loose_places_);
    for (const auto* loose : {&loose_subjects_, &loose_places_}) {
        appraisal.to_touch.insert(appraisal.to_touch.end(), loose->begin(), loose->end());
    }
    unsigned total = 0;
    unsigned least = loose_subjects_.empty() ? far() : Distances::nowhere;
    for (const Cell cell : loose_subjects_) {
        const unsigned steps = places.empty() ? far() : distances_.nearest(cell, places);
        total += steps;
        least = std::min(least, steps);
    }
    estimate.unmet += all ? static_cast<unsigned>(loose_subjects_.size()) : 1;
    estimate.carrying += all ? total : least;
    estimate.pairing += all ? pair_off() : least;
}

unsigned Estimator::pair_off() {
    unsigned total = 0;
    for (const Cell subject : loose_subjects_) {
        if (loose_places_.empty()) {
            total += far();
            continue;
        }
        const auto steps = [&](Cell place) { return distances_.between(place, subject); };
        const auto partner = std::ranges::min_element(loose_places_, {}, steps);
        total += steps(*partner);
        *partner = loose_places_.back();
        loose_places_.pop_back();
    }
    return total;
}

unsigned Estimator::far() const {
    return static_cast<unsigned>(world_.info().size.width + world_.info().size.height);
}

}  // namespace rulewright
