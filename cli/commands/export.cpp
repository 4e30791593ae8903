#include "api/export.hpp"

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct PromelaRequest {
    GameFlags game;
    api::PromelaOptions options;
    OutFlag out;
};

void add_export_promela(const Command& export_command) {
    const Command command =
        export_command.subcommand("promela", "Write a level's rules as a model for Spin");
    const auto request = std::make_shared<PromelaRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->options.level, "The level (default: 1)");
    request->out.add_to(command, OutputKind::Promela);
    command.examples({"rulewright export promela games/crates.txt --level 2 --out model.pml"});
    command.on_run([request] {
        const api::ExportResult result =
            api::export_promela(request->game.open(), request->options);
        request->out.write(result.text);
        return result.verdict;
    });
}

struct NetRequest {
    GameFlags game;
    api::NetOptions options;
    /// The flag is taken, as by every command that has limits, but one thread does the work.
    unsigned threads = 0;
    OutFlag out;
};

/// Returns the options, which live as long as the command, for further flags.
api::NetOptions& set_up_export_net(const Command& command, OutputKind kind,
                                   api::ExportResult (*call)(const api::OpenedGame&,
                                                             const api::NetOptions&)) {
    const auto request = std::make_shared<NetRequest>();
    request->game.add_to(command);
    request->out.add_to(command, kind);
    command.flag("--prune", request->options.prune,
                 "Leave out the rooms of a map that no play enters");
    add_limit_flags(command, request->options.limits, request->threads,
                    "Give pruning up after this long");
    command.on_run([request, call] {
        const api::OpenedGame game = request->game.open();
        if (request->options.prune) stop_on_ctrl_c(request->options.limits);
        const api::ExportResult result = call(game, request->options);
        show_notes(result);
        request->out.write(result.text);
        return result.verdict;
    });
    return request->options;
}

void add_export_pnml(const Command& parent) {
    const Command command = parent.subcommand("pnml", "Write a dungeon as a Petri net");
    api::NetOptions& options = set_up_export_net(command, OutputKind::Pnml, api::export_pnml);
    command.option("--dialect", "NAME", "ptnet (the standard; default) or iopt (for IOPT-Tools)",
                   choice_into(options.dialect, api::dialect_choices()));
    command.examples({"rulewright export pnml games/dungeons/crypt.xml --out crypt.pnml"});
}

void add_export_dot(const Command& parent) {
    const Command command = parent.subcommand("dot", "Write a dungeon as a drawing for Graphviz");
    api::NetOptions& options = set_up_export_net(command, OutputKind::Dot, api::export_dot);
    command.flag("--net", options.as_net, "Draw a map's Petri net instead of its rooms");
    command.examples({"rulewright export dot games/dungeons/crypt.xml --out crypt.dot"});
}

void add_export_dungeon(const Command& parent) {
    const Command command = parent.subcommand("dungeon", "Write a dungeon's map, pruned if asked");
    set_up_export_net(command, OutputKind::DungeonMap, api::export_dungeon);
    command.examples({"rulewright export dungeon games/dungeons/oubliette.xml --prune"});
}

}  // namespace

void add_export(const Command& parent) {
    const Command command = parent.subcommand("export", "Write a level for another tool");
    add_export_promela(command);
    add_export_pnml(command);
    add_export_dot(command);
    add_export_dungeon(command);
}

}  // namespace rulewright::cli
