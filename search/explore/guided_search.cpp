#include "search/explore/guided_search.hpp"

#include <algorithm>

#include "search/explore/explorer.hpp"
#include "search/explore/region_search.hpp"

namespace rulewright::explore {
namespace {

/// Easier levels are not worth the region search's set-up.
constexpr std::uint64_t explorer_alone = 8'000;
constexpr std::size_t sampled_moves = 2'000;
/// The moves that the region search may play for each expansion of the explorer, which takes about
/// as long as 1.6 of them: so many for each move that it predicts per move played, within these
/// bounds. Half and twice these shares did about as well.
constexpr double least_share = 0.4;
constexpr double share_per_prediction = 0.8;
constexpr double most_share = 2.4;

class GuidedSearch final : public Method {
public:
    explicit GuidedSearch(World& world)
        : Method(world), explorer_(make_explorer(world, setbacks_)) {}

    void advance(Budget& budget) override {
        (void)within_limits(1, budget);  // a limit on expansions is for the two together
        const SearchResult& explored = explorer_->result();
        if (!considered_regions_ && explored.expanded >= explorer_alone) consider_regions();
        if (regions_ && is_turn_of_regions()) {
            step_beside(*regions_, explored.bytes, budget);
        } else {
            step_beside(*explorer_, regions_ ? regions_->result().bytes : 0, budget);
        }

        result_ = explored;
        if (regions_) {
            const SearchResult& other = regions_->result();
            if (other.status == Status::Solved) result_ = other;
            expanded_in_regions_ = other.expanded;
            result_.states = std::max(explored.states, other.states);
            result_.bytes = explored.bytes + other.bytes;
            if (regions_->finished() || is_short_of_memory(budget)) regions_.reset();
        }
        result_.expanded = explored.expanded + expanded_in_regions_;
    }

private:
    void consider_regions() {
        considered_regions_ = true;
        BitMeanings meanings;
        if (world_.info().move_limit || !world_.explain_bits(meanings)) return;
        StateBatch before;
        StateBatch after;
        explorer_->sample_moves(sampled_moves, before, after);
        regions_.emplace(world_, find_walker(world_, before, after), setbacks_);
    }

    [[nodiscard]] bool is_turn_of_regions() const {
        const auto played = static_cast<double>(regions_->moves_played());
        const double predictions =
            static_cast<double>(regions_->moves_covered()) / (played + 1) - 1;
        const double share =
            std::clamp(predictions * share_per_prediction, least_share, most_share);
        return played < share * static_cast<double>(explorer_->result().expanded);
    }

    /// The region search gives way well before the memory runs out, so that it never costs a proof.
    [[nodiscard]] bool is_short_of_memory(const Budget& budget) const {
        const std::optional<std::size_t> memory = budget.limits().memory;
        return memory && result_.bytes > *memory / 2;
    }

    static void step_beside(Method& method, std::size_t other_bytes, Budget& budget) {
        std::optional<std::size_t> memory = budget.limits().memory;
        if (memory) *memory -= std::min(*memory, other_bytes);
        method.step_within(memory, budget);
    }

    Setbacks setbacks_;
    std::unique_ptr<TreeSearch> explorer_;
    bool considered_regions_ = false;
    std::optional<RegionSearch> regions_;
    std::uint64_t expanded_in_regions_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_guided_search(World& world) {
    return std::make_unique<GuidedSearch>(world);
}

}  // namespace rulewright::explore
