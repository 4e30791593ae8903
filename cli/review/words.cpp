#include "cli/review/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <sstream>

#include "api/measure.hpp"
#include "cli/console.hpp"

namespace rulewright::cli {
namespace {

/// Wrapped, with the later lines under the start of the text.
void print_paragraph(const std::string& lead, const std::string& text) {
    constexpr std::size_t width = 100;
    std::string line = lead;
    std::istringstream words(printable(text));
    bool first = true;
    for (std::string word; words >> word; first = false) {
        if (!first && display_width(line) + 1 + display_width(word) > width) {
            print_line(line);
            line.assign(lead.size(), ' ');
        } else if (!first) {
            line += ' ';
        }
        line += word;
    }
    print_line(line);
}

void print_finding(const ReviewFinding& finding) {
    print_paragraph("  - ", finding.text);
    if (finding.moves.empty()) return;
    const std::string which = finding.levels.size() > 1
                                  ? api::levels_text(std::span(finding.levels).first(1)) + ": "
                                  : "";
    print_line("      " + which + format_moves(finding.moves));
}

void print_findings(const api::ReviewResult& result, bool all) {
    constexpr std::size_t leading = 7;
    const std::vector<ReviewFinding>& findings = result.findings;
    print_line(findings.empty() ? "No findings." : "Findings");
    const std::size_t shown = all ? findings.size() : std::min(findings.size(), leading);
    for (const ReviewFinding& finding : std::span(findings).first(shown)) print_finding(finding);
    if (shown < findings.size())
        print_line(fmt::format("  - And {} more: see --details.", findings.size() - shown));
    if (!result.undecided.empty())
        print_paragraph("", result.undecided + " More --time may settle that.");
}

std::string needs_text(const LevelReview& level) {
    if (level.solution.status != Status::Solved) return "";
    std::vector<std::string> numbers;
    for (std::size_t i = 0; i < level.mechanics.size(); ++i) {
        const Need need = level.mechanics[i].need;
        if (need != Need::Skippable)
            numbers.push_back(fmt::format("{}{}", i + 1, need == Need::Undecided ? "?" : ""));
    }
    return numbers.empty() ? "none" : fmt::format("{}", fmt::join(numbers, " "));
}

void print_levels(const GameReview& review) {
    constexpr double longest_bar = 16;
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    for (const LevelReview& level : review.levels) {
        if (!level.hardness) continue;
        least = std::min(least, level.hardness->value - 1);
        most = std::max(most, level.hardness->value);
    }
    std::vector<std::vector<std::string>> rows{
        {"level", "verdict", "moves", "hardness", "", "needs mechanics"}};
    bool rough = false;
    for (const LevelReview& level : review.levels) {
        const Solution& solution = level.solution;
        const double share = level.hardness ? (level.hardness->value - least) / (most - least) : 0;
        const std::string length =
            fmt::format("{}{}", solution.shortest ? "" : "~", solution.moves.size());
        rough = rough || (level.hardness && level.hardness->estimated);
        rows.push_back({std::to_string(level_number(solution.level)),
                        std::string(status_name(solution.status)),
                        solution.status == Status::Solved ? length : "-",
                        api::hardness_text(level.hardness),
                        std::string(static_cast<std::size_t>(std::ceil(share * longest_bar)), '#'),
                        needs_text(level)});
    }
    // Lists of numbers should start at the left, though numbers are put to the right.
    std::size_t widest = 0;
    for (const auto& row : rows) widest = std::max(widest, row.back().size());
    for (auto& row : rows) row.back().resize(widest, ' ');
    print_table(rows);
    if (rough) print_line("~ The best solution found, or an estimate from it.");
}

/// A mechanic that a level needs has a line of its own. The others share three.
void print_mechanics(const GameReview& review) {
    std::map<std::string, std::vector<std::string>> others;
    print_line("Mechanics");
    for (std::size_t i = 0; i < review.anatomy.mechanics.size(); ++i) {
        const auto id = make_id<MechanicId>(i);
        const std::string& name = review.anatomy[id].name;
        const std::vector<LevelId> needed = review.levels_where(id, Need::Needed);
        if (needed.empty()) {
            const bool usable = std::ranges::any_of(
                review.levels, [&](const LevelReview& level) { return level.mechanics[i].usable; });
            const bool settled = review.levels_where(id, Need::Undecided).empty();
            others[!usable   ? "Used by no win that was found"
                   : settled ? "Never needed"
                             : "Not known to be needed"]
                .push_back(fmt::format("{} ({})", name, i + 1));
            continue;
        }
        std::string text =
            fmt::format("{}: first needed in level {}", name, level_number(needed.front()));
        if (needed.size() > 1)
            text += ", then in " + api::level_numbers(std::span(needed).subspan(1));
        if (const auto optional = review.levels_with_optional(id); !optional.empty())
            text += "; optional in " + api::level_numbers(optional);
        print_paragraph(fmt::format("{:>4}  ", i + 1), text);
    }
    for (const auto& [heading, names] : others)
        print_paragraph("      ", fmt::format("{}: {}.", heading, fmt::join(names, ", ")));
}

void print_details(const GameReview& review) {
    for (const LevelReview& level : review.levels) {
        std::vector<ReviewFinding> findings = api::level_findings(review, level);
        // A lone level's other findings have just been given in full.
        if (review.levels.size() == 1) {
            std::erase_if(findings, [](const ReviewFinding& one) {
                return one.kind < FindingKind::KeyMoves;
            });
        }
        if (findings.empty()) continue;
        print_line(fmt::format("\nLevel {}", level_number(level.solution.level)));
        for (const ReviewFinding& finding : findings) print_finding(finding);
    }
}

}  // namespace

void print_review(const api::ReviewResult& result, bool details) {
    const GameReview& review = result.review;
    print_findings(result, details);
    print_line("");
    print_levels(review);
    if (!review.anatomy.mechanics.empty()) {
        print_line("");
        print_mechanics(review);
    }
    if (review.levels.size() > 1) {
        print_line("");
        print_paragraph("Suggested order: ", std::ranges::is_sorted(review.order)
                                                 ? "as it is"
                                                 : api::level_numbers(review.order));
    }
    if (details) print_details(review);
}

}  // namespace rulewright::cli
