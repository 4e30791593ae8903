#include "search/push/feature_search.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <queue>

#include "search/push/advice.hpp"

namespace rulewright::push {
namespace {

/// A haul that waits its turn, or the promise of more from the same arrangement: listing them all
/// at once would fill memory with hauls that never get one.
struct Lead {
    /// How far its line strays from the advised hauls.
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

struct Niche {
    std::priority_queue<Lead, std::deque<Lead>> leads;
    /// By a hash of the haul. A collision only makes one wait longer.
    std::bitset<std::size_t{1} << 16> offered;
};

class FeatureSearch final : public Searcher {
public:
    FeatureSearch(const Course& course, Style style, Budget& budget)
        : style_(style),
          tree_(course.floor(), budget),
          adviser_(course, style, budget),
          roots_(course.roots()) {}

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
            auto& leads = niche->second.leads;
            if (leads.empty()) {
                niches_.erase(niche);
                continue;
            }
            const Lead lead = leads.top();
            leads.pop();
            --queued_;
            if (const std::optional<StateId> id = follow(lead, niche->first, budget)) {
                turn_ = niche->first;
                return id;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] const Tree& tree() const override { return tree_; }
    [[nodiscard]] std::size_t bytes() const override {
        return tree_.bytes() + adviser_.bytes() + strays_.size() * sizeof(int) +
               queued_ * sizeof(Lead) + niches_.size() * sizeof(Niche);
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

    /// Queues a batch of the arrangement's hauls, from the rank `first`, and any that are novel.
    void add_leads(StateId id, std::uint32_t first, std::optional<Features> home, Budget& budget) {
        constexpr std::uint32_t first_batch = 12;
        constexpr int for_a_stray = 4;
        const std::span<const Haul> hauls = adviser_.hauls(budget);
        if (hauls.empty()) return;
        const Features& now = adviser_.features();
        const Features own{now.stranded, now.unpacked, now.regions};
        // A step back stays in its parent's niche, or hopeless niches would take most turns.
        Niche& niche = niches_[std::min(own, home.value_or(own))];
        const int strays = strays_[index(id)];
        const std::uint32_t rest = 2 * first + first_batch;
        queued_ -= niche.leads.size();
        for (std::uint32_t rank = first; rank < hauls.size(); ++rank) {
            const Haul& haul = hauls[rank];
            const bool novel = first == 0 && offer(niche, haul);
            if (rank == rest) niche.leads.push({strays + for_a_stray, haul.after, id, rank});
            if (rank >= rest && !novel) continue;
            const int for_novelty = style_.novelty == Novelty::Haul ? 0 : 1;
            const int cost = haul.advised ? 0 : novel ? for_novelty : for_a_stray;
            niche.leads.push(
                {strays + cost, haul.after, id, rank, haul.from, haul.to, haul.player});
        }
        queued_ += niche.leads.size();
    }

    /// Whether the haul is new to the niche.
    bool offer(Niche& niche, const Haul& haul) const {
        if (style_.novelty == Novelty::None) return false;
        const std::uint64_t key[] = {style_.novelty == Novelty::Haul ? haul.from : wall, haul.to,
                                     haul.player};
        auto bit = niche.offered[hash_state(key) % niche.offered.size()];
        const bool is_new = !bit;
        bit = true;
        return is_new;
    }

    Style style_;
    Tree tree_;
    std::deque<int> strays_;  ///< by `StateId`
    Adviser adviser_;
    std::vector<Arrangement> roots_;
    std::map<Features, Niche> niches_;
    /// The niche that had the last turn.
    Features turn_;
    std::size_t queued_ = 0;
    Arrangement now_;
};

}  // namespace

std::unique_ptr<Searcher> make_feature_search(const Course& course, Style style, Budget& budget) {
    return std::make_unique<FeatureSearch>(course, style, budget);
}

}  // namespace rulewright::push
