#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/generated_files.hpp"
#include "cli/out_flag.hpp"
#include "cli/results.hpp"
#include "cli/values.hpp"
#include "generate/dungeon/grow.hpp"
#include "grammar/text.hpp"
#include "interpreter/dungeon/game.hpp"
#include "render/report.hpp"

namespace rulewright::cli {
namespace {

struct DungeonRequest {
    dungeon::GrowOptions grow;
    /// Zero unless given.
    std::size_t maps = 0;
    std::filesystem::path out;
    ReportFlag report;
    std::string seed = "0";
    LimitFlags limits;
    bool json = false;

    [[nodiscard]] bool one_file() const { return out.extension() == ".xml"; }
    [[nodiscard]] std::size_t count() const {
        if (maps > 0) return maps;
        return one_file() ? 1 : 10;
    }
};

std::filesystem::path dungeon_path(const DungeonRequest& request, std::size_t number) {
    if (request.one_file()) return request.out;
    const std::size_t digits = std::max<std::size_t>(2, std::to_string(request.count()).size());
    return request.out / fmt::format("{:0{}}.xml", number, digits);
}

std::string dungeon_class(const dungeon::Survey& survey) {
    return std::string(viability_name(survey.viability));
}

void print_dungeon(const DungeonRequest& request, const std::string& file,
                   const dungeon::Survey& survey) {
    const bool solved = !survey.solution.empty();
    if (request.json) {
        using Json = nlohmann::ordered_json;
        print_json({{"file", file},
                    {"class", dungeon_class(survey)},
                    {"rooms", request.grow.rooms},
                    {"keys", request.grow.keys},
                    {"states", survey.states},
                    {"states_reaching_goal", survey.states_reaching_goal},
                    {"moves", solved ? Json(format_moves(survey.solution)) : Json()},
                    {"length", solved ? Json(survey.solution.size()) : Json()}});
        return;
    }
    print_line(fmt::format("{}: {}, {} of {} can reach the goal{}", printable(file),
                           dungeon_class(survey), with_commas(survey.states_reaching_goal),
                           counted(survey.states, "state"),
                           solved ? ", won in " + counted(survey.solution.size(), "move") : ""));
}

ReportEntry dungeon_entry(const std::string& file, const dungeon::GrownMap& grown) {
    const dungeon::Survey& survey = grown.survey;
    ReportLevel level{
        .status = dungeon_class(survey),
        .tone = survey.states_reaching_goal == survey.states ? Tone::Good : Tone::Bad,
        .facts = {{"states", with_commas(survey.states)},
                  {"states that can reach the goal", with_commas(survey.states_reaching_goal)}}};
    if (!survey.solution.empty()) level.plays.push_back({.moves = survey.solution});
    return {.game = std::make_shared<dungeon::DungeonGame>(grown.map),
            .title = file,
            .source = print_map(grown.map),
            .levels = {level}};
}

Exit run_generate_dungeon(const DungeonRequest& request) {
    if (request.one_file() && request.count() > 1) {
        throw InputError("--out: a file holds one map; name a folder for several");
    }
    const Budget run(request.limits.limits());
    Report page{.title = "Dungeons"};
    GeneratedFiles files;
    std::size_t written = 0;
    const auto keep = [&](const dungeon::GrownMap& grown) {
        // What a map of the report takes by the time that the page is written, as measured.
        constexpr std::size_t bytes_a_room = 7000;
        run.check_memory(page.entries.size() * request.grow.rooms * bytes_a_room);
        const std::string file = dungeon_path(request, ++written).string();
        files.add(file, print_map(grown.map));
        files.commit();
        print_dungeon(request, file, grown.survey);
        if (request.report.given()) page.entries.push_back(dungeon_entry(file, grown));
    };
    const std::optional<Limit> limit =
        grow_maps(request.grow, request.count(), Random(request.seed), request.limits.threads(),
                  Budget(request.report.before_report(run.limits())), keep);
    if (!page.entries.empty()) request.report.write(report_html(page, run));
    if (!limit) return Exit::Done;
    note(fmt::format("stopped after {}: {}", counted(written, "map"),
                     limit == Limit::Incomplete
                         ? "no map of this class was found; try more --rooms, or other numbers of "
                           "--keys and --one-way doors"
                         : describe_limit(*limit)));
    return exit_of(*limit);
}

}  // namespace

void add_generate_dungeon(const Command& generate) {
    const Command command =
        generate.subcommand("dungeon", "Grow maps of rooms with keys, locks and one-way doors");
    const auto request = std::make_shared<DungeonRequest>();
    dungeon::GrowOptions& grow = request->grow;
    command.option("--out", "PATH", "A folder for the maps, or an .xml file for one",
                   text_into(request->out));
    command.require("--out");
    command.option("--count", "N", "How many maps (default: 10, or 1 for a file)",
                   count_into(request->maps, 1, 1'000'000));
    command.option("--class", "NAME",
                   "viable (default), viable-with-unreachable-rooms, nonviable or inviable",
                   [&grow](const std::string& text) {
                       grow.viability = make_id<Viability>(
                           parse_choice(text, {viability_names.begin(), viability_names.end()}));
                   });
    command.option("--rooms", "N", "Rooms in each map (default: 14)",
                   count_into(grow.rooms, 2, 500));
    command.option("--keys", "N", "Keys, each with its lock (default: 3)",
                   count_into(grow.keys, 0, 50));
    command.option("--one-way", "N", "One-way doors (default: 2)",
                   count_into(grow.one_way_doors, 0, 500));
    command.option("--size", "WxH", "The grid that the rooms lie on (default: room to spare)",
                   [&grow](const std::string& text) { grow.grid = parse_size(text); });
    request->report.add_to(command, "Also write an HTML page of floor plans and solutions");
    request->limits.add_to(command, "Stop after this long, keeping the maps made so far");
    add_seed_flag(command, request->seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright generate dungeon --count 5 --out maps --report maps.html",
                      "rulewright generate dungeon --class nonviable --rooms 20 --out trap.xml"});
    command.on_run([request] { return run_generate_dungeon(*request); });
}

}  // namespace rulewright::cli
