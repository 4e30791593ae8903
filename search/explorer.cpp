#include "search/explorer.hpp"

#include <array>
#include <bit>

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
        notes_.push_back({});
        open_[NovelByWalks].push(0, root);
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
        for (const Child& child : children) {
            before_estimate(budget);
            file(child);
        }
    }

private:
    static constexpr std::size_t least_batch = 64;
    /// Added to the priority of a state that is not novel, so that it waits for all that are.
    static constexpr unsigned stale = 2048;
    /// The beam's last layer, and the last priority within a layer.
    static constexpr unsigned beam_limit = 511;

    enum Order : std::size_t {
        NovelByWalks,  ///< holds every state, which makes the search complete
        NovelByPushes,
        RareByWalks,
        RareByPushes,
        FewestDeeds,
        NovelByDepth,
        RareByChange,
        OrderCount,
    };

    struct Note {
        /// Moves on the way here that changed more than where the player stands.
        std::uint16_t deeds = 0;
        bool expanded = false;
    };

    /// The beam and each order get an equal share of the batch, and pass on what they cannot fill.
    void choose(std::size_t count) {
        constexpr std::size_t shares = OrderCount + 1;
        chosen_.clear();
        for (std::size_t idle = 0; chosen_.size() < count / shares && idle < beam_.size();) {
            const std::size_t had = chosen_.size();
            take(beam_[beam_turn_++ % beam_.size()], had + 1);
            idle = chosen_.size() > had ? 0 : idle + 1;
        }
        for (std::size_t order = 0; order < OrderCount; ++order)
            take(open_[order], count * (order + 2) / shares);
        take(open_[NovelByWalks], count);
    }

    void take(OpenList& open, std::size_t until) {
        while (chosen_.size() < until && !open.empty()) {
            const StateId id = open.pop();
            if (!std::exchange(notes_[index(id)].expanded, true)) chosen_.push_back(id);
        }
    }

    void file(const Child& child) {
        const State now = state(child.id);
        find_flips(state(child.parent), now, flips_);
        const bool walked =
            std::ranges::all_of(flips_, [&](Flip flip) { return has_bit(player_bits_, flip / 2); });
        const auto deeds =
            static_cast<std::uint16_t>(notes_[index(child.parent)].deeds + (walked ? 0 : 1));
        notes_.push_back({deeds});

        const Estimate estimate = estimator_(now);
        const unsigned by_walks = estimate.pairing + 2 * estimate.unmet;
        const unsigned by_pushes = estimate.pushing + 2 * estimate.unmet + estimate.scatter / 2;
        const bool novel = pairs_.note(estimate.unmet, now, flips_);
        const auto novel_first = [&](unsigned distance) {
            return std::min(2 * distance + estimate.approach, stale - 1) + (novel ? 0 : stale);
        };
        open_[NovelByWalks].push(novel_first(by_walks), child.id);
        open_[NovelByPushes].push(novel_first(by_pushes), child.id);
        open_[RareByWalks].push(4 * rare_by_walks_.note(by_walks, now, flips_) + by_walks,
                                child.id);
        open_[RareByPushes].push(4 * rare_by_pushes_.note(by_pushes, now, flips_) + by_pushes,
                                 child.id);
        open_[FewestDeeds].push(deeds + 2 * by_pushes, child.id);
        if (novel) open_[NovelByDepth].push(depth(child.id), child.id);
        open_[RareByChange].push(rare_by_change_.note(bits_beside_player(now), now, flips_),
                                 child.id);

        const std::size_t layer = std::min<std::size_t>(deeds, beam_limit);
        if (layer >= beam_.size()) beam_.resize(layer + 1);
        beam_[layer].push(std::min(by_pushes, beam_limit), child.id);
    }

    /// In the lane engine's states, this is how much differs from the start.
    [[nodiscard]] std::size_t bits_beside_player(State state) const {
        int count = 0;
        for (std::size_t word = 0; word < state.size(); ++word) {
            count +=
                std::popcount(state[word] & ~(word < player_bits_.size() ? player_bits_[word] : 0));
        }
        return static_cast<std::size_t>(count);
    }

    [[nodiscard]] std::size_t bytes() const {
        std::size_t total = notes_.bytes() + pairs_.bytes() + rare_by_walks_.bytes() +
                            rare_by_pushes_.bytes() + rare_by_change_.bytes();
        for (const OpenList& open : open_) total += open.bytes();
        for (const OpenList& open : beam_) total += open.bytes();
        return total;
    }

    Estimator estimator_;
    PairNovelty pairs_;
    FlipRarity rare_by_walks_;
    FlipRarity rare_by_pushes_;
    FlipRarity rare_by_change_;
    std::array<OpenList, OrderCount> open_;
    /// A list for each number of deeds.
    std::vector<OpenList> beam_;
    std::size_t beam_turn_ = 0;
    Column<Note> notes_;
    OwnedState player_bits_;
    std::vector<StateId> chosen_;
    std::vector<Flip> flips_;
};

}  // namespace

std::unique_ptr<Method> make_explorer(World& world) {
    return std::make_unique<Explorer>(world);
}

}  // namespace rulewright
