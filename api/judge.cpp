#include "api/judge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/check.hpp"
#include "api/checks.hpp"
#include "api/json_lines.hpp"
#include "api/side_by_side.hpp"
#include "api/written_levels.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {
namespace {

/// Gives a candidate as a game, from its position in the batch and the name to call it by.
using OpenCandidate = std::function<OpenedGame(std::size_t position, const std::string& name)>;

Measurement judge_one_level(const Game& game, LevelId level, const JudgeOptions& options,
                            const Limits& limits) {
    if (options.hardness)
        return measure_level(game, level, {.limits = limits, .seed = options.seed});
    return {solve_for_measuring(game, level, options.seed, Budget(limits))};
}

Judgement judge_candidate(std::size_t position, const OpenCandidate& open,
                          const JudgeOptions& options, const Limits& limits) {
    const std::string name = fmt::format("<candidate {}>", position + 1);
    Judgement judged{{name}};
    try {
        judged.candidate = open(position, name);
        if (!judged.candidate.game) return judged;
        const Game& game = *judged.candidate.game;
        if (game.level_count() == 0) throw InputError("the game has no level");
        const std::vector<LevelId> levels = LevelList().chosen(game);
        for (const LevelId level : levels) game.require_playable(level);
        for (const LevelId level : levels)
            judged.levels.push_back(judge_one_level(game, level, options, limits));
    } catch (const InputError& error) {
        judged.levels.clear();
        Diagnostics faults = error.diagnostics();
        Source{name, ""}.annotate(faults);
        // Loading tells of faulty levels too.
        Diagnostics& known = judged.candidate.diagnostics;
        for (const Diagnostic& fault : faults) {
            if (std::ranges::count(known, fault.message, &Diagnostic::message) == 0)
                known.push_back(fault);
        }
    }
    return judged;
}

JudgeResult judge_batch(std::size_t count, const OpenCandidate& open, const JudgeOptions& options) {
    require_seed(options.seed);
    Limits limits = options.limits;
    limits.states = limits.states.value_or(default_judge_states);
    const SideBySide team(count, limits, options.threads, default_judge_time);
    std::vector<std::optional<Judgement>> finished(count);
    JudgeResult result;
    team.run(
        result, nullptr,
        [&](std::size_t job) {
            Judgement judged = judge_candidate(job, open, options, team.limits());
            if (!is_interrupted(limits)) finished[job] = std::move(judged);
        },
        [&](std::size_t job) {
            // After a gap, judgements would no longer stand at their candidates' positions.
            if (!finished[job] || result.judgements.size() != job) return Verdict::Interrupted;
            result.judgements.push_back(std::move(*finished[job]));
            if (options.on_judgement) options.on_judgement(result.judgements.back());
            return Verdict::Done;
        });
    return result;
}

}  // namespace

std::optional<Status> Judgement::status() const {
    if (!is_valid()) return std::nullopt;
    for (const Status failure : {Status::Unsolvable, Status::Unknown}) {
        const auto fails = [&](const Measurement& level) {
            return level.solution.status == failure;
        };
        if (std::ranges::any_of(levels, fails)) return failure;
    }
    return Status::Solved;
}

JudgeResult judge_levels(const OpenedGame& game, std::span<const std::string> levels,
                         const JudgeOptions& options) {
    // That would be a fault of the call, and not of each candidate.
    std::ignore = require_grid(game.usable());
    const auto open = [&](std::size_t position, const std::string& name) {
        const Source level = decode_source(name, levels[position]);
        return with_written_levels({name, game.game}, std::span(&level, 1));
    };
    return judge_batch(levels.size(), open, options);
}

JudgeResult judge_games(std::span<const CandidateGame> games, const JudgeOptions& options) {
    const auto open = [&](std::size_t position, const std::string& name) {
        const auto* text = std::get_if<std::string>(&games[position]);
        return text != nullptr ? try_open_text(*text, options.load, name)
                               : std::get<OpenedGame>(games[position]);
    };
    return judge_batch(games.size(), open, options);
}

evolve::LevelFitness fitness_of_solved(
    std::function<Rating(const Layout&, const Measurement&)> rate) {
    return [rate = std::move(rate)](const evolve::Candidate& candidate) {
        const Measurement level = measure_level(candidate.game, LevelId{}, {candidate.limits});
        const Solution& found = level.solution;
        evolve::Appraisal appraisal{found.status, found.moves, found.shortest};
        // A level that is won before the first move is no puzzle.
        if (found.status != Status::Solved || found.moves.empty()) return appraisal;
        const Rating rating = rate(candidate.layout, level);
        appraisal.fitness = rating.fitness;
        appraisal.scores = {{"moves", static_cast<double>(found.moves.size())},
                            {"hardness", level.hardness->value}};
        for (const evolve::Score& score : rating.scores) {
            std::erase_if(appraisal.scores,
                          [&](const auto& old) { return old.name == score.name; });
            appraisal.scores.push_back(score);
        }
        return appraisal;
    };
}

Json judged_level_json(const Measurement& level) {
    Json line = solution_json(level.solution);
    add_hardness(line, level.hardness);
    return line;
}

Json json_of(const Judgement& judgement) {
    const std::optional<Status> status = judgement.status();
    Json line{{"status", status ? status_name(*status) : "invalid"},
              {"levels", Json::array()},
              {"diagnostics", Json::array()}};
    for (const Measurement& level : judgement.levels)
        line["levels"].push_back(judged_level_json(level));
    for (const Diagnostic& diagnostic : judgement.candidate.diagnostics)
        line["diagnostics"].push_back(json_of(diagnostic));
    return line;
}

std::vector<Json> json_lines(const JudgeResult& result) {
    return json_line_each(result.judgements, json_of);
}

}  // namespace rulewright::api
