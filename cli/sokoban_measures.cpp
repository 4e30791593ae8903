#include "cli/sokoban_measures.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/console.hpp"
#include "search/solution_file.hpp"

namespace rulewright::cli {
namespace {

constexpr std::string_view unproved_pushes = "solved*";

}  // namespace

nlohmann::ordered_json measures_json(LevelId id, const sokoban::MeasuredLevel& level) {
    nlohmann::ordered_json line{{"level", level_number(id)},
                                {"status", status_name(level.search.status)}};
    for (const sokoban::Figure& figure : figures_of(level)) {
        line[std::string(figure.key)] =
            figure.value ? nlohmann::ordered_json::parse(figure.text()) : nlohmann::ordered_json();
    }
    line["fewest_pushes"] = level.search.fewest_pushes;
    if (level.search.lurd) line["lurd"] = *level.search.lurd;
    if (level.search.limit) line["limit"] = limit_name(*level.search.limit);
    return line;
}

std::vector<std::string> measures_row(LevelId id, const sokoban::MeasuredLevel& level) {
    const bool unproved = level.solution && !level.search.fewest_pushes;
    std::vector<std::string> row{
        std::to_string(level_number(id)),
        std::string(unproved ? unproved_pushes : status_name(level.search.status))};
    for (const sokoban::Figure& figure : figures_of(level)) row.push_back(figure.text());
    return row;
}

void print_measures(std::vector<std::vector<std::string>> rows) {
    std::vector<std::string> heading{"level", "status"};
    for (const sokoban::Figure& figure : sokoban::figures_of({}))
        heading.emplace_back(figure.heading);
    rows.insert(rows.begin(), std::move(heading));
    print_table(rows);
    if (std::ranges::any_of(rows, [](const auto& row) { return row[1] == unproved_pushes; })) {
        print_line("* A limit was reached first, so a solution with fewer pushes may exist.");
    }
}

}  // namespace rulewright::cli
