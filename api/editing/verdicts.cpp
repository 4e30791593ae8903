#include "api/editing/verdicts.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "review/level_reviewer.hpp"
#include "review/measure.hpp"
#include "review/review_json.hpp"
#include "review/time_shares.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {
namespace {

constexpr Seconds default_verdict_time{10};

std::vector<Cell> skipped_cells(const Draft& draft, const LevelReview& review) {
    std::vector<Cell> cells;
    std::vector<ObjectId> kinds;
    for (const Shortcut& shortcut : review.shortcuts) {
        for (const Piece piece : shortcut.pieces) cells.push_back(piece.cell);
        for (const MechanicId id : shortcut.mechanics)
            std::ranges::copy(review.mechanics[index(id)].unused_kinds, std::back_inserter(kinds));
    }
    const GridGame* grid = draft.opened().game->grid();
    if (kinds.empty() || grid == nullptr) return cells;
    const BoardReader reader(*grid, draft.anatomy().objects);
    const Layout layout = grid->layout(review.solution.level);
    for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
        const auto is_here = [&](ObjectId kind) { return reader.holds(layout.glyphs[cell], kind); };
        if (std::ranges::any_of(kinds, is_here)) cells.push_back(make_id<Cell>(cell));
    }
    return cells;
}

}  // namespace

Solution solve_soon(const Draft& draft, LevelId level, const Limits& limits) {
    const Game& game = draft.opened().usable();
    game.require_playable(draft.level(level_number(level)));
    const Budget budget(checked_limits(limits, default_verdict_time));
    // Breadth-first search is the quickest way to a proof, as long as the level is small.
    constexpr std::uint64_t small_level = 1'000'000;
    Limits first = share_of(budget, 0.15);
    first.states = std::min(first.states.value_or(small_level), small_level);
    Solution exact = rulewright::solve(
        game, level, {.search = {.algorithm = Algorithm::BreadthFirst}, .limits = first});
    if (exact.status != Status::Unknown || is_interrupted(limits)) return exact;
    return rulewright::solve(game, level, {.limits = share_of(budget, 1)});
}

Json json_of(const Solution& solution) {
    return solution_json(solution);
}

LevelFindings examine_level(const Draft& draft, const Solution& solution, const Limits& limits,
                            const std::function<void(const LevelFindings&)>& on_progress) {
    const Budget budget(checked_limits(limits, default_verdict_time));
    const GameReview context{.game = draft.opened().game, .anatomy = draft.anatomy(), .seed = "0"};
    LevelReviewer reviewer(*context.game, context.anatomy, solution.level, {});
    const auto known = [&] {
        LevelFindings level{reviewer.result()};
        // The reviewer searches afresh, and may have less luck.
        if (level.review.solution.status == Status::Unknown) level.review.solution = solution;
        level.findings = level_findings(context, level.review);
        level.skipped = skipped_cells(draft, level.review);
        return level;
    };
    for (const LevelReviewer::Stage stage : LevelReviewer::all_stages) {
        if (solution.status != Status::Solved || is_interrupted(limits)) break;
        if (!reviewer.is_open(stage)) continue;
        reviewer.run(stage, share_of(budget, 0.5));
        if (on_progress) on_progress(known());
    }
    return known();
}

Json json_of(const LevelFindings& level, const Draft& draft) {
    Json json = level_review_json(level.review, draft.opened().usable().info());
    json["mechanics"] = Json::array();
    for (const MechanicInfo& mechanic : draft.anatomy().mechanics)
        json["mechanics"].push_back(mechanic.name);
    json["findings"] = Json::array();
    for (const ReviewFinding& finding : level.findings) {
        json["findings"].push_back({{"kind", finding_name(finding.kind)},
                                    {"text", finding.text},
                                    {"moves", format_moves(finding.moves)}});
    }
    json["skipped"] = level.skipped;
    return json;
}

void LevelSurvey::update(const Draft& draft, const Limits& limits,
                         const std::function<void()>& on_progress) {
    const Game& game = draft.opened().usable();
    const Budget budget(checked_limits(limits, default_verdict_time));
    for (const Seconds time : {Seconds(0.15), Seconds(2)}) {
        for (std::size_t position = 0; position < game.level_count(); ++position) {
            const auto level = make_id<LevelId>(position);
            const std::string key = draft.level_key(level);
            if (const auto old = entries_.find(key); old != entries_.end()) {
                const Entry& known = old->second;
                if (known.time_given >= time || !known.solution ||
                    known.solution->status != Status::Unknown)
                    continue;
            }
            Limits share = share_of(budget, 1);
            if (share.time < time) return;
            share.time = time;
            Entry entry{.time_given = time};
            try {
                game.require_playable(level);
                Measurement measured = measure_level(game, level, {.limits = share});
                entry.solution = std::move(measured.solution);
                entry.hardness = measured.hardness;
            } catch (const InputError&) {
                entry.solution.reset();
            }
            if (is_interrupted(limits)) return;
            entries_[key] = std::move(entry);
            if (on_progress) on_progress();
        }
    }
}

Json LevelSurvey::json(const Draft& draft) const {
    Json levels = Json::object();
    for (std::size_t position = 0; position < draft.opened().usable().level_count(); ++position) {
        const auto found = entries_.find(draft.level_key(make_id<LevelId>(position)));
        if (found == entries_.end()) continue;
        const auto& [solution, hardness, time_given] = found->second;
        Json& level = levels[found->first];
        level["status"] = solution ? status_name(solution->status) : "faulty";
        if (solution && solution->status == Status::Solved) {
            level["length"] = solution->moves.size();
            level["shortest"] = solution->shortest;
        }
        add_hardness(level, hardness);
    }
    return levels;
}

}  // namespace rulewright::api
