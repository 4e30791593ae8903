#include "search/push/fewest_search.hpp"

#include <map>
#include <utility>

#include "search/push/corrals.hpp"
#include "search/push/freezing.hpp"
#include "search/push/matching.hpp"

namespace rulewright::push {
namespace {

class FewestSearch final : public Searcher {
public:
    FewestSearch(const Problem& problem, Budget& budget)
        : problem_(problem),
          tree_(problem.floor(), budget),
          matching_(problem),
          freezing_(problem),
          corrals_(problem),
          regions_(problem.floor()),
          regions_after_(problem.floor()) {
        for (const Arrangement& root : problem.roots()) {
            const StateId id = tree_.insert(root, std::nullopt).id;
            depths_.push_back(0);
            enqueue(id, matching_.solve(root, budget));
        }
    }

    std::optional<StateId> advance(Budget& budget) override {
        while (!open_.empty()) {
            const auto best = open_.begin();
            const StateId id = best->second.back();
            best->second.pop_back();
            --queued_;
            if (best->second.empty()) open_.erase(best);
            if (depths_[index(id)] == closed) continue;
            expand(id, std::exchange(depths_[index(id)], closed), budget);
            return id;
        }
        return std::nullopt;
    }

    [[nodiscard]] const Tree& tree() const override { return tree_; }
    [[nodiscard]] std::size_t bytes() const override {
        return tree_.bytes() + depths_.size() * sizeof(int) + 2 * queued_ * sizeof(StateId);
    }

private:
    /// Less than any depth, so that no way to an expanded or lost arrangement seems better.
    static constexpr int closed = -1;

    void enqueue(StateId id, std::optional<int> left) {
        int& depth = depths_[index(id)];
        if (left) {
            open_[{depth + *left, *left}].push_back(id);
            ++queued_;
        } else {
            depth = closed;
        }
    }

    void expand(StateId id, int depth, Budget& budget) {
        const Floor& floor = problem_.floor();
        tree_.read(id, now_);
        budget.spend(2 * floor.size() + 4 * now_.boxes.size());
        floor.block(now_.boxes, blocked_);
        regions_.find_players(blocked_, now_.player);
        regions_.find_others();
        const Marks* fence = corrals_.tightest_fence(blocked_, regions_);
        matched_ = false;
        next_ = now_;
        for (std::size_t i = 0; i < now_.boxes.size(); ++i) {
            const Spot box = now_.boxes[i];
            if (fence != nullptr && (*fence)[box] == 0) continue;
            blocked_[box] = 0;
            for (const Direction direction : all_directions) {
                const Shift shift = floor.shift(problem_.way(), box, direction);
                if (!regions_.reaches(shift.stand) || blocked_[shift.to] != 0 ||
                    blocked_[shift.end] != 0 || problem_.live()[shift.to] == 0) {
                    continue;
                }
                blocked_[shift.to] = 1;
                if (!freezing_.is_fatal(blocked_, shift.to)) add(id, depth + 1, i, shift, budget);
                blocked_[shift.to] = 0;
            }
            blocked_[box] = 1;
            next_.boxes[i] = box;
        }
    }

    void add(StateId parent, int depth, std::size_t box, Shift shift, Budget& budget) {
        budget.spend(problem_.floor().size() + 20);
        next_.boxes[box] = shift.to;
        next_.player = regions_after_.find_players(blocked_, shift.end);
        const auto [id, is_new] = tree_.insert(next_, parent);
        if (is_new) {
            depths_.push_back(depth);
        } else if (depth < depths_[index(id)]) {
            depths_[index(id)] = depth;
            tree_.set_parent(id, parent);
        } else {
            return;
        }
        // Only now, since many arrangements lead to nothing new.
        matched_ = matched_ || matching_.solve(now_, budget).has_value();
        enqueue(id, matching_.after_move(box, shift.to, shift.end, budget));
    }

    const Problem& problem_;
    Tree tree_;
    std::deque<int> depths_;
    /// By the bound on the whole solution, and then on what is left of it.
    std::map<std::pair<int, int>, std::vector<StateId>> open_;
    std::size_t queued_ = 0;

    Matching matching_;
    bool matched_ = false;
    Freezing freezing_;
    Corrals corrals_;
    Regions regions_;
    Regions regions_after_;
    Arrangement now_;
    Arrangement next_;
    Marks blocked_;
};

}  // namespace

std::unique_ptr<Searcher> make_fewest_search(const Problem& problem, Budget& budget) {
    return std::make_unique<FewestSearch>(problem, budget);
}

}  // namespace rulewright::push
