#include "search/explore/poses.hpp"

#include <algorithm>

#include "search/explore/bits.hpp"

namespace rulewright::explore {
namespace {

/// What the walker carries changes in at least one move in so many.
constexpr std::size_t carried_one_in = 32;
/// Its place follows from the player's, so it multiplies the poses by no more than this.
constexpr std::size_t most_pose_growth = 3;

class MoveSample {
public:
    MoveSample(const StateBatch& before, const StateBatch& after)
        : before_(before), after_(after) {}

    /// The moves that changed any of the bits, or with `others` any bit but those.
    [[nodiscard]] std::size_t changing(State bits, bool others = false) const {
        std::size_t moves = 0;
        for (std::size_t row = 0; row < after_.size(); ++row) {
            std::uint64_t changed = 0;
            for (std::size_t word = 0; word < after_.width(); ++word) {
                changed |= (word_of(before_[row], word) ^ after_[row][word]) &
                           (others ? ~word_of(bits, word) : word_of(bits, word));
            }
            moves += changed != 0 ? 1 : 0;
        }
        return moves;
    }

    [[nodiscard]] std::size_t distinct_values(State bits) const {
        std::vector<std::uint64_t> hashes(after_.size());
        for (std::size_t row = 0; row < after_.size(); ++row) {
            for (std::size_t word = 0; word < after_.width(); ++word)
                hashes[row] = mix(hashes[row], after_[row][word] & word_of(bits, word));
        }
        std::ranges::sort(hashes);
        return hashes.size() - std::ranges::unique(hashes).size();
    }

private:
    const StateBatch& before_;
    const StateBatch& after_;
};

}  // namespace

std::vector<ObjectId> find_walker(World& world, const StateBatch& before, const StateBatch& after) {
    const MoveSample sample(before, after);
    std::vector<ObjectId> walker = world.info().player.objects;
    OwnedState mask;
    for (const ObjectId object : walker) world.mark_bits(object, mask);

    std::vector<std::pair<std::size_t, ObjectId>> restless;
    for (std::size_t number = 0; number < world.info().objects.size(); ++number) {
        const auto object = make_id<ObjectId>(number);
        OwnedState bits;
        world.mark_bits(object, bits);
        if (bits.empty() || std::ranges::count(walker, object) > 0) continue;
        const std::size_t moves = sample.changing(bits);
        if (moves * carried_one_in > after.size()) restless.emplace_back(moves, object);
    }
    std::ranges::sort(restless, std::greater{});

    // A sample in which nearly every pose is different cannot show how they would grow.
    const std::size_t most_poses =
        std::min(most_pose_growth * sample.distinct_values(mask), after.size() / 3);
    std::size_t interactions = sample.changing(mask, true);
    // One thing may have several forms, and then none of them makes walks alone.
    std::vector<ObjectId> on_trial = walker;
    for (const auto& [moves, object] : restless) {
        OwnedState wider = mask;
        world.mark_bits(object, wider);
        if (sample.distinct_values(wider) > most_poses) continue;
        mask = std::move(wider);
        on_trial.push_back(object);
        if (const std::size_t left = sample.changing(mask, true); 2 * left < interactions) {
            interactions = left;
            walker = on_trial;
        }
    }
    return walker;
}

Poses::Poses(World& world, std::vector<ObjectId> walker)
    : world_(world), walker_(std::move(walker)) {
    catch_up(1);
}

void Poses::catch_up(std::size_t width) {
    for (const ObjectId object : walker_) world_.mark_bits(object, mask_);
    mask_.resize(std::max(mask_.size(), width));
    bits_.widen(mask_.size());
}

void Poses::split(const StateBatch& states, std::vector<PoseId>& poses, StateBatch& arrangements) {
    catch_up(states.width());
    for (StateBatch* part : {&masked_, &arrangements}) {
        part->clear();
        part->widen(width());
        part->resize(states.size());
    }
    for (std::size_t row = 0; row < states.size(); ++row) {
        const State state = states[row];
        const std::span<std::uint64_t> pose = masked_.row(row);
        const std::span<std::uint64_t> arrangement = arrangements.row(row);
        for (std::size_t word = 0; word < pose.size(); ++word) {
            const std::uint64_t bits = word_of(state, word);
            pose[word] = bits & mask_[word];
            arrangement[word] = bits ^ pose[word];
        }
    }
    store_.insert(masked_, ids_);
    if (store_.size() > most) throw LimitReached(Limit::Incomplete);
    poses.resize(ids_.size());
    for (std::size_t row = 0; row < ids_.size(); ++row) {
        if (index(ids_[row]) == bits_.size()) bits_.push_back(masked_[row]);
        poses[row] = make_id<PoseId>(index(ids_[row]));
    }
}

}  // namespace rulewright::explore
