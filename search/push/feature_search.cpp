#include "search/push/feature_search.hpp"

#include <algorithm>
#include <map>
#include <queue>

#include "search/push/advice.hpp"

namespace rulewright::push {
namespace {

/// A haul that waits its turn, or the promise of more from the same arrangement: listing them all
/// at once would fill memory with hauls that never get one.
struct Lead {
    int strays = 0;
    Features after;
    StateId parent{};
    /// The haul's place in its list. With no `from`, the place where the rest begin.
    std::uint32_t rank = 0;
    Spot from = wall;
    Spot to = wall;
    Spot player = wall;

    friend bool operator<(const Lead& a, const Lead& b) {
        return std::tie(b.strays, b.after, b.parent, b.rank) <
               std::tie(a.strays, a.after, a.parent, a.rank);
    }
};

class FeatureSearch final : public Searcher {
public:
    FeatureSearch(const Course& course, Budget& budget)
        : tree_(course.floor(), budget), adviser_(course, budget), roots_(course.roots()) {}

    std::optional<StateId> advance(Budget& budget) override {
        if (!roots_.empty()) {
            now_ = std::move(roots_.back());
            roots_.pop_back();
            adviser_.look_at(now_, budget);
            const StateId id = tree_.insert(now_, std::nullopt).id;
            strays_.push_back(0);
            add_leads(id, 0, std::nullopt, budget);
            return id;
        }
        while (!niches_.empty()) {
            auto niche = niches_.upper_bound(turn_);
            if (niche == niches_.end()) niche = niches_.begin();
            const Features home = niche->first;
            const Lead lead = niche->second.top();
            niche->second.pop();
            --queued_;
            if (niche->second.empty()) niches_.erase(niche);
            if (const std::optional<StateId> id = follow(lead, home, budget)) {
                turn_ = home;
                return id;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] const Tree& tree() const override { return tree_; }
    [[nodiscard]] std::size_t bytes() const override {
        return tree_.bytes() + adviser_.bytes() + strays_.size() * sizeof(int) +
               queued_ * sizeof(Lead);
    }

private:
    /// Returns the new arrangement, if the lead makes one.
    std::optional<StateId> follow(const Lead& lead, const Features& home, Budget& budget) {
        tree_.read(lead.parent, now_);
        if (lead.from == wall) {
            adviser_.look_at(now_, budget);
            add_leads(lead.parent, lead.rank, home, budget);
            return std::nullopt;
        }
        *std::ranges::find(now_.boxes, lead.from) = lead.to;
        now_.player = lead.player;
        adviser_.look_at(now_, budget);
        const auto [id, is_new] = tree_.insert(now_, lead.parent);
        if (!is_new) return std::nullopt;
        strays_.push_back(lead.strays);
        if (!adviser_.is_trapped(lead.to, budget)) add_leads(id, 0, home, budget);
        return id;
    }

    void add_leads(StateId id, std::uint32_t first, std::optional<Features> home, Budget& budget) {
        const std::span<const Haul> hauls = adviser_.hauls(budget);
        if (hauls.empty()) return;
        Features own = adviser_.features();
        own.distance = 0;
        own.hindrance = 0;
        // A step back stays in its parent's niche, or hopeless niches would take most turns.
        auto& leads = niches_[std::min(own, home.value_or(own))];
        const std::uint32_t last = 2 * first + 12;
        for (std::uint32_t rank = first; rank < hauls.size() && rank <= last; ++rank) {
            const Haul& haul = hauls[rank];
            const int cost = haul.advised ? 0 : 1;
            leads.push({strays_[index(id)] + cost, haul.after, id, rank,
                        rank == last ? wall : haul.from, haul.to, haul.player});
            ++queued_;
        }
    }

    Tree tree_;
    /// For each arrangement, how far its line strays from the advised hauls.
    std::deque<int> strays_;
    Adviser adviser_;
    std::vector<Arrangement> roots_;
    std::map<Features, std::priority_queue<Lead, std::deque<Lead>>> niches_;
    Features turn_;
    std::size_t queued_ = 0;
    Arrangement now_;
};

}  // namespace

std::unique_ptr<Searcher> make_feature_search(const Course& course, Budget& budget) {
    return std::make_unique<FeatureSearch>(course, budget);
}

}  // namespace rulewright::push
