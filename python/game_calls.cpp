#include "api/check.hpp"
#include "api/drawing.hpp"
#include "api/export.hpp"
#include "api/text.hpp"
#include "api/written_levels.hpp"
#include "python/calls.hpp"

namespace rulewright::python {
namespace {

Reply call_read(Arguments& arguments, Job& /*job*/) {
    std::optional<std::filesystem::path> path;
    arguments.read("path", path);
    const Source source = path ? api::read_source(*path)
                               : api::decode_source(arguments.get<std::string>("name"),
                                                    arguments.get<std::string>("text"));
    return {.blobs = {source.text}};
}

/// The game may have been refused, and then only `check` takes it.
Reply call_open(Arguments& arguments, Job& /*job*/) {
    const Source source = arguments.sources("source").at(0);
    return {.games = {api::try_open_source(source, arguments.load_options())}};
}

Reply call_describe(Arguments& arguments, Job& /*job*/) {
    const api::OpenedGame& opened = arguments.game();
    const Game& game = opened.usable();
    const GameInfo& info = game.info();
    Json json{{"name", opened.name},      {"title", info.title},
              {"author", info.author},    {"level_count", game.level_count()},
              {"objects", Json::array()}, {"rules", Json::array()},
              {"legend", Json::object()}, {"diagnostics", diagnostics_json(opened.diagnostics)}};
    for (const ObjectInfo& object : info.objects) json["objects"].push_back(object.name);
    for (const RuleInfo& rule : info.rules) {
        json["rules"].push_back(
            {{"rule", json["rules"].size() + 1}, {"line", rule.line}, {"text", rule.text}});
    }
    if (game.grid() == nullptr) return {json};
    for (const GlyphInfo& entry : game.grid()->legend()) {
        Json& names = json["legend"][to_utf8(entry.glyph)] = Json::array();
        for (const ObjectId object : entry.objects)
            names.push_back(info.objects[index(object)].name);
    }
    return {json};
}

Reply call_check(Arguments& arguments, Job& /*job*/) {
    const api::CheckResult result =
        api::check(arguments.game(), {.anatomy = arguments.get<bool>("anatomy")});
    Reply reply = reply_with(result, api::json_lines(result));
    reply.json["extras"][0]["diagnostics"] = diagnostics_json(result.game.diagnostics);
    return reply;
}

Reply call_layout(Arguments& arguments, Job& /*job*/) {
    const GridGame& grid = api::require_grid(arguments.game().usable());
    api::LevelList level;
    arguments.read_levels(level);
    return {.blobs = {api::format_layout(grid.layout(level.one(grid)))}};
}

Reply call_with_levels(Arguments& arguments, Job& /*job*/) {
    std::vector<Source> levels;
    arguments.each("texts", [&](const std::string& text) {
        levels.push_back(
            api::decode_source("<level " + std::to_string(levels.size() + 1) + '>', text));
    });
    return {.games = {api::with_written_levels(arguments.game(), levels)}};
}

Reply call_files(Arguments& arguments, Job& /*job*/) {
    const GridGame& grid = api::require_grid(arguments.game().usable());
    Reply reply;
    for (const TextFile& file : grid.files(arguments.get<std::string>("stem")))
        reply.json["files"][file.name] = file.text;
    return reply;
}

template <class Export>
Reply exported(Arguments& arguments, OutputKind kind, Export make) {
    const OutputFile out(arguments, "out", kind);
    api::ExportResult result = make();
    out.write(result.text, result);
    Reply reply = reply_with(result);
    reply.blobs = {result.text};
    return reply;
}

Reply call_export_promela(Arguments& arguments, Job& job) {
    api::PromelaOptions options;
    read_common(arguments, job, options);
    arguments.read_levels(options.level);
    return exported(arguments, OutputKind::Promela,
                    [&] { return api::export_promela(arguments.game(), options); });
}

template <auto Export, OutputKind Kind>
Reply call_export_net(Arguments& arguments, Job& job) {
    api::NetOptions options;
    read_common(arguments, job, options);
    arguments.read("prune", options.prune);
    arguments.read("dialect", options.dialect, api::dialect_choices());
    arguments.read("net", options.as_net);
    return exported(arguments, Kind, [&] { return Export(arguments.game(), options); });
}

}  // namespace

Calls game_calls() {
    return {{"read", call_read},
            {"open", call_open},
            {"describe", call_describe},
            {"check", call_check},
            {"layout", call_layout},
            {"with_levels", call_with_levels},
            {"files", call_files},
            {"export_promela", call_export_promela},
            {"export_pnml", call_export_net<api::export_pnml, OutputKind::Pnml>},
            {"export_dot", call_export_net<api::export_dot, OutputKind::Dot>},
            {"export_dungeon", call_export_net<api::export_dungeon, OutputKind::DungeonMap>}};
}

}  // namespace rulewright::python
