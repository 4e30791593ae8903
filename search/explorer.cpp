#include "search/explorer.hpp"

#include <array>
#include <bit>
#include <cstdlib>

#include "search/estimate.hpp"
#include "search/novelty.hpp"
#include "search/open_list.hpp"
#include "search/tree_search.hpp"

namespace rulewright {
namespace {

int knob(const char* name, int fallback) {
    const char* v = std::getenv(name);
    return v ? std::atoi(v) : fallback;
}

constexpr std::size_t least_batch = 64;

enum Order : std::size_t {
    NovelByWalks,
    NovelByPushes,
    RareByWalks,
    RareByPushes,
    FewestDeeds,
    NovelByDepth,
    RareByChange,
    OrderCount
};

class Explorer final : public TreeSearch {
public:
    explicit Explorer(World& world) : TreeSearch(world), estimator_(world) {
        notes_.push_back({});
        open_[NovelByWalks].push(0, root);
    }

    void advance(Budget& budget) override {
        choose(allowance(std::clamp<std::size_t>(result_.expanded / growth_, least_batch, most_),
                         budget));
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
    struct Note {
        /// Moves on the way here that changed more than where the player stands.
        std::uint16_t deeds = 0;
        bool expanded = false;
    };

    /// Each order gets an equal share of the batch, and passes on what it cannot fill.
    void choose(std::size_t count) {
        chosen_.clear();
        const std::size_t orders = extra_ ? 7 : 5;
        const std::size_t share = extra_ ? count / 8 : 0;
        for (std::size_t idle = 0; chosen_.size() < share && idle < beam_.size();) {
            OpenList& open = beam_[beam_turn_++ % beam_.size()];
            const std::size_t had = chosen_.size();
            take(open, had + 1);
            idle = chosen_.size() > had ? 0 : idle + 1;
        }
        for (std::size_t turn = 0; turn <= orders; ++turn) {
            take(open_[turn % orders],
                 std::min(count, count * (turn + 1 + extra_) / (orders + extra_)));
        }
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
        const Estimate estimate = estimator_(now);
        const unsigned by_walks = estimate.pairing + 2 * estimate.unmet;
        const unsigned by_pushes = estimate.pushing + 2 * estimate.unmet + estimate.scatter / 2;
        const auto deeds =
            static_cast<std::uint16_t>(notes_[index(child.parent)].deeds + (is_deed() ? 1 : 0));
        notes_.push_back({deeds});

        // The first order holds every state, which makes the search complete.
        constexpr unsigned stale = 2048;
        const bool novel = pairs_.note(estimate.unmet, now, flips_);
        open_[NovelByWalks].push(
            std::min(2 * by_walks + estimate.approach, stale - 1) + (novel ? 0 : stale), child.id);
        if (novel || greedy_)
            open_[NovelByPushes].push(
                std::min(2 * by_pushes + estimate.approach, stale - 1) + (novel ? 0 : stale),
                child.id);
        open_[RareByWalks].push(rw_ * rare_by_walks_.note(by_walks, now, flips_) + by_walks,
                                child.id);
        open_[RareByPushes].push(rp_ * rare_by_pushes_.note(by_pushes, now, flips_) + by_pushes,
                                 child.id);
        open_[FewestDeeds].push(dw_ * deeds + 2 * by_pushes, child.id);
        if (!extra_) return;
        if (novel) open_[NovelByDepth].push(depth(child.id), child.id);
        open_[RareByChange].push(rare_by_change_.note(changed_bits(now), now, flips_), child.id);
        const std::size_t layer = std::min<std::size_t>(deeds, 511);
        if (layer >= beam_.size()) beam_.resize(layer + 1);
        beam_[layer].push(std::min(by_pushes, 511U), child.id);
    }

    [[nodiscard]] std::size_t changed_bits(State state) const {
        int count = 0;
        for (std::size_t word = 0; word < state.size(); ++word)
            count +=
                std::popcount(state[word] & ~(word < player_bits_.size() ? player_bits_[word] : 0));
        return static_cast<std::size_t>(count);
    }

    [[nodiscard]] bool is_deed() const {
        return std::ranges::any_of(flips_, [&](Flip flip) {
            const std::size_t bit = flip / 2;
            return bit / 64 >= player_bits_.size() ||
                   (player_bits_[bit / 64] >> bit % 64 & 1U) == 0;
        });
    }

    [[nodiscard]] std::size_t bytes() const {
        std::size_t total =
            notes_.bytes() + pairs_.bytes() + rare_by_walks_.bytes() + rare_by_pushes_.bytes();
        for (const OpenList& open : open_) total += open.bytes();
        return total;
    }

    std::size_t growth_ = std::size_t(knob("G", 64)), most_ = std::size_t(knob("MOST", 512));
    unsigned greedy_ = unsigned(knob("GREEDY", 1)), rw_ = unsigned(knob("RW", 4)),
             rp_ = unsigned(knob("RP", 4)), dw_ = unsigned(knob("DW", 1));
    unsigned extra_ = unsigned(knob("X", 1));
    Estimator estimator_;
    PairNovelty pairs_;
    FlipRarity rare_by_walks_;
    FlipRarity rare_by_pushes_;
    std::array<OpenList, OrderCount> open_;
    FlipRarity rare_by_change_;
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
