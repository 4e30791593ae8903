#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/generated_files.hpp"
#include "cli/out_flag.hpp"
#include "cli/sokoban_measures.hpp"
#include "cli/values.hpp"
#include "evolve/sokoban/improve.hpp"
#include "generate/sokoban/output.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

struct SokobanRequest {
    sokoban::GenerateOptions options;
    std::optional<sokoban::Merit> merit;
    LimitFlags limits;
    std::string out;
    ReportFlag report;
    bool json = false;
};

/// There must be a level.
std::shared_ptr<const sokoban::SokobanGame> write_sokoban_levels(
    const SokobanRequest& request, std::span<const sokoban::MeasuredLevel> levels,
    GeneratedFiles& files) {
    const sokoban::GenerateOptions& options = request.options;
    auto game = to_game(levels, fmt::format("Generated Sokoban, {}x{}, seed {}", options.size.width,
                                            options.size.height, options.seed));
    files.add(request.out, file_text(*game, request.out));
    files.commit();
    return game;
}

void print_sokoban_levels(const SokobanRequest& request, const sokoban::Generated& made) {
    std::vector<std::vector<std::string>> rows;
    for (const sokoban::MeasuredLevel& level : made.levels) {
        const auto id = make_id<LevelId>(rows.size());
        rows.push_back(measures_row(id, level));
        if (!request.json) continue;
        nlohmann::ordered_json line = measures_json(id, level);
        line["file"] = request.out;
        print_json(line);
    }
    if (request.json || rows.empty()) return;
    print_measures(std::move(rows));
    print_line(fmt::format("{} written to {}, from {} solvable in {}",
                           counted(made.levels.size(), "level"), printable(request.out),
                           with_commas(made.solvable), counted(made.tried, "attempt")));
}

Exit run_generate_sokoban(const SokobanRequest& request) {
    ProgressLine progress;
    sokoban::GenerateOptions options = request.options;
    const Budget run(request.limits.limits());
    options.limits = request.report.before_report(run.limits());
    options.threads = request.limits.threads();
    options.merit = request.merit.value_or(options.limits.time ? sokoban::Merit::Difficulty
                                                               : sokoban::Merit::Rating);
    options.on_progress = [&](std::size_t found, std::size_t tried) {
        if (progress.due())
            progress.show(fmt::format("{} solvable in {}", found, counted(tried, "attempt")));
    };
    const Budget work(options.limits);
    sokoban::Generated made = sokoban::generate(options);
    GeneratedFiles files;
    if (!made.levels.empty() && options.limits.time && work.elapsed() < *options.limits.time) {
        // Written now too, so that a bad path shows before the long wait.
        if (!is_stream(request.out)) write_sokoban_levels(request, made.levels, files);
        made.levels = evolve::improve_levels(
            std::move(made.levels), options, work, [&](std::size_t level, double best) {
                if (!progress.due()) return;
                progress.show(fmt::format("{:.0f} s: evolving level {} of {}, best {:g}",
                                          work.elapsed().count(), level + 1, options.count, best));
            });
    }
    progress.clear();
    if (!made.levels.empty()) {
        const auto game = write_sokoban_levels(request, made.levels, files);
        if (request.report.given()) request.report.write(levels_html(game, made.levels, run));
    }
    print_sokoban_levels(request, made);
    if (made.limit) {
        note(fmt::format("made {} of {}: {}", made.levels.size(), counted(options.count, "level"),
                         made.limit == Limit::Incomplete
                             ? "no new solvable level turned up for a long while; try fewer boxes, "
                               "another size, a higher --max-states, or --time to keep trying"
                             : describe_limit(*made.limit)));
    }
    if (*options.limits.interrupt) return Exit::Interrupted;
    return made.limit ? Exit::Undecided : Exit::Done;
}

}  // namespace

void add_generate_sokoban(const Command& generate) {
    using sokoban::Merit;
    constexpr std::uint64_t most_levels = 100'000;
    constexpr std::uint64_t most_boxes = 1000;
    const Command command =
        generate.subcommand("sokoban", "Make solvable Sokoban levels, best first");
    const auto request = std::make_shared<SokobanRequest>();
    sokoban::GenerateOptions& options = request->options;
    command.option("--out", "FILE",
                   "Where to write: a collection, or a PuzzleScript game if it ends in .txt",
                   text_into(request->out));
    command.require("--out");
    command.option("--count", "N", "Levels to write (default: 10)",
                   count_into(options.count, 1, most_levels));
    command.option("--size", "WxH", "The room inside its outer wall (default: 9x9)",
                   [&options](const std::string& text) { options.size = parse_size(text); });
    command.option("--boxes", "N", "Boxes in each level (default: 6)",
                   count_into(options.boxes, 1, most_boxes));
    command.option("--candidates", "N", "Solvable levels to choose among (default: 250)",
                   count_into(options.candidates, 1, most_levels));
    command.option(
        "--by", "MEASURE",
        "What makes a level best: rating (default), difficulty (default with --time), pushes, "
        "directional-pushes, reverse-pushes or box-changes",
        choice_into<Merit>(request->merit, {{"rating", Merit::Rating},
                                            {"difficulty", Merit::Difficulty},
                                            {"pushes", Merit::Pushes},
                                            {"directional-pushes", Merit::DirectionalPushes},
                                            {"reverse-pushes", Merit::ReversePushes},
                                            {"box-changes", Merit::BoxChanges}}));
    request->report.add_to(command, "Also write a web page of the levels and their solutions");
    request->limits.add_to(
        command, "Spend this long in all, evolving the best levels (default: do not evolve)");
    add_seed_flag(command, options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright generate sokoban --count 200 --out many.xsb",
                      "rulewright generate sokoban --size 7x6 --boxes 3 --time 20 --out hard.txt"});
    command.on_run([request] { return run_generate_sokoban(*request); });
}

}  // namespace rulewright::cli
