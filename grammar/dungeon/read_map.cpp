#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "grammar/dungeon/xml.hpp"
#include "grammar/text.hpp"

namespace rulewright::dungeon {
namespace {

using Names = std::vector<std::string>;

class MapReader {
public:
    MapReader(const XmlFile& file, Diagnostics& warnings) : file_(file), warnings_(warnings) {}

    Map read() {
        const auto layouts = children(file_.root(), {"layout"});
        if (layouts.size() != 1) file_.fail(file_.root(), "a <map> needs exactly one <layout>");
        check_attributes(file_.root(), {});
        check_attributes(layouts.front(), {});
        std::vector<pugi::xml_node> rooms;
        std::vector<pugi::xml_node> doors;
        for (const pugi::xml_node list : children(layouts.front(), {"dungeons", "transitions"})) {
            check_attributes(list, {});
            const bool of_rooms = std::string_view(list.name()) == "dungeons";
            std::ranges::copy(children(list, {of_rooms ? "room" : "transition"}),
                              std::back_inserter(of_rooms ? rooms : doors));
        }
        for (const pugi::xml_node room : rooms) read_room(room);
        if (!initial_) file_.fail(layouts.front(), "no room has state=\"Initial\"");
        for (const pugi::xml_node door : doors) read_door(door);
        for (const pugi::xml_node room : rooms) check_key_name(room, "key");
        for (const pugi::xml_node door : doors) check_key_name(door, "keyNeeded");
        warn_about_keys();
        return std::move(map_);
    }

private:
    void warn(Position at, const std::string& message) {
        warnings_.push_back({Severity::Warning, at, message});
    }

    /// An unknown name gets a warning, since other tools add things of their own. But one that
    /// looks like a misspelling is an error, since ignoring it could lose a door or a lock.
    void reject_or_ignore(pugi::xml_node element, const std::string& name, const Names& known) {
        const std::string message = fmt::format("\"{}\" is no part of a dungeon map", name);
        const std::string suggestion = did_you_mean(name, known);
        if (!suggestion.empty()) file_.fail(element, message + suggestion);
        if (ignored_.insert(name).second)
            warn(file_.position(element), message + ": it is ignored");
    }

    std::vector<pugi::xml_node> children(pugi::xml_node parent, const Names& known) {
        std::vector<pugi::xml_node> found;
        for (const pugi::xml_node child : parent.children()) {
            if (child.type() != pugi::node_element) {
                if (ignored_.insert("").second)
                    warn(file_.position(parent), "text between a map's tags is ignored");
            } else if (std::ranges::count(known, child.name()) > 0) {
                found.push_back(child);
            } else {
                reject_or_ignore(child, child.name(), known);
            }
        }
        return found;
    }

    void check_attributes(pugi::xml_node element, const Names& known) {
        for (const pugi::xml_attribute attribute : element.attributes()) {
            const std::string name = attribute.name();
            if (name.starts_with("xmlns") || name.starts_with("xsi:")) continue;
            if (std::ranges::count(known, name) == 0) reject_or_ignore(element, name, known);
        }
    }

    /// A room or a door says everything in attributes, so a key given as a child would be lost.
    void check_leaf(pugi::xml_node element, const Names& attributes) {
        check_attributes(element, attributes);
        for (const pugi::xml_node child : children(element, attributes)) {
            file_.fail(child, fmt::format("{} must be an attribute of <{}>, not an element in it",
                                          child.name(), element.name()));
        }
    }

    static std::string key_of(pugi::xml_node element, const char* attribute) {
        return std::string(trim(element.attribute(attribute).value()));
    }

    [[nodiscard]] Role role_of(pugi::xml_node element) const {
        const std::string state = file_.required(element, "state");
        const std::string word = lower_case(state);
        if (word == "initial") return Role::Initial;
        if (word == "goal") return Role::Goal;
        if (word == "intermedium" || word == "intermediate") return Role::Intermediate;
        file_.fail(
            element,
            fmt::format("a room's state is Initial, Intermedium or Goal, not \"{}\"", state));
    }

    void read_room(pugi::xml_node element) {
        check_leaf(element, {"roomName", "state", "key"});
        const Room room{file_.required(element, "roomName"), role_of(element),
                        key_of(element, "key"), file_.position(element)};
        const auto [first, is_new] = rooms_.try_emplace(room.name, map_.rooms.size());
        if (!is_new) {
            file_.fail(element, fmt::format("there is already a room {}, on line {}", room.name,
                                            map_.rooms[first->second].at.line));
        }
        if (room.role == Role::Initial) {
            if (initial_) {
                file_.fail(element, fmt::format("only one room can be Initial, and {} already is",
                                                *initial_));
            }
            initial_ = room.name;
        }
        map_.rooms.push_back(room);
    }

    [[nodiscard]] std::size_t room_named(pugi::xml_node element, const char* attribute) const {
        const std::string name = file_.required(element, attribute);
        if (const auto found = rooms_.find(name); found != rooms_.end()) return found->second;
        Names known;
        for (const Room& room : map_.rooms) known.push_back(room.name);
        file_.fail(element, fmt::format("there is no room {}{}", name, did_you_mean(name, known)));
    }

    void read_door(pugi::xml_node element) {
        check_leaf(element, {"source", "destination", "bidirectional", "keyNeeded"});
        const std::string two_way = file_.required(element, "bidirectional");
        const std::string word = lower_case(two_way);
        if (word != "true" && word != "false") {
            file_.fail(element, fmt::format("bidirectional is True or False, not \"{}\"", two_way));
        }
        map_.doors.push_back({room_named(element, "source"), room_named(element, "destination"),
                              word == "true", key_of(element, "keyNeeded"),
                              file_.position(element)});
    }

    /// Places of one name would be fused, turning a key into a room or into another key's lock.
    void check_key_name(pugi::xml_node element, const char* attribute) {
        const std::string key = key_of(element, attribute);
        if (key.empty()) return;
        for (const std::string_view ending : {{}, exists_ending, locked_ending, unlocked_ending}) {
            const std::string place = key + std::string(ending);
            if (rooms_.contains(place) || owners_.try_emplace(place, key).first->second != key) {
                file_.fail(element, fmt::format("the key {} needs the name {}, which a room or "
                                                "another key has; rename one of them",
                                                key, place));
            }
        }
    }

    void warn_about_keys() {
        std::set<std::string> lying;
        for (const Room& room : map_.rooms) {
            if (room.key.empty()) continue;
            if (room.role == Role::Initial) {
                warn(room.at, fmt::format("{} is ignored: it is in the initial room", room.key));
            } else if (!lying.insert(room.key).second) {
                warn(room.at, fmt::format("another room has {} too; all its copies can be taken "
                                          "in any of those rooms",
                                          room.key));
            }
        }
        std::set<std::string> needed;
        for (const Door& door : map_.doors) {
            if (door.key.empty()) continue;
            if (!lying.contains(door.key)) {
                warn(door.at, fmt::format("this door never opens: no room gives {}", door.key));
            } else if (!needed.insert(door.key).second) {
                warn(door.at, fmt::format("another door needs {} too; unlocking one of them "
                                          "unlocks all",
                                          door.key));
            }
        }
    }

    const XmlFile& file_;
    Diagnostics& warnings_;
    Map map_;
    std::optional<std::string> initial_;
    std::map<std::string, std::size_t> rooms_;
    /// The key that each place belongs to.
    std::map<std::string, std::string> owners_;
    std::set<std::string> ignored_;
};

}  // namespace

Map read_map(const XmlFile& file, Diagnostics& warnings) {
    return MapReader(file, warnings).read();
}

}  // namespace rulewright::dungeon
