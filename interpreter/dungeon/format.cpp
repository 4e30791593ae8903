#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "grammar/text.hpp"
#include "interpreter/dungeon/game.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/settings.hpp"

namespace rulewright {
namespace dungeon {
namespace {

/// Any place of a net can be the goal, but only a room of a map.
std::vector<std::string> possible_goals(const Dungeon& dungeon) {
    std::vector<std::string> names;
    for (const Place& place : dungeon.net.places) {
        if (place.is_room || !dungeon.map) names.push_back(place.name);
    }
    return names;
}

std::string list_goals(const Dungeon& dungeon) {
    constexpr std::size_t most_shown = 50;
    const std::vector<std::string> names = possible_goals(dungeon);
    const auto shown = std::span(names).first(std::min(names.size(), most_shown));
    return fmt::format("the {} are {}{}", dungeon.map ? "rooms" : "places", fmt::join(shown, ", "),
                       shown.size() < names.size() ? " and more" : "");
}

[[noreturn]] void refuse_shared_name(const Net& net, const std::string& name) {
    std::vector<std::string> ids;
    for (const Place& place : net.places) {
        if (!place.id.empty() && lower_case(place.name) == lower_case(name))
            ids.push_back(place.id);
    }
    throw InputError(
        fmt::format("--set: several places are called {}{}{}", name,
                    ids.empty() ? "" : "; give one of their ids: ", fmt::join(ids, ", ")));
}

/// The place with this id. If exactly one other place has it as its name, the name takes precedence
/// and this returns nothing.
std::optional<std::size_t> goal_by_id(const Net& net, const std::string& goal,
                                      Diagnostics& warnings) {
    const auto place = std::ranges::find(net.places, goal, &Place::id);
    if (goal.empty() || place == net.places.end()) return std::nullopt;
    if (place->name == goal || std::ranges::count(net.places, goal, &Place::name) != 1)
        return static_cast<std::size_t>(place - net.places.begin());
    warnings.push_back({Severity::Warning,
                        {},
                        fmt::format("the goal is the place called {}, not {}, which has that id",
                                    goal, place->name)});
    return std::nullopt;
}

std::size_t find_goal(const Dungeon& dungeon, const std::string& goal, Diagnostics& warnings) {
    if (const auto place = goal_by_id(dungeon.net, goal, warnings)) return *place;
    const std::vector<std::string> names = possible_goals(dungeon);
    // One dialect puts a `p` before every name.
    const std::string bare = goal.starts_with('p') ? goal.substr(1) : goal;
    for (const bool exactly : {true, false}) {
        for (const std::string& wanted : {goal, 'p' + goal, bare}) {
            const auto matches = [&](const std::string& name) {
                return exactly ? name == wanted : lower_case(name) == lower_case(wanted);
            };
            const auto count = std::ranges::count_if(names, matches);
            if (count > 1) refuse_shared_name(dungeon.net, wanted);
            if (count == 0) continue;
            return static_cast<std::size_t>(std::ranges::find_if(names, matches) - names.begin());
        }
    }
    throw InputError(fmt::format("--set: there is no \"{}\" to be the goal ({}){}", goal,
                                 list_goals(dungeon), did_you_mean(goal, names)));
}

void set_goal(Dungeon& dungeon, std::size_t goal) {
    for (Place& place : dungeon.net.places) place.is_goal = false;
    dungeon.net.places[goal].is_goal = true;
    dungeon.net.places[goal].is_room = true;
    if (!dungeon.map) return;
    std::vector<Room>& rooms = dungeon.map->rooms;
    if (rooms[goal].role == Role::Initial) {
        throw InputError("--set: a map's initial room cannot be its goal");
    }
    for (Room& room : rooms) {
        if (room.role == Role::Goal) room.role = Role::Intermediate;
    }
    rooms[goal].role = Role::Goal;
}

}  // namespace
}  // namespace dungeon

bool looks_like_dungeon(const Source& source) {
    const std::string& text = source.text;
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (first == std::string::npos || text[first] != '<') return false;
    return std::ranges::any_of(
        std::array{"<map", "<pnml", ":pnml", "<room", "<net"},
        [&](const char* tag) { return text.find(tag) != std::string::npos; });
}

Loaded load_dungeon(const Source& source, const LoadOptions& options) {
    if (!options.levels.empty()) source.fail({}, "a dungeon is one level, and takes no --levels");
    const Settings settings(options.settings, {"goal", "token-limit"});
    Loaded loaded;
    dungeon::Dungeon parsed = dungeon::parse_dungeon(source, loaded.diagnostics);
    if (const auto goal = settings.text("goal"))
        dungeon::set_goal(parsed, dungeon::find_goal(parsed, *goal, loaded.diagnostics));
    if (std::ranges::none_of(parsed.net.places, &dungeon::Place::is_goal)) {
        source.fail({}, fmt::format("{}: name one with --set goal=NAME ({})",
                                    parsed.map ? "no room has state=\"Goal\""
                                               : "a PNML file does not say which place is the goal",
                                    dungeon::list_goals(parsed)));
    }
    loaded.game = std::make_shared<dungeon::DungeonGame>(
        std::move(parsed), settings.number("token-limit", 1, dungeon::max_tokens));
    return loaded;
}

}  // namespace rulewright
