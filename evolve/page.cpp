#include "evolve/page.hpp"

#include <cmath>
#include <filesystem>

#include "render/report.hpp"

namespace rulewright::evolve {
namespace {

std::vector<ReportFact> facts_of(const Scores& scores) {
    std::vector<ReportFact> facts;
    for (const auto& [name, value] : scores) facts.push_back({name, format_score(value)});
    return facts;
}

Tone tone_of(const ExplainedRule& rule) {
    if (!rule.is_in_force()) return Tone::Bad;
    return rule.standing == Standing::Kept ? Tone::Plain : Tone::Good;
}

ReportEntry entry_of(const Result& result) {
    const Design& design = result.design;
    ReportEntry entry{.game = result.game,
                      .title = std::filesystem::path(result.file).stem().string() + " · " +
                               result.game->info().title,
                      .scores = facts_of(design.scores),
                      .source = result.game->files("game").front().text};
    entry.scores.insert(entry.scores.begin(), {"fitness", format_score(design.fitness)});
    // A mechanic's niche says what it does. A level's niche would mean nothing to a reader.
    if (!result.rules.empty()) entry.notes = {"Kind: " + design.niche};
    for (const ExplainedRule& rule : result.rules)
        entry.rules.push_back(
            {rule.text, rule.sentence + (rule.origin.empty() ? "" : " (" + rule.origin + ')'),
             std::string(name_of(rule.standing)), tone_of(rule)});
    for (std::size_t level = 0; level < design.levels.size(); ++level) {
        entry.levels.push_back(
            {.level = make_id<LevelId>(index(result.first_level) + level),
             .status = design.levels[level].shortest ? "solved" : "solved, not proved shortest",
             .tone = Tone::Good,
             .facts = facts_of(design.levels[level].scores),
             .plays = {{.moves = design.levels[level].solution}}});
    }
    return entry;
}

std::vector<Plot> plots_of(const std::vector<Generation>& history) {
    if (history.empty()) return {};
    std::vector<Plot> plots;
    for (const Score& measure : history.back().measures) {
        PlotLine line{measure.name};
        for (const Generation& generation : history) {
            line.values.push_back(
                generation.measures.empty() ? NAN : score_of(generation.measures, measure.name));
        }
        plots.push_back({measure.name, {line}});
    }
    Plot outcomes{"candidates"};
    for (const auto& [name, field] : tally_counts) {
        PlotLine& line = outcomes.lines.emplace_back(PlotLine{name});
        for (const Generation& generation : history) {
            line.values.push_back(static_cast<double>(generation.tally.*field));
        }
    }
    plots.push_back(outcomes);
    return plots;
}

}  // namespace

std::string results_page(const std::string& title, const std::vector<Result>& results,
                         const std::vector<Generation>& history) {
    Tally total;
    for (const Generation& generation : history) total += generation.tally;
    Report report{.title = title,
                  .summary = results.empty() ? "No design has passed every gate." : "Best first.",
                  .facts = {{"generations", std::to_string(history.size())},
                            {"candidates", std::to_string(total.candidates())},
                            {"results", std::to_string(results.size())}},
                  .plots = plots_of(history)};
    for (const Result& result : results) report.entries.push_back(entry_of(result));
    return report_html(report);
}

}  // namespace rulewright::evolve
