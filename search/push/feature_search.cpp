#include "search/push/feature_search.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <queue>

#include "search/push/advice.hpp"

namespace rulewright::push {
namespace {

/// A move that is waiting to be tried. With no `from`, it stands for the rest of its parent's
/// moves, which are listed only when its turn comes: most never get one, and would fill the memory.
struct PendingMove {
    /// Grows with each move on its path that was not advised.
    int weight = 0;
    Features after;
    StateId parent{};
    /// The move's place in its list. With no `from`, the place where the rest begin.
    std::uint32_t rank = 0;
    Spot from = wall;
    Spot to = wall;
    Spot player = wall;

    friend bool operator<(const PendingMove& a, const PendingMove& b) {
        return std::tie(b.weight, b.after, b.parent, b.rank) <
               std::tie(a.weight, a.after, a.parent, a.rank);
    }
};

struct FeatureCell {
    std::priority_queue<PendingMove, std::deque<PendingMove>> queue;
    /// By a hash of the move. A collision only makes one wait longer.
    std::bitset<std::size_t{1} << 16> offered;
};

class FeatureSearch final : public Searcher {
public:
    FeatureSearch(const Problem& problem, Preferences preferences, Budget& budget)
        : preferences_(preferences),
          tree_(problem.floor(), budget),
          adviser_(problem, preferences, budget),
          roots_(problem.roots()) {}

    std::optional<StateId> advance(Budget& budget) override {
        if (!roots_.empty()) {
            now_ = std::move(roots_.back());
            roots_.pop_back();
            adviser_.look_at(now_, budget);
            const StateId id = tree_.insert(now_, std::nullopt).id;
            weights_.push_back(0);
            queue_moves(id, 0, std::nullopt, budget);
            return id;
        }
        while (!cells_.empty()) {
            auto cell = cells_.upper_bound(turn_);
            if (cell == cells_.end()) cell = cells_.begin();
            auto& queue = cell->second.queue;
            if (queue.empty()) {
                cells_.erase(cell);
                continue;
            }
            const PendingMove pending = queue.top();
            queue.pop();
            --queued_;
            if (const std::optional<StateId> id = follow(pending, cell->first, budget)) {
                turn_ = cell->first;
                return id;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] const Tree& tree() const override { return tree_; }
    [[nodiscard]] std::size_t bytes() const override {
        return tree_.bytes() + adviser_.bytes() + weights_.size() * sizeof(int) +
               queued_ * sizeof(PendingMove) + cells_.size() * sizeof(FeatureCell);
    }

private:
    /// Returns the new arrangement, if the move makes one.
    std::optional<StateId> follow(const PendingMove& pending, const Features& parent_cell,
                                  Budget& budget) {
        tree_.read(pending.parent, now_);
        if (pending.from == wall) {
            adviser_.look_at(now_, budget);
            queue_moves(pending.parent, pending.rank, parent_cell, budget);
            return std::nullopt;
        }
        *std::ranges::find(now_.boxes, pending.from) = pending.to;
        now_.player = pending.player;
        adviser_.look_at(now_, budget);
        const auto [id, is_new] = tree_.insert(now_, pending.parent);
        if (!is_new) return std::nullopt;
        weights_.push_back(pending.weight);
        if (!adviser_.is_deadlocked(pending.to, budget)) queue_moves(id, 0, parent_cell, budget);
        return id;
    }

    /// Queues a batch of the arrangement's moves, from the rank `first`, and any that are novel.
    void queue_moves(StateId id, std::uint32_t first, std::optional<Features> parent_cell,
                     Budget& budget) {
        constexpr std::uint32_t first_batch = 12;
        constexpr int for_unadvised = 4;
        const std::span<const MacroMove> moves = adviser_.moves(budget);
        if (moves.empty()) return;
        const Features& now = adviser_.features();
        const Features own{now.stranded, now.unpacked, now.regions};
        // A step back stays in its parent's cell, or hopeless cells would take most turns.
        FeatureCell& cell = cells_[std::min(own, parent_cell.value_or(own))];
        const int weight = weights_[index(id)];
        const std::uint32_t rest = 2 * first + first_batch;
        queued_ -= cell.queue.size();
        for (std::uint32_t rank = first; rank < moves.size(); ++rank) {
            const MacroMove& move = moves[rank];
            const bool novel = first == 0 && offer(cell, move);
            if (rank == rest) cell.queue.push({weight + for_unadvised, move.after, id, rank});
            if (rank >= rest && !novel) continue;
            const int for_novelty = preferences_.novelty == Novelty::Route ? 0 : 1;
            const int cost = move.advised ? 0 : novel ? for_novelty : for_unadvised;
            cell.queue.push({weight + cost, move.after, id, rank, move.from, move.to, move.player});
        }
        queued_ += cell.queue.size();
    }

    /// Whether the move is new to the cell.
    bool offer(FeatureCell& cell, const MacroMove& move) const {
        if (preferences_.novelty == Novelty::None) return false;
        const std::uint64_t key[] = {preferences_.novelty == Novelty::Route ? move.from : wall,
                                     move.to, move.player};
        auto bit = cell.offered[hash_state(key) % cell.offered.size()];
        const bool is_new = !bit;
        bit = true;
        return is_new;
    }

    Preferences preferences_;
    Tree tree_;
    std::deque<int> weights_;  ///< by `StateId`
    Adviser adviser_;
    std::vector<Arrangement> roots_;
    std::map<Features, FeatureCell> cells_;
    /// The cell that had the last turn.
    Features turn_;
    std::size_t queued_ = 0;
    Arrangement now_;
};

}  // namespace

std::unique_ptr<Searcher> make_feature_search(const Problem& problem, Preferences preferences,
                                              Budget& budget) {
    return std::make_unique<FeatureSearch>(problem, preferences, budget);
}

}  // namespace rulewright::push
