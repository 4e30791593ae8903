#include "review/review_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <limits>

#include "review/findings.hpp"
#include "review/measure.hpp"
#include "review/wording.hpp"
#include "search/solution_file.hpp"

namespace rulewright {
namespace {

Tone tone_of(FindingKind kind) {
    if (kind <= FindingKind::SolutionFails) return Tone::Bad;
    return kind <= FindingKind::SkippedPiece ? Tone::Undecided : Tone::Plain;
}

std::string play_label(FindingKind kind) {
    if (kind == FindingKind::SolutionFails) return "Yours, which fails";
    if (kind == FindingKind::HiddenDeadEnd) return "Dead end";
    return kind == FindingKind::OtherSolution ? "Another way" : "Shortcut";
}

/// The place of these moves among the level's plays, where they are added if they are new.
std::size_t place_of_play(ReportLevel& level, const ReviewFinding& finding) {
    const auto play = std::ranges::find(level.plays, finding.moves, &ReportPlay::moves);
    if (play != level.plays.end()) return static_cast<std::size_t>(play - level.plays.begin());
    level.plays.push_back({play_label(finding.kind), finding.moves});
    return level.plays.size() - 1;
}

std::optional<HeatMap> idle_map(const GameReview& review, const LevelReview& level) {
    const IdleCells& idle = level.idle;
    if (idle.pieces.empty() && idle.walls.empty() && idle.floor.empty()) return std::nullopt;
    HeatMap map{.label = "Does nothing:",
                .values = std::vector<double>(
                    review.game->grid()->layout(level.solution.level).size.area()),
                .classes = {"piece", "wall", "floor"}};
    for (const Cell cell : idle.pieces) map.values[index(cell)] = 1;
    for (const Cell cell : idle.walls) map.values[index(cell)] = 2;
    for (const Cell cell : idle.floor) map.values[index(cell)] = 3;
    return map;
}

ReportLevel level_page(const GameReview& review, const LevelReview& level) {
    const Solution& solution = level.solution;
    ReportLevel page{.level = solution.level,
                     .status = std::string(status_name(solution.status)),
                     .tone = solution.status == Status::Unknown ? Tone::Undecided : Tone::Bad,
                     .heat = idle_map(review, level)};
    if (solution.status == Status::Solved) {
        page.tone = Tone::Good;
        page.plays.push_back({.moves = solution.moves});
        page.facts = {{solution.shortest ? "shortest solution" : "best solution found",
                       moves_text(solution.moves.size())},
                      {"hardness", hardness_text(level.hardness)}};
        for (const auto& [label, need] :
             {std::pair("needs", Need::Needed), std::pair("undecided", Need::Undecided)}) {
            std::vector<std::string> names;
            for (const MechanicId id : level.mechanics_that_are(need))
                names.push_back(review.anatomy[id].name);
            if (!names.empty())
                page.facts.push_back({label, fmt::format("{}", fmt::join(names, ", "))});
        }
    }
    if (level.authors.best) page.plays.push_back({"Yours", *level.authors.best});
    for (const ReviewFinding& finding : level_findings(review, level)) {
        page.notes.push_back({finding.text, tone_of(finding.kind)});
        if (!finding.moves.empty()) page.notes.back().play = place_of_play(page, finding);
    }
    return page;
}

ReportTable mechanics_table(const GameReview& review) {
    ReportTable table{"Mechanics by level", "● needed   ○ optional   ? undecided", {{""}}};
    for (const LevelReview& level : review.levels)
        table.rows[0].push_back(std::to_string(level_number(level.solution.level)));
    for (std::size_t i = 0; i < review.anatomy.mechanics.size(); ++i) {
        std::vector<std::string> row{review.anatomy.mechanics[i].name};
        for (const LevelReview& level : review.levels) {
            const MechanicUse& use = level.mechanics[i];
            const bool open =
                use.need == Need::Undecided && level.solution.status != Status::Unsolvable;
            row.emplace_back(use.need == Need::Needed ? "●" : open ? "?" : use.usable ? "○" : "");
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

Plot hardness_curve(const GameReview& review) {
    PlotLine line{"hardness"};
    for (const LevelReview& level : review.levels) {
        if (!level.hardness) continue;
        line.values.resize(index(level.solution.level), std::numeric_limits<double>::quiet_NaN());
        line.values.push_back(level.hardness->value);
    }
    return {"Hardness across the game", {line}, "level", 1};
}

}  // namespace

Report review_report(const GameReview& review) {
    const std::string& title = review.game->info().title;
    Report report{.title = title.empty() ? "Review" : "Review of " + title,
                  .summary = undecided_text(review)};
    ReportEntry entry{.game = review.game, .title = report.title, .seed = review.seed};
    std::map<LevelId, std::size_t> places;
    for (const LevelReview& level : review.levels) {
        places[level.solution.level] = entry.levels.size();
        entry.levels.push_back(level_page(review, level));
    }
    for (const ReviewFinding& finding : findings_of(review)) {
        ReportNote& note =
            entry.findings.emplace_back(ReportNote{finding.text, tone_of(finding.kind)});
        if (finding.levels.empty()) continue;
        note.level = finding.levels.front();
        if (!finding.moves.empty())
            note.play = place_of_play(entry.levels[places[finding.levels.front()]], finding);
    }
    const auto solved = std::ranges::count(entry.levels, Tone::Good, &ReportLevel::tone);
    report.facts = {{"levels solved", fmt::format("{} of {}", solved, entry.levels.size())},
                    {"findings", std::to_string(entry.findings.size())}};
    if (!review.anatomy.mechanics.empty()) report.tables.push_back(mechanics_table(review));
    if (review.levels.size() > 1) {
        entry.notes.push_back("Suggested order: " + level_numbers(review.order));
        report.plots.push_back(hardness_curve(review));
    }
    report.entries.push_back(std::move(entry));
    return report;
}

}  // namespace rulewright
