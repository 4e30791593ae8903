#include "search/explore/stubbornness.hpp"

#include <algorithm>
#include <cmath>

#include "search/explore/bits.hpp"

namespace rulewright::explore {
namespace {

/// Each of these costs is added when the count that it speaks of doubles.
constexpr double per_wait_to_end = 4;
constexpr double per_try_while_stuck = 16;
/// A fact that has never ended counts as stuck once it has held in this many arrangements.
constexpr double tries_before_stuck = 16;

Flip flip_to(std::size_t bit, bool value) {
    return static_cast<Flip>(2 * bit + (value ? 1 : 0));
}

/// The subject or the place of a goal.
struct GoalSide {
    GoalSide(World& world, const BitMeanings& meanings, const Thing& of) : thing(of) {
        locate(world, world.start().state, thing, start);
        fixed = start.size() == world.info().size.area() ||
                std::ranges::none_of(meanings, [&](const std::optional<BitMeaning>& meaning) {
                    return meaning && includes(meaning->object);
                });
    }

    [[nodiscard]] bool includes(ObjectId object) const {
        return std::ranges::count(thing.objects, object) > 0;
    }

    const Thing& thing;
    std::vector<Cell> start;
    bool fixed = true;
};

}  // namespace

void Stubbornness::catch_up(State pose_mask) {
    times_set_.resize(64 * pose_mask.size());
    times_ended_.resize(2 * times_set_.size());
    rises_.resize(2 * times_set_.size());
    if (expanded_ >= next_lesson_) relearn(pose_mask);
}

void Stubbornness::note_expanded(State arrangement) {
    ++expanded_;
    for_each_bit(arrangement, [&](std::size_t bit) { ++times_set_[bit]; });
}

int Stubbornness::cost(State arrangement) const {
    int total = base_;
    for_each_bit(arrangement, [&](std::size_t bit) { total += rises_[flip_to(bit, true)]; });
    return total;
}

/// One fact can be said to break a goal only if the goal's other side stays where it started.
std::vector<bool> Stubbornness::find_goal_breakers() const {
    std::vector<bool> breaks(2 * meanings_.size());
    for (const Goal& goal : world_.info().goals) {
        const GoalSide subject(world_, meanings_, goal.subject);
        const GoalSide place(world_, meanings_, goal.place ? *goal.place : goal.subject);
        for (std::size_t bit = 0; bit < meanings_.size(); ++bit) {
            if (!meanings_[bit]) continue;
            const auto [object, when_set, cell] = *meanings_[bit];
            const bool is_subject = subject.includes(object);
            if (!is_subject && !place.includes(object)) continue;
            const GoalSide& other = is_subject ? place : subject;
            if (goal.place && !other.fixed) continue;
            const bool meets = !goal.place || std::ranges::binary_search(other.start, cell);
            const bool all = goal.quantifier == Quantifier::All;
            // In "all target on crate", a crate off the targets matters only if none is to spare.
            const bool is_needed = is_subject || place.start.size() <= subject.start.size();
            if (meets ? goal.quantifier == Quantifier::No : all && is_needed)
                breaks[flip_to(bit, when_set)] = true;
            if (all && meets && !is_subject && place.thing.objects.size() == 1)
                breaks[flip_to(bit, !when_set)] = true;
        }
    }
    return breaks;
}

int Stubbornness::cost_of(Flip fact) const {
    const std::uint64_t set = times_set_[fact / 2];
    const auto held = static_cast<double>(fact % 2 == 1 ? set : expanded_ - set);
    const auto ended = static_cast<double>(times_ended_[fact]);
    double cost = per_wait_to_end * std::max(std::log2((held + 4) / (ended + 1)), 0.0);
    if (ended == 0 && held > tries_before_stuck)
        cost += per_try_while_stuck * std::log2(held / tries_before_stuck);
    return static_cast<int>(std::lround(cost));
}

void Stubbornness::relearn(State pose_mask) {
    next_lesson_ = expanded_ + expanded_ / 2;
    world_.explain_bits(meanings_);
    const std::vector<bool> breaks = find_goal_breakers();
    base_ = 0;
    for (std::size_t bit = 0; bit < std::min(meanings_.size(), times_set_.size()); ++bit) {
        if (has_bit(pose_mask, bit)) continue;
        const auto cost_if = [&](bool value) {
            return breaks[flip_to(bit, value)] ? cost_of(flip_to(bit, value)) : 0;
        };
        const int if_clear = cost_if(false);
        const int rise = cost_if(true) - if_clear;
        base_ += if_clear;
        rises_[flip_to(bit, true)] = rise;
        rises_[flip_to(bit, false)] = -rise;
    }
}

}  // namespace rulewright::explore
