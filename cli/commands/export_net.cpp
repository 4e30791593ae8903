#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/values.hpp"
#include "generate/dungeon/survey.hpp"
#include "grammar/dungeon/dot.hpp"
#include "grammar/dungeon/pnml.hpp"
#include "grammar/text.hpp"
#include "interpreter/dungeon/game.hpp"

namespace rulewright::cli {
namespace {

struct ExportNetRequest {
    GameFlags game;
    LimitFlags limits;
    OutFlag out;
    bool prune = false;
    bool as_net = false;
    dungeon::Dialect dialect = dungeon::Dialect::PlaceTransition;
};

using ExportNetPrinter = std::string (*)(const dungeon::Dungeon&, const ExportNetRequest&);

const dungeon::Map& export_net_map(const dungeon::Dungeon& loaded,
                                   const ExportNetRequest& request) {
    if (loaded.map) return *loaded.map;
    throw InputError(fmt::format("{} is a net, and only a map can be pruned or written as a map",
                                 request.game.path()));
}

Exit run_export_net(const ExportNetRequest& request, ExportNetPrinter print) {
    const auto game = std::dynamic_pointer_cast<const dungeon::DungeonGame>(request.game.load());
    if (!game) {
        throw InputError(
            fmt::format("{} is no dungeon; this takes an XML map or PNML", request.game.path()));
    }
    dungeon::Dungeon chosen = game->dungeon();
    if (request.prune) {
        Budget budget(request.limits.limits());
        const dungeon::Map pruned = prune(export_net_map(chosen, request), budget);
        note("pruned " + counted(chosen.map->rooms.size() - pruned.rooms.size(), "room"));
        chosen = {net_of(pruned), pruned};
    }
    request.out.write(print(chosen, request));
    return Exit::Done;
}

std::shared_ptr<ExportNetRequest> set_up_export_net(const Command& command, OutputKind kind,
                                                    ExportNetPrinter print) {
    auto request = std::make_shared<ExportNetRequest>();
    request->game.add_to(command);
    request->out.add_to(command, kind);
    command.flag("--prune", request->prune, "Leave out the rooms of a map that no play enters");
    request->limits.add_to(command, "Give pruning up after this long");
    command.on_run([request, print] { return run_export_net(*request, print); });
    return request;
}

void add_export_pnml(const Command& parent) {
    const Command command = parent.subcommand("pnml", "Write a dungeon as a Petri net");
    const auto request =
        set_up_export_net(command, OutputKind::Pnml, [](const auto& chosen, const auto& asked) {
            return print_pnml(chosen.net, asked.dialect);
        });
    command.option("--dialect", "NAME", "ptnet (the standard; default) or iopt (for IOPT-Tools)",
                   choice_into<dungeon::Dialect>(request->dialect,
                                                 {{"ptnet", dungeon::Dialect::PlaceTransition},
                                                  {"iopt", dungeon::Dialect::Iopt}}));
    command.examples({"rulewright export pnml games/dungeons/crypt.xml --out crypt.pnml"});
}

void add_export_dot(const Command& parent) {
    const Command command = parent.subcommand("dot", "Write a dungeon as a drawing for Graphviz");
    const auto request =
        set_up_export_net(command, OutputKind::Dot, [](const auto& chosen, const auto& asked) {
            return chosen.map && !asked.as_net ? print_dot(*chosen.map) : print_dot(chosen.net);
        });
    command.flag("--net", request->as_net, "Draw a map's Petri net instead of its rooms");
    command.examples({"rulewright export dot games/dungeons/crypt.xml --out crypt.dot"});
}

void add_export_dungeon(const Command& parent) {
    const Command command = parent.subcommand("dungeon", "Write a dungeon's map, pruned if asked");
    set_up_export_net(command, OutputKind::DungeonMap, [](const auto& chosen, const auto& asked) {
        return print_map(export_net_map(chosen, asked));
    });
    command.examples({"rulewright export dungeon games/dungeons/oubliette.xml --prune"});
}

}  // namespace

void add_export_net(const Command& parent) {
    add_export_pnml(parent);
    add_export_dot(parent);
    add_export_dungeon(parent);
}

}  // namespace rulewright::cli
