#pragma once

#include "interpreter/world.hpp"
#include "search/state_store.hpp"

/// A state has two parts. The *pose* is where the player is and which way it faces, with whatever
/// it carries. The *arrangement* is everything else: the pieces. A *walk* is a move that changes
/// only the pose, and any other move that changes something is an *interaction*.
namespace rulewright::explore {

enum class PoseId : std::uint16_t {};

/// The player's objects, and others that go about with it, such as a lamp or a key in its hand. Row
/// i of `before` led to row i of `after`, in a sample of the level's moves.
[[nodiscard]] std::vector<ObjectId> find_walker(World& world, const StateBatch& before,
                                                const StateBatch& after);

/// Splits states into a pose and an arrangement, numbers the poses, and puts the two together
/// again.
class Poses {
public:
    /// With more poses than this, as when many players move at once, few walks are ever repeated.
    static constexpr std::size_t most = 4096;

    Poses(World& world, std::vector<ObjectId> walker);

    /// Makes room for states of this width. `split` does so by itself.
    void catch_up(std::size_t width);

    [[nodiscard]] std::size_t size() const { return bits_.size(); }
    /// Of the widest state so far. Arrangements are given and taken at this width.
    [[nodiscard]] std::size_t width() const { return mask_.size(); }
    /// The bits that belong to poses.
    [[nodiscard]] State mask() const { return mask_; }
    [[nodiscard]] std::size_t bytes() const { return store_.bytes() + bits_.bytes(); }

    /// Replaces `poses` and `arrangements` with the two parts of each state. Throws `LimitReached`
    /// if there are too many poses.
    void split(const StateBatch& states, std::vector<PoseId>& poses, StateBatch& arrangements);

    void join(PoseId pose, State arrangement, std::span<std::uint64_t> state) const {
        const State bits = bits_[index(pose)];
        for (std::size_t word = 0; word < state.size(); ++word)
            state[word] = arrangement[word] | bits[word];
    }

private:
    World& world_;
    std::vector<ObjectId> walker_;
    OwnedState mask_;
    StateStore store_;
    /// By pose.
    StateBatch bits_;
    StateBatch masked_;
    std::vector<StateId> ids_;
};

}  // namespace rulewright::explore
