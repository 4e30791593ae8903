#include "interpreter/puzzlescript/lanes/plan_cache.hpp"

#include "interpreter/puzzlescript/lanes/planner.hpp"
#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

namespace rulewright::puzzlescript::lanes {
namespace {

/// All that an outline and its planned rules depend on, beside the program.
std::vector<int> traits_of(const decoration::ReducedLevel& level, const WorldOptions& options) {
    const Board& board = level.start.board;
    std::vector<int> traits{board.size().width, board.size().height,
                            options.rerolls,    options.track_rules,
                            level.start.fresh,  level.on_trial.ways_to_draw > 0};
    CellSets<ObjectId> checkpoint = board.holders();
    checkpoint.assign(level.start.checkpoint);
    traits.reserve(traits.size() + checkpoint.size() + level.program->layers.size());
    for (std::size_t position = 0; position < checkpoint.size(); ++position) {
        const auto object = make_id<ObjectId>(position);
        const bool differs = !std::ranges::equal(board.holders().of(object), checkpoint.of(object));
        traits.push_back(differs ? 2 : board.has_somewhere(object) ? 1 : 0);
    }
    for (std::size_t layer = 0; layer < level.program->layers.size(); ++layer)
        traits.push_back(board.motions_seen(make_id<LayerId>(layer)));
    return traits;
}

}  // namespace

PlannedLevel PlanCache::plan(const decoration::ReducedLevel& level, const WorldOptions& options,
                             const Budget& budget) {
    SetupMeter meter(budget, level.bytes);
    Key key{level.program, traits_of(level, options)};
    if (const std::optional<Entry> known = find(key)) {
        meter.step(known->bytes);
        return {known->outline,
                plan_level(*known->outline, level.start, options.track_rules, meter, known->rules),
                meter.bytes()};
    }
    auto outline = std::make_shared<Outline>(
        outline_level(*level.program, level.start, options.rerolls, meter));
    if (level.on_trial.ways_to_draw > 0) outline->features.chance = false;
    Plan plan = plan_level(*outline, level.start, options.track_rules, meter);
    keep(std::move(key), {outline, plan.rules, meter.bytes() - level.bytes});
    return {std::move(outline), std::move(plan), meter.bytes()};
}

std::optional<PlanCache::Entry> PlanCache::find(const Key& key) {
    const std::scoped_lock lock(mutex_);
    const auto found = known_.find(key);
    return found == known_.end() ? std::nullopt : std::optional(found->second);
}

void PlanCache::keep(Key key, Entry entry) {
    constexpr std::size_t most_bytes = std::size_t{16} << 20;
    constexpr std::size_t most_entries = 256;
    if (entry.bytes > most_bytes) return;
    const std::scoped_lock lock(mutex_);
    if (bytes_ + entry.bytes > most_bytes || known_.size() == most_entries) {
        known_.clear();
        bytes_ = 0;
    }
    bytes_ += entry.bytes;
    known_.emplace(std::move(key), std::move(entry));
}

}  // namespace rulewright::puzzlescript::lanes
