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

// Bytes, as measured and rounded up. Nearly all of them are the VGDL engine's sprites and boards.
constexpr std::size_t bytes_a_cell_in_search = 270;
constexpr std::size_t bytes_a_cell_kept = 140;
constexpr std::size_t bytes_a_level = 1500;

/// `memory` is this candidate's share.
Candidate try_candidate(const GridGame& rules, const Options& options, Random random, Budget budget,
                        std::optional<std::size_t> memory) {
    Candidate candidate;
    try {
        const std::size_t board_bytes = bytes_a_cell_in_search * options.size.area();
        budget.check();
        budget.with_memory(memory).check_memory(board_bytes);
        candidate.layout =
            place_sprites(random_walls(options.size, random, budget), options.kind, random);
        if (!candidate.layout) return candidate;
        budget.check();
        Limits limits = options.limits;
        if (limits.time) *limits.time -= budget.elapsed();
        if (memory) limits.memory = *memory - board_bytes;
        candidate.solution =
            solve(*rules.with_levels({*candidate.layout}), LevelId{},
                  {.search = {.algorithm = Algorithm::BreadthFirst}, .limits = limits});
    } catch (const LimitReached& stop) {
        candidate.solution.limit = stop.limit();
    }
    return candidate;
}

/// Collects candidates in the order of their seeds, so that the result does not depend on the
/// threads.
class CandidateCollector {
public:
    explicit CandidateCollector(const Options& options) : options_(options) {}

    [[nodiscard]] std::size_t size() const { return result_.solutions.size(); }
    [[nodiscard]] std::size_t tried() const { return result_.tried; }
    [[nodiscard]] bool done() const { return size() == options_.count || result_.limit; }

    /// The memory that is left after the levels so far and `more` candidates.
    [[nodiscard]] std::optional<std::size_t> memory_left(std::size_t more) const {
        const std::optional<std::size_t> memory = options_.limits.memory;
        if (!memory) return std::nullopt;
        const std::size_t cells = options_.size.area();
        const std::size_t each =
            bytes_a_level + (options_.keep_levels ? bytes_a_cell_kept * cells : 0);
        return *memory - std::min(*memory, size() * each + more * cells * sizeof(Glyph));
    }

    void offer(Candidate candidate) {
        if (done()) return;
        ++result_.tried;
        result_.limit = candidate.solution.limit;
        if (result_.limit) return;
        const bool wanted = candidate.solution.status == Status::Solved || options_.keep_unsolvable;
        if (!candidate.layout || !wanted || !is_new(*candidate.layout)) {
            if (++failures_ == patience) result_.limit = Limit::Incomplete;
            return;
        }
        failures_ = 0;
        candidate.solution.level = make_id<LevelId>(size());
        if (options_.on_level) options_.on_level(candidate.solution.level, *candidate.layout);
        result_.solutions.push_back(std::move(candidate.solution));
        if (options_.keep_levels) layouts_.push_back(std::move(*candidate.layout));
    }

    Generated finish(const GridGame& rules) {
        result_.game = rules.with_levels(std::move(layouts_));
        return std::move(result_);
    }

private:
    /// Only hashes are kept. A collision would merely drop a level as if it were a repeat.
    bool is_new(const Layout& layout) {
        return seen_.insert(std::hash<std::u32string>()(layout.glyphs)).second;
    }

    const Options& options_;
    Generated result_;
    std::vector<Layout> layouts_;
    std::unordered_set<std::size_t> seen_;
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
    CandidateCollector collector(options);
    while (!collector.done()) {
        // Large levels are made a few at a time, so that the limits are checked often enough.
        constexpr std::size_t cells_a_round = 20'000;
        const std::size_t cells = options.size.area();
        const std::size_t most_a_thread = std::clamp<std::size_t>(cells_a_round / cells, 1, 8);
        unsigned threads = usable_threads(options.threads);
        std::optional<std::size_t> memory = collector.memory_left(threads * most_a_thread);
        // A thread's share must hold its boards, and as much again for its search.
        while (memory && threads > 1 && *memory / threads < 2 * bytes_a_cell_in_search * cells)
            --threads;
        if (memory) *memory /= threads;
        std::vector<Candidate> round(std::clamp<std::size_t>(options.count - collector.size(),
                                                             threads, most_a_thread * threads));
        run_parallel(round.size(), threads, [&](std::size_t job) {
            round[job] = try_candidate(*rules, options, random.stream(collector.tried() + job),
                                       budget, memory);
        });
        for (Candidate& candidate : round) collector.offer(std::move(candidate));
        if (options.on_progress) options.on_progress(collector.size());
    }
    return collector.finish(*rules);
}

std::size_t count_turns(const Moves& moves) {
    std::size_t turns = 0;
    for (std::size_t i = 1; i < moves.size(); ++i) {
        if (moves[i] != moves[i - 1]) ++turns;
    }
    return turns;
}

}  // namespace rulewright::maze
