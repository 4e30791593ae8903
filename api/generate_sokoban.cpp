#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/generate.hpp"
#include "api/generated_files.hpp"
#include "api/reports.hpp"
#include "api/text.hpp"
#include "evolve/sokoban/improve.hpp"
#include "generate/sokoban/output.hpp"
#include "review/measure.hpp"

namespace rulewright::api {
namespace {

sokoban::GenerateOptions sokoban_settings(const SokobanOptions& options, const Limits& limits) {
    require_within("the count", options.count, level_count_range);
    require_within("candidates", options.candidates, level_count_range);
    require_within("boxes", options.boxes, box_range);
    require_size(options.size);
    require_seed(options.seed);
    const sokoban::Merit usual = limits.time ? sokoban::Merit::Difficulty : sokoban::Merit::Rating;
    return {.size = options.size,
            .boxes = static_cast<int>(options.boxes),
            .count = options.count,
            .candidates = options.candidates,
            .merit = options.merit.value_or(usual),
            .seed = options.seed,
            .threads = checked_threads(options.threads),
            .limits = before_report(limits, options.report),
            .on_progress = options.on_progress};
}

/// There must be a level.
std::shared_ptr<const sokoban::SokobanGame> save_sokoban_levels(
    const SokobanOptions& options, std::span<const sokoban::MeasuredLevel> levels,
    GeneratedFiles& files) {
    auto game = to_game(levels, fmt::format("Generated Sokoban, {}x{}, seed {}", options.size.width,
                                            options.size.height, options.seed));
    if (options.out) files.add(*options.out, file_text(*game, *options.out));
    files.commit();
    return game;
}

}  // namespace

Choices<sokoban::Merit> merit_choices() {
    using sokoban::Merit;
    return {{"rating", Merit::Rating},
            {"difficulty", Merit::Difficulty},
            {"pushes", Merit::Pushes},
            {"directional-pushes", Merit::DirectionalPushes},
            {"reverse-pushes", Merit::ReversePushes},
            {"box-changes", Merit::BoxChanges}};
}

SokobanResult generate_sokoban(const SokobanOptions& options) {
    const Budget clock(checked_limits(options.limits));
    const sokoban::GenerateOptions settings = sokoban_settings(options, clock.limits());
    const Budget work(settings.limits);
    sokoban::Generated made = sokoban::generate(settings);
    GeneratedFiles files(options.on_set_aside);
    if (!made.levels.empty() && settings.limits.time && work.elapsed() < *settings.limits.time) {
        // Written now too, so that a bad path shows before the long wait.
        if (options.out && !is_stream(*options.out))
            save_sokoban_levels(options, made.levels, files);
        made.levels = evolve::improve_levels(
            std::move(made.levels), settings, work, [&](std::size_t level, double best) {
                if (options.on_evolving) options.on_evolving(work.elapsed(), level + 1, best);
            });
    }
    SokobanResult result{{},         std::move(made.levels),
                         nullptr,    options.out.value_or("").string(),
                         made.tried, made.solvable};
    if (!result.levels.empty()) {
        const auto game = save_sokoban_levels(options, result.levels, files);
        if (options.report) result.report = levels_html(game, result.levels, clock);
        result.game = game;
    }
    if (made.limit) {
        result.verdict = Verdict::Undecided;
        result.notes.push_back(
            fmt::format("made {} of {}: {}", result.levels.size(), counted(options.count, "level"),
                        made.limit == Limit::Incomplete
                            ? "no new solvable level turned up for a long while; try fewer boxes, "
                              "another size, a higher --max-states, or --time to keep trying"
                            : describe_limit(*made.limit)));
    }
    if (is_interrupted(options.limits)) result.verdict = Verdict::Interrupted;
    return result;
}

std::vector<Json> json_lines(const SokobanResult& result) {
    std::vector<Json> lines;
    for (const sokoban::MeasuredLevel& level : result.levels) {
        lines.push_back(measures_json(make_id<LevelId>(lines.size()), level));
        lines.back()["file"] = result.file;
    }
    return lines;
}

}  // namespace rulewright::api
