#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/generate.hpp"
#include "api/generated_files.hpp"
#include "api/json_lines.hpp"
#include "api/reports.hpp"
#include "api/text.hpp"
#include "interpreter/dungeon/game.hpp"

namespace rulewright::api {
namespace {

bool is_one_map_file(const DungeonOptions& options) {
    return options.out && options.out->extension() == ".xml";
}

std::size_t checked_map_count(const DungeonOptions& options) {
    const std::size_t count = options.count.value_or(is_one_map_file(options) ? 1 : 10);
    require_within("the count", count, map_count_range);
    if (is_one_map_file(options) && count > 1)
        throw InputError("--out: a file holds one map; name a folder for several");
    return count;
}

void require_growable(const dungeon::GrowOptions& map) {
    require_within("rooms", map.rooms, room_range);
    require_within("keys", map.keys, key_range);
    require_within("one-way doors", map.one_way_doors, one_way_door_range);
    if (map.grid) require_size(*map.grid);
    if (map.viability == Viability::Unknown)
        throw InputError("a map cannot be of the class unknown");
}

std::string map_file(const DungeonOptions& options, std::size_t number, std::size_t count) {
    if (!options.out) return "";
    if (is_one_map_file(options)) return options.out->string();
    const std::size_t digits = std::max<std::size_t>(2, std::to_string(count).size());
    return (*options.out / fmt::format("{:0{}}.xml", number, digits)).string();
}

ReportEntry dungeon_entry(const std::string& file, const dungeon::GrownMap& grown) {
    const dungeon::Survey& survey = grown.survey;
    ReportLevel level{
        .status = std::string(viability_name(survey.viability)),
        .tone = survey.states_reaching_goal == survey.states ? Tone::Good : Tone::Bad,
        .facts = {{"states", with_commas(survey.states)},
                  {"states that can reach the goal", with_commas(survey.states_reaching_goal)}}};
    if (!survey.solution.empty()) level.plays.push_back({.moves = survey.solution});
    return {.game = std::make_shared<dungeon::DungeonGame>(grown.map),
            .title = file,
            .source = print_map(grown.map),
            .levels = {level}};
}

}  // namespace

Choices<Viability> viability_choices() {
    Choices<Viability> choices;
    for (const std::string_view name : viability_names)
        choices.emplace_back(name, make_id<Viability>(choices.size()));
    return choices;
}

DungeonResult generate_dungeon(const DungeonOptions& options) {
    const std::size_t count = checked_map_count(options);
    require_growable(options.map);
    require_seed(options.seed);
    const Budget clock(checked_limits(options.limits));
    DungeonResult result;
    Report page{.title = "Dungeons"};
    GeneratedFiles files(options.on_set_aside);
    std::size_t made = 0;
    const auto keep = [&](const dungeon::GrownMap& grown) {
        // What a map of the report takes by the time that the page is written, as measured.
        constexpr std::size_t bytes_a_room = 7000;
        clock.check_memory(page.entries.size() * options.map.rooms * bytes_a_room);
        const GeneratedMap map{map_file(options, ++made, count), print_map(grown.map),
                               options.map.rooms, options.map.keys, grown.survey};
        if (options.out) files.add(map.file, map.text);
        files.commit();
        options.on_map ? options.on_map(map) : result.maps.push_back(map);
        if (options.report) page.entries.push_back(dungeon_entry(map.file, grown));
    };
    const std::optional<Limit> limit =
        grow_maps(options.map, count, Random(options.seed), checked_threads(options.threads),
                  Budget(before_report(clock.limits(), options.report)), keep);
    if (!page.entries.empty()) result.report = report_html(page, clock);
    if (!limit) return result;
    result.verdict = verdict_of(*limit);
    result.notes.push_back(
        fmt::format("stopped after {}: {}", counted(made, "map"),
                    limit == Limit::Incomplete
                        ? "no map of this class was found; try more --rooms, or other numbers of "
                          "--keys and --one-way doors"
                        : describe_limit(*limit)));
    return result;
}

Json json_of(const GeneratedMap& map) {
    const dungeon::Survey& survey = map.survey;
    const bool solved = !survey.solution.empty();
    return {{"file", map.file},
            {"class", viability_name(survey.viability)},
            {"rooms", map.rooms},
            {"keys", map.keys},
            {"states", survey.states},
            {"states_reaching_goal", survey.states_reaching_goal},
            {"moves", solved ? Json(format_moves(survey.solution)) : Json()},
            {"length", solved ? Json(survey.solution.size()) : Json()}};
}

std::vector<Json> json_lines(const DungeonResult& result) {
    return json_line_each(result.maps, json_of);
}

}  // namespace rulewright::api
