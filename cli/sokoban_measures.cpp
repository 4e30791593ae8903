#include "cli/sokoban_measures.hpp"

#include <algorithm>

#include "cli/console.hpp"

namespace rulewright::cli {
namespace {

constexpr std::string_view unproved_pushes = "solved*";

}  // namespace

std::vector<std::string> measures_row(LevelId id, const sokoban::MeasuredLevel& level) {
    const bool unproved = level.solution && !level.search.fewest_pushes;
    std::vector<std::string> row{
        std::to_string(level_number(id)),
        std::string(unproved ? unproved_pushes : status_name(level.search.status))};
    for (const sokoban::Figure& figure : figures_of(level)) row.push_back(figure.text());
    return row;
}

void print_measures(std::vector<std::vector<std::string>> rows,
                    const std::vector<std::string>& more_headings) {
    std::vector<std::string> heading{"level", "status"};
    for (const sokoban::Figure& figure : api::figures_of({})) heading.emplace_back(figure.heading);
    heading.insert(heading.end(), more_headings.begin(), more_headings.end());
    rows.insert(rows.begin(), std::move(heading));
    print_table(rows);
    if (std::ranges::any_of(rows, [](const auto& row) { return row[1] == unproved_pushes; })) {
        print_line("* A limit was reached first, so a solution with fewer pushes may exist.");
    }
}

}  // namespace rulewright::cli
