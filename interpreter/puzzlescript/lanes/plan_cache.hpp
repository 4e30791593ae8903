#pragma once

#include <map>
#include <mutex>

#include "interpreter/puzzlescript/decoration/reduction.hpp"
#include "interpreter/puzzlescript/lanes/outline.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"

namespace rulewright::puzzlescript::lanes {

struct PlannedLevel {
    std::shared_ptr<const Outline> outline;
    Plan plan;
    /// The memory that the rules take, in all their forms.
    std::size_t bytes = 0;
};

/// Plans the levels of one game. Evolution sets up thousands of levels that differ only in where
/// things stand, and those share their outline and their planned rules. Thread-safe.
class PlanCache {
public:
    /// The result points into the level's program. Throws `LimitReached`.
    [[nodiscard]] PlannedLevel plan(const decoration::ReducedLevel& level,
                                    const WorldOptions& options, const Budget& budget);

private:
    using Key = std::pair<std::shared_ptr<const Program>, std::vector<int>>;

    struct Entry {
        std::shared_ptr<const Outline> outline;
        std::shared_ptr<const LaneRules> rules;
        std::size_t bytes = 0;
    };

    [[nodiscard]] std::optional<Entry> find(const Key& key);
    void keep(Key key, Entry entry);

    std::mutex mutex_;
    std::map<Key, Entry> known_;
    std::size_t bytes_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes
