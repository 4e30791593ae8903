#include "api/export.hpp"

#include <fmt/format.h>

#include "api/checks.hpp"
#include "api/text.hpp"
#include "generate/dungeon/survey.hpp"
#include "grammar/dungeon/dot.hpp"
#include "interpreter/dungeon/game.hpp"
#include "verify/promela/model.hpp"

namespace rulewright::api {
namespace {

const dungeon::Map& require_map(const dungeon::Dungeon& chosen, const OpenedGame& game) {
    if (chosen.map) return *chosen.map;
    throw InputError(
        fmt::format("{} is a net, and only a map can be pruned or written as a map", game.name));
}

template <class Print>
ExportResult export_net(const OpenedGame& game, const NetOptions& options, Print print) {
    const dungeon::DungeonGame* rooms = game.usable().as_dungeon();
    if (rooms == nullptr)
        throw InputError(fmt::format("{} is no dungeon; this takes an XML map or PNML", game.name));
    ExportResult result;
    dungeon::Dungeon chosen = rooms->dungeon();
    if (options.prune) {
        Budget budget(checked_limits(options.limits));
        const dungeon::Map pruned = prune(require_map(chosen, game), budget);
        result.notes.push_back("pruned " +
                               counted(chosen.map->rooms.size() - pruned.rooms.size(), "room"));
        chosen = {net_of(pruned), pruned};
    }
    result.text = print(chosen);
    return result;
}

}  // namespace

Choices<dungeon::Dialect> dialect_choices() {
    return {{"ptnet", dungeon::Dialect::PlaceTransition}, {"iopt", dungeon::Dialect::Iopt}};
}

ExportResult export_promela(const OpenedGame& game, const PromelaOptions& options) {
    Budget budget(checked_limits(options.limits));
    return {{}, promela_model(game.game, options.level.one(game.usable()), budget)};
}

ExportResult export_pnml(const OpenedGame& game, const NetOptions& options) {
    return export_net(game, options, [&](const dungeon::Dungeon& chosen) {
        return print_pnml(chosen.net, options.dialect);
    });
}

ExportResult export_dot(const OpenedGame& game, const NetOptions& options) {
    return export_net(game, options, [&](const dungeon::Dungeon& chosen) {
        return chosen.map && !options.as_net ? print_dot(*chosen.map) : print_dot(chosen.net);
    });
}

ExportResult export_dungeon(const OpenedGame& game, const NetOptions& options) {
    return export_net(game, options, [&](const dungeon::Dungeon& chosen) {
        return print_map(require_map(chosen, game));
    });
}

}  // namespace rulewright::api
