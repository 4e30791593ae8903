#include "interpreter/dungeon/game.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "grammar/text.hpp"
#include "interpreter/dungeon/art.hpp"
#include "interpreter/dungeon/world.hpp"

namespace rulewright {
namespace dungeon {
namespace {

Tokens default_token_limit(const Net& net) {
    std::uint64_t limit = 1000;
    for (const Place& place : net.places) limit += place.tokens;
    return static_cast<Tokens>(std::min<std::uint64_t>(limit, max_tokens));
}

SpriteArt art_of(const Place& place) {
    if (place.is_room) return art::nothing;
    if (place.name.ends_with(exists_ending)) return art::key;
    return place.name.ends_with(locked_ending) ? art::lock : art::nothing;
}

GameInfo describe_net(const Net& net) {
    GameInfo info{.title = "Dungeon", .background = art::background};
    info.objects = {{"room", sprite_of(art::room)}, {"goal", sprite_of(art::goal)}};
    std::set<std::string> taken{"room", "goal", "player"};
    for (const Place& place : net.places) {
        const std::string wanted = lower_case(place.name);
        std::string name = wanted;
        for (std::size_t number = info.objects.size(); !taken.insert(name).second; ++number) {
            name = fmt::format("{}_{}", wanted, number);
        }
        info.objects.push_back({name, sprite_of(art_of(place))});
    }
    info.player = {make_id<ObjectId>(info.objects.size())};
    info.objects.push_back({"player", sprite_of(art::player)});
    for (const Transition& transition : net.transitions) {
        info.rules.push_back({transition.line, transition.meaning});
    }
    return info;
}

std::vector<Cell> cells_of_places(const Net& net, const std::vector<std::size_t>& rooms) {
    std::vector<Cell> cells(net.places.size());
    for (std::size_t cell = 0; cell < rooms.size(); ++cell)
        cells[rooms[cell]] = make_id<Cell>(cell);
    const auto is_room = [&](const Arc& arc) { return net.places[arc.place].is_room; };
    std::vector<bool> shown(net.places.size());
    for (const Transition& transition : net.transitions) {
        const auto room = std::ranges::find_if(transition.inputs, is_room);
        if (room == transition.inputs.end()) continue;
        for (const auto* arcs : {&transition.inputs, &transition.outputs}) {
            for (const Arc& arc : *arcs) {
                if (!is_room(arc) && !shown[arc.place]) cells[arc.place] = cells[room->place];
                shown[arc.place] = true;
            }
        }
    }
    return cells;
}

Model make_model(Dungeon dungeon, const GameInfo& game, Tokens token_limit) {
    Model model{.dungeon = std::move(dungeon), .token_limit = token_limit};
    const Net& net = model.dungeon.net;
    model.rooms = room_places(net);
    model.cells = cells_of_places(net, model.rooms);
    model.info = {.size = {static_cast<int>(model.rooms.size()), 1},
                  .rule_count = net.transitions.size(),
                  .player = {game.player},
                  .win_ends_play = false};
    for (const ObjectInfo& object : game.objects) model.info.objects.push_back(object.name);
    model.consumers.resize(net.places.size() + 1);
    for (std::size_t number = 0; number < net.transitions.size(); ++number) {
        const Transition& transition = net.transitions[number];
        model.info.moves.push_back({.move = numbered_move(number), .meaning = transition.meaning});
        const std::vector<Arc>& inputs = transition.inputs;
        model.consumers[inputs.empty() ? net.places.size() : inputs[0].place].push_back(number);
    }
    return model;
}

}  // namespace

DungeonGame::DungeonGame(Dungeon dungeon, std::optional<Tokens> token_limit) {
    const Net& net = dungeon.net;
    if (net.places.size() > max_nodes || net.transitions.size() > max_nodes) {
        throw InputError(
            fmt::format("this net has {} places and {} transitions; the limit is {} "
                        "of each",
                        net.places.size(), net.transitions.size(), max_nodes));
    }
    info_ = describe_net(net);
    const Tokens limit = token_limit.value_or(default_token_limit(net));
    model_ = std::make_shared<Model>(make_model(std::move(dungeon), info_, limit));
}

const Dungeon& DungeonGame::dungeon() const {
    return model_->dungeon;
}

std::unique_ptr<World> DungeonGame::world(LevelId /*level*/, const WorldOptions& options,
                                          Budget& budget) const {
    return make_world(model_, options, budget);
}

std::unique_ptr<Play> DungeonGame::play(LevelId level, const PlayOptions& /*options*/,
                                        Budget& budget) const {
    return play_world(world(level, {.keep_idle_moves = true}, budget), false);
}

}  // namespace dungeon

std::vector<std::string> room_names(const Game& game) {
    std::vector<std::string> names;
    if (const auto* rooms = game.as_dungeon()) {
        for (const dungeon::Place& place : rooms->dungeon().net.places) {
            if (place.is_room) names.push_back(place.name);
        }
    }
    return names;
}

}  // namespace rulewright
