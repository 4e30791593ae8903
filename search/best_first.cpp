#include "search/best_first.hpp"

#include "search/estimate.hpp"
#include "search/open_list.hpp"
#include "search/paper_cost.hpp"
#include "search/tree_search.hpp"

namespace rulewright {
namespace {

class BestFirst final : public TreeSearch {
public:
    explicit BestFirst(World& world) : TreeSearch(world), cost_(world) { open_.push(0, root); }

    void advance(Budget& budget) override {
        const std::size_t count = within_limits(growing_batch(1), budget);
        chosen_.clear();
        while (chosen_.size() < count && !open_.empty()) chosen_.push_back(open_.pop());
        for (const Child& child : expand(chosen_, budget, open_.bytes())) {
            before_estimate(budget);
            open_.push(cost_(state(child.id)), child.id);
        }
        if (!finished() && open_.empty()) exhaust();
    }

private:
    PaperCost cost_;
    OpenList open_;
    std::vector<StateId> chosen_;
};

class AStar final : public TreeSearch {
public:
    AStar(World& world, double weight)
        : TreeSearch(world, true), estimator_(world), weight_(weight) {
        open(root);
    }

    void advance(Budget& budget) override {
        // A batch holds equals only, so the order is the same as a state at a time.
        const std::size_t count = within_limits(batch_states, budget);
        const std::size_t lowest = open_.lowest();
        chosen_.clear();
        while (chosen_.size() < count && !open_.empty() && open_.lowest() == lowest) {
            const StateId id = open_.pop();
            if (waiting_[index(id)]) chosen_.push_back(id);
            waiting_[index(id)] = false;
        }
        const auto children = expand(chosen_, budget, open_.bytes());
        estimator_.catch_up();
        for (const Child& child : children) {
            before_estimate(budget);
            open(child.id);
        }
        if (!finished() && open_.empty()) exhaust();
    }

private:
    void open(StateId id) {
        const Estimate estimate = estimator_(state(id));
        const unsigned moves =
            std::max({estimate.carrying + estimate.approach, estimate.unmet, 1U});
        open_.push(depth(id) + static_cast<std::size_t>(weight_ * moves), id);
        waiting_.resize(result_.states);
        waiting_[index(id)] = true;
    }

    Estimator estimator_;
    double weight_;
    OpenList open_;
    std::vector<bool> waiting_;
    std::vector<StateId> chosen_;
};

}  // namespace

std::unique_ptr<Method> make_best_first(World& world) {
    return std::make_unique<BestFirst>(world);
}

std::unique_ptr<Method> make_a_star(World& world, double weight) {
    return std::make_unique<AStar>(world, weight);
}

}  // namespace rulewright
