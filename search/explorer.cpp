#include "search/explorer.hpp"

#include <array>

#include "interpreter/state_bits.hpp"
#include "search/estimate.hpp"
#include "search/novelty.hpp"
#include "search/open_list.hpp"
#include "search/tree_search.hpp"

namespace rulewright {
namespace {

class Explorer final : public TreeSearch {
public:
    explicit Explorer(World& world) : TreeSearch(world), estimator_(world) {
        estimator_.catch_up();
        notes_.push_back(appraise(state(root), 0));
        for (OpenList& open : open_) open.push(0, root);
    }

    void advance(Budget& budget) override {
        choose(allowance(growing_batch(least_batch), budget));
        if (chosen_.empty()) {
            exhaust();
            return;
        }
        const auto children = expand(chosen_, budget, bytes());
        estimator_.catch_up();
        player_bits_.clear();
        for (const ObjectId object : world_.info().player.objects)
            world_.mark_bits(object, player_bits_);
        for (const StateId id : chosen_) __builtin_prefetch(&notes_[index(id)]);
        for (const Child& child : children) {
            before_estimate(budget);
            file(child);
        }
    }

private:
    static constexpr std::size_t least_batch = 64;
    /// Added to the priority of a state that is not novel, so that it waits for all that are.
    static constexpr unsigned stale = 1024;

    /// Each holds every state, so the search is complete.
    enum Order : std::size_t { Novel, RareByEstimate, RareByGoals, RareByChange, OrderCount };

    struct Note {
        std::uint16_t by_walks = 0;
        std::uint16_t by_pushes = 0;
        std::uint8_t unmet = 0;
        /// Tells apart, roughly, which goals are unmet.
        std::uint8_t arrangement = 0;
        /// Bits set beside the player's: in the lane engine, how much differs from the start.
        std::uint16_t change = 0;

        [[nodiscard]] std::size_t goals() const {
            return unmet % std::size_t{64} * 32 + arrangement;
        }
    };

    /// Each order gets an equal share of the batch.
    void choose(std::size_t count) {
        chosen_.clear();
        expanded_.resize(notes_.size() / 64 + 1);
        for (std::size_t order = 0; order < OrderCount; ++order) {
            OpenList& open = open_[order];
            while (chosen_.size() < count * (order + 1) / OrderCount && !open.empty()) {
                const StateId id = open.pop();
                if (has_bit(expanded_, index(id))) continue;
                set_bit(expanded_, index(id));
                chosen_.push_back(id);
            }
        }
    }

    [[nodiscard]] Note appraise(State state, std::uint16_t change) {
        const Estimate estimate = estimator_.of_goals(state);
        const auto capped = [](unsigned steps) {
            return static_cast<std::uint16_t>(std::min(steps, 0xFFFFU));
        };
        return {capped(estimate.pairing + 2 * estimate.unmet),
                capped(estimate.pushing + 2 * estimate.unmet + estimate.scatter / 2),
                static_cast<std::uint8_t>(std::min(estimate.unmet, 0xFFU)),
                static_cast<std::uint8_t>(estimate.unmet_hash >> 59), change};
    }

    void file(const Child& child) {
        const State before = state(child.parent);
        const State now = state(child.id);
        const std::span<const Flip> flips = find_flips(before, now, flips_);
        Note note = notes_[index(child.parent)];
        for (const Flip flip : flips) {
            const unsigned step = has_bit(player_bits_, flip / 2) ? 0 : flip % 2 * 2 - 1;
            note.change = static_cast<std::uint16_t>(note.change + step);
        }
        // Walking costs nothing: no order counts moves, and a walk keeps its parent's estimates.
        if (!estimator_.same_goals(before, now)) note = appraise(now, note.change);
        notes_.push_back(note);

        const StateId id = child.id;
        const bool novel = pairs_.note(note.unmet, now, flips);
        open_[Novel].push(std::min<unsigned>(note.by_pushes, stale - 1) + (novel ? 0 : stale), id);
        open_[RareByEstimate].push(
            4 * by_estimate_.note(note.by_pushes, now, flips) + note.by_pushes, id);
        open_[RareByGoals].push(2 * by_goals_.note(note.goals(), now, flips) + note.by_walks, id);
        open_[RareByChange].push(by_change_.note(note.change, now, flips), id);
    }

    [[nodiscard]] std::size_t bytes() const {
        std::size_t total = notes_.bytes() + expanded_.capacity() * sizeof(std::uint64_t) +
                            pairs_.bytes() + by_estimate_.bytes() + by_goals_.bytes() +
                            by_change_.bytes();
        for (const OpenList& open : open_) total += open.bytes();
        return total;
    }

    Estimator estimator_;
    PairNovelty pairs_;
    FlipRarity by_estimate_;
    FlipRarity by_goals_;
    FlipRarity by_change_;
    std::array<OpenList, OrderCount> open_;
    Column<Note> notes_;
    /// A bit for each state.
    std::vector<std::uint64_t> expanded_;
    OwnedState player_bits_;
    std::vector<StateId> chosen_;
    std::vector<Flip> flips_;
};

}  // namespace

std::unique_ptr<Method> make_explorer(World& world) {
    return std::make_unique<Explorer>(world);
}

}  // namespace rulewright
