#include "grammar/dungeon/dot.hpp"

#include <fmt/format.h>

#include "grammar/text.hpp"

namespace rulewright::dungeon {
namespace {

constexpr std::string_view start_style = ", style=filled, fillcolor=lightblue";
constexpr std::string_view goal_style = ", peripheries=2";

std::string dot_escaped(std::string_view text) {
    std::string escaped;
    for (const char letter : printable(text)) {
        if (letter == '"' || letter == '\\') escaped += '\\';
        escaped += letter;
        if (letter == '&') escaped += "amp;";
    }
    return escaped;
}

std::string weight_label(const Arc& arc) {
    return arc.weight == 1 ? "" : fmt::format(" [label={}]", arc.weight);
}

}  // namespace

std::string print_dot(const Map& map) {
    std::string text = "digraph dungeon {\n  node [shape=box];\n";
    for (std::size_t i = 0; i < map.rooms.size(); ++i) {
        const Room& room = map.rooms[i];
        text += fmt::format("  r{} [label=\"{}{}{}\"{}{}];\n", i, dot_escaped(room.name),
                            room.key.empty() ? "" : "\\n", dot_escaped(room.key),
                            room.role == Role::Initial ? start_style : "",
                            room.role == Role::Goal ? goal_style : "");
    }
    for (const Door& door : map.doors) {
        text += fmt::format("  r{} -> r{} [dir={}", door.source, door.destination,
                            door.two_way ? "both" : "forward");
        if (!door.key.empty()) {
            text +=
                fmt::format(", label=\"{}\", color=red, arrowtail=empty", dot_escaped(door.key));
        }
        text += "];\n";
    }
    return text + "}\n";
}

std::string print_dot(const Net& net) {
    std::string text = "digraph net {\n";
    for (std::size_t i = 0; i < net.places.size(); ++i) {
        const Place& place = net.places[i];
        text += fmt::format("  p{} [label=\"{}{}\"{}{}];\n", i, dot_escaped(place.name),
                            place.tokens > 0 ? fmt::format("\\n{}", place.tokens) : "",
                            place.tokens > 0 ? start_style : "", place.is_goal ? goal_style : "");
    }
    for (std::size_t i = 0; i < net.transitions.size(); ++i) {
        const Transition& transition = net.transitions[i];
        text += fmt::format("  t{} [shape=box, label=\"{}\"];\n", i, dot_escaped(transition.name));
        for (const Arc& arc : transition.inputs) {
            text += fmt::format("  p{} -> t{}{};\n", arc.place, i, weight_label(arc));
        }
        for (const Arc& arc : transition.outputs) {
            text += fmt::format("  t{} -> p{}{};\n", i, arc.place, weight_label(arc));
        }
    }
    return text + "}\n";
}

}  // namespace rulewright::dungeon
