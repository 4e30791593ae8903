#include "generate/maze/generator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "generate/maze/placement.hpp"
#include "grammar/diagnostic.hpp"
#include "search/machine.hpp"

namespace rulewright::maze {
namespace {

/// A small size has only so many levels. This many failures in a row end the run.
constexpr std::size_t patience = 2000;

struct Candidate {
    std::optional<Layout> layout;
    Solution solution;
};

Candidate try_candidate(const GridGame& rules, const Options& options, Random random,
                        Budget budget) {
    Candidate candidate;
    try {
        budget.check();
    } catch (const LimitReached& stop) {
        candidate.solution.limit = stop.limit();
        return candidate;
    }
    candidate.layout = place_sprites(random_plan(options.size, random), options.kind, random);
    if (!candidate.layout) return candidate;
    Limits limits = options.limits;
    if (limits.time) *limits.time -= budget.elapsed();
    if (limits.memory) *limits.memory /= options.threads;
    candidate.solution =
        solve(*rules.with_levels({*candidate.layout}), LevelId{},
              {.search = {.algorithm = Algorithm::BreadthFirst}, .limits = limits});
    return candidate;
}

/// Takes candidates in the order of their seeds, however they were shared out.
class Collection {
public:
    explicit Collection(const Options& options) : options_(options) {}

    [[nodiscard]] std::size_t size() const { return layouts_.size(); }
    [[nodiscard]] std::size_t tried() const { return result_.tried; }
    [[nodiscard]] bool done() const { return size() == options_.count || result_.limit; }

    void offer(Candidate candidate) {
        if (done()) return;
        ++result_.tried;
        result_.limit = candidate.solution.limit;
        if (result_.limit) return;
        const bool wanted = candidate.solution.status == Status::Solved || options_.keep_unsolvable;
        if (!candidate.layout || !wanted || !seen_.insert(candidate.layout->glyphs).second) {
            if (++failures_ == patience) result_.limit = Limit::Incomplete;
            return;
        }
        failures_ = 0;
        candidate.solution.level = make_id<LevelId>(size());
        result_.solutions.push_back(std::move(candidate.solution));
        layouts_.push_back(std::move(*candidate.layout));
    }

    Generated finish(const GridGame& rules) {
        result_.game = rules.with_levels(std::move(layouts_));
        return std::move(result_);
    }

private:
    const Options& options_;
    Generated result_;
    std::vector<Layout> layouts_;
    std::unordered_set<std::u32string> seen_;
    std::size_t failures_ = 0;
};

}  // namespace

Generated generate(const Options& options) {
    const auto [narrow, wide] = std::minmax(options.size.width, options.size.height);
    if (narrow < smallest_side || wide > largest_side) {
        throw InputError(
            fmt::format("a maze's sides must be from {} to {} cells", smallest_side, largest_side));
    }
    const std::shared_ptr<const GridGame> rules = empty_game(options.kind);
    const Random random(options.seed);
    const Budget budget(options.limits);
    Collection collection(options);
    while (!collection.done()) {
        const std::size_t missing = options.count - collection.size();
        std::vector<Candidate> round(
            std::clamp<std::size_t>(missing, options.threads, 8 * options.threads));
        run_parallel(round.size(), options.threads, [&](std::size_t job) {
            round[job] =
                try_candidate(*rules, options, random.stream(collection.tried() + job), budget);
        });
        for (Candidate& candidate : round) collection.offer(std::move(candidate));
        if (options.on_progress) options.on_progress(collection.size());
    }
    return collection.finish(*rules);
}

std::size_t count_turns(const Moves& moves) {
    std::size_t turns = 0;
    for (std::size_t i = 1; i < moves.size(); ++i) {
        if (moves[i] != moves[i - 1]) ++turns;
    }
    return turns;
}

}  // namespace rulewright::maze
