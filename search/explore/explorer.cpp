#include "search/explore/explorer.hpp"

#include <array>
#include <utility>

#include "interpreter/state_bits.hpp"
#include "search/explore/goal_distance.hpp"
#include "search/explore/novelty.hpp"
#include "search/explore/sharing.hpp"
#include "search/open_list.hpp"

namespace rulewright::explore {
namespace {

class Explorer final : public TreeSearch {
public:
    Explorer(World& world, Setbacks& setbacks)
        : TreeSearch(world), distance_(world), setbacks_(setbacks) {
        features_.push_back(measure(state(root), 0));
        for (OpenList& open : open_) open.push(0, root);
    }

    void advance(Budget& budget) override {
        choose(within_limits(growing_batch(least_batch), budget));
        if (chosen_.empty()) {
            exhaust();
            return;
        }
        // The last order is the one that takes doomed states, so here the others have run dry.
        if (chosen_by_.front() == RareByChange) setbacks_.stop_avoiding();
        const auto children = expand(chosen_, budget, bytes());
        distance_.catch_up();
        player_bits_.clear();
        for (const ObjectId object : world_.info().player.objects)
            world_.mark_bits(object, player_bits_);
        for (const StateId id : chosen_) __builtin_prefetch(&features_[index(id)]);
        std::size_t parent = 0;
        for (const Child& child : children) {
            before_estimate(budget);
            while (chosen_[parent] != child.parent) ++parent;
            enqueue(child, chosen_by_[parent]);
        }
    }

private:
    static constexpr std::size_t least_batch = 64;
    /// Added to the priority of a state that is not novel, so that it waits for all that are.
    static constexpr unsigned not_novel = 1024;

    /// Added to the priority of a state that looks doomed. It then waits until its changes are
    /// sixteen times as rare as those of any other.
    static constexpr unsigned doomed = 16;

    static constexpr std::uint8_t unranked = 0xFF;

    /// Every state is in at least one, so the search is complete.
    enum Order : std::uint8_t {
        /// A new pair of facts first, and then by the pushing estimate.
        Novel,
        /// A rare change first, among states with the same pushing estimate. The rarity fades by a
        /// step with each move, so that a discovery is followed up through some common moves.
        RareByEstimate,
        /// A rare change first, among states with the same goals unmet...
        RareByGoals,
        /// ...or as far from the start. This one is for games whose goals mislead or say nothing.
        RareByChange,
        OrderCount,
    };

    /// What is kept about each state. A successor starts from its parent's, since most moves change
    /// few of them.
    struct Features {
        std::uint16_t by_walks = 0;
        std::uint16_t by_pushes = 0;
        std::uint16_t unmet_group = 0;
        std::uint8_t unmet = 0;
        SetbackSet setbacks = 0;
        /// The bits that are set, other than the player's. In the lane engine, that is how many
        /// facts are unlike the start.
        std::uint16_t change = 0;
        /// Its rarity in `RareByEstimate`, if it has been ranked there.
        std::uint8_t rarity = unranked;
    };

    /// Each order gets an equal share of the batch.
    void choose(std::size_t count) {
        chosen_.clear();
        chosen_by_.clear();
        expanded_.resize(features_.size() / 64 + 1);
        for (std::size_t order = 0; order < OrderCount; ++order) {
            OpenList& open = open_[order];
            while (chosen_.size() < count * (order + 1) / OrderCount && !open.empty()) {
                const StateId id = open.pop();
                if (has_bit(expanded_, index(id))) continue;
                set_bit(expanded_, index(id));
                chosen_.push_back(id);
                chosen_by_.push_back(static_cast<Order>(order));
            }
        }
    }

    [[nodiscard]] Features measure(State state, std::uint16_t change) {
        const Distance distance = distance_(state);
        const auto capped = [](unsigned steps) {
            return static_cast<std::uint16_t>(std::min(steps, 0xFFFFU));
        };
        return {capped(distance.by_walks),
                capped(distance.by_pushes),
                static_cast<std::uint16_t>(distance.unmet_group()),
                static_cast<std::uint8_t>(std::min(distance.unmet, 0xFFU)),
                distance.setbacks,
                change};
    }

    /// Works out a new state's features, and adds it to the order that chose its parent, and maybe
    /// the others.
    void enqueue(const Child& child, Order origin) {
        const State before = state(child.parent);
        const State now = state(child.id);
        const std::span<const Flip> flips = find_flips(before, now, flips_);
        Features features = features_[index(child.parent)];
        const SetbackSet setbacks_before = features.setbacks;
        const unsigned faded_rarity = std::exchange(features.rarity, unranked) + 1U;
        for (const Flip flip : flips) {
            const unsigned step = has_bit(player_bits_, flip / 2) ? 0 : flip % 2 * 2 - 1;
            features.change = static_cast<std::uint16_t>(features.change + step);
        }
        // Walking costs nothing: no order counts moves, and a walk keeps its parent's estimates.
        if (!distance_.same(before, now)) features = measure(now, features.change);
        features_.push_back(features);

        const StateId id = child.id;
        setbacks_.note_move(setbacks_before, features.setbacks);
        if (setbacks_.look_final(features.setbacks)) {
            open_[RareByChange].push(by_change_.note(features.change, now, flips) + doomed, id);
            return;
        }
        const bool novel = pairs_.note(features.unmet, now, flips);
        const bool is_for_all = novel || is_shared(id);
        if (is_for_all || origin == Novel) {
            open_[Novel].push(
                std::min<unsigned>(features.by_pushes, not_novel - 1) + (novel ? 0 : not_novel),
                id);
        }
        if (is_for_all || origin == RareByEstimate) {
            const unsigned rarity =
                std::min(by_estimate_.note(features.by_pushes, now, flips), faded_rarity);
            features_[index(id)].rarity = static_cast<std::uint8_t>(rarity);
            open_[RareByEstimate].push(2 * rarity + features.by_pushes, id);
        }
        if (is_for_all || origin == RareByGoals) {
            open_[RareByGoals].push(
                2 * by_goals_.note(features.unmet_group, now, flips) + features.by_walks, id);
        }
        if (is_for_all || origin == RareByChange)
            open_[RareByChange].push(by_change_.note(features.change, now, flips), id);
    }

    [[nodiscard]] std::size_t bytes() const {
        std::size_t total = features_.bytes() + expanded_.capacity() * sizeof(std::uint64_t) +
                            pairs_.bytes() + by_estimate_.bytes() + by_goals_.bytes() +
                            by_change_.bytes();
        for (const OpenList& open : open_) total += open.bytes();
        return total;
    }

    GoalDistance distance_;
    Setbacks& setbacks_;
    PairNovelty pairs_;
    FlipRarity by_estimate_;
    FlipRarity by_goals_;
    FlipRarity by_change_;
    std::array<OpenList, OrderCount> open_;
    Column<Features> features_;
    /// A bit for each state.
    std::vector<std::uint64_t> expanded_;
    OwnedState player_bits_;
    std::vector<StateId> chosen_;
    std::vector<Order> chosen_by_;
    std::vector<Flip> flips_;
};

}  // namespace

std::unique_ptr<TreeSearch> make_explorer(World& world, Setbacks& setbacks) {
    return std::make_unique<Explorer>(world, setbacks);
}

}  // namespace rulewright::explore
