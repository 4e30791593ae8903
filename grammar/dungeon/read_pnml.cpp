#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <map>
#include <set>

#include "grammar/dungeon/xml.hpp"
#include "grammar/text.hpp"

namespace rulewright::dungeon {
namespace {

/// Dialects keep a label's content in `text`, in `value` or in the label itself.
std::string label_text(pugi::xml_node element, const char* name) {
    const pugi::xml_node label = element.child(name);
    for (const char* text : {label.child_value("text"), label.child_value("value"),
                             label.attribute("value").value(), label.child_value()}) {
        if (!trim(text).empty()) return std::string(trim(text));
    }
    return "";
}

/// The children of the net and of its pages, however deep, in the file's order.
std::vector<pugi::xml_node> net_elements(pugi::xml_node net) {
    std::vector<pugi::xml_node> elements;
    std::vector<pugi::xml_node> waiting{net.first_child()};
    while (!waiting.empty()) {
        const pugi::xml_node element = waiting.back();
        waiting.pop_back();
        if (!element) continue;
        elements.push_back(element);
        waiting.push_back(element.next_sibling());
        if (std::string_view(element.name()) == "page") waiting.push_back(element.first_child());
    }
    return elements;
}

/// The paper's generator writes `Room3` as `pRoom3` for the LoLA tool.
void drop_place_prefix(std::vector<Place>& places) {
    const bool prefixed = std::ranges::all_of(places, [](const Place& place) {
        return place.name.starts_with('p') &&
               std::isupper(static_cast<unsigned char>(place.name[1])) != 0;
    });
    if (!prefixed) return;
    for (Place& place : places) place.name.erase(0, 1);
}

/// PNML does not say which places are rooms, so this goes by the names that keys' places have.
void mark_key_places(std::vector<Place>& places) {
    std::set<std::string> of_keys;
    for (const Place& place : places) {
        for (const std::string_view ending : {exists_ending, locked_ending, unlocked_ending}) {
            if (!place.name.ends_with(ending)) continue;
            of_keys.insert(place.name);
            of_keys.insert(place.name.substr(0, place.name.size() - ending.size()));
        }
    }
    for (Place& place : places) place.is_room = place.is_goal || !of_keys.contains(place.name);
}

std::string sum_in_words(const Net& net, const std::vector<Arc>& arcs) {
    std::string sum;
    for (const Arc& arc : arcs) {
        if (!sum.empty()) sum += " + ";
        if (arc.weight > 1) sum += fmt::format("{} ", arc.weight);
        sum += net.places[arc.place].name;
    }
    return sum.empty() ? "nothing" : sum;
}

class PnmlReader {
public:
    PnmlReader(const XmlFile& file, Diagnostics& warnings) : file_(file), warnings_(warnings) {}

    Net read() {
        const pugi::xml_node root = file_.root();
        const pugi::xml_node net = (root.child("pnml") ? root.child("pnml") : root).child("net");
        if (!net) file_.fail(root, "there is no <net> in this PNML file");
        if (const pugi::xml_node second = net.next_sibling("net")) {
            file_.fail(second, "this is a second <net>; a file can hold only one dungeon");
        }
        const std::vector<pugi::xml_node> elements = net_elements(net);
        for (const pugi::xml_node element : elements) read_node(element);
        if (net_.places.empty()) file_.fail(net, "this net has no places");
        for (const pugi::xml_node element : elements) {
            if (std::string_view(element.name()) == "arc") read_arc(element);
        }
        drop_place_prefix(net_.places);
        mark_key_places(net_.places);
        connect();
        return std::move(net_);
    }

private:
    struct Node {
        bool is_place = false;
        std::size_t position = 0;
        /// For a reference node, the id that it stands for.
        std::string refers_to;
    };

    /// All the arcs between one transition and one place.
    struct Link {
        Tokens taken = 0;
        Tokens given = 0;
        Tokens tested = 0;
    };

    [[nodiscard]] Tokens count(pugi::xml_node element, const char* label, Tokens least) const {
        const std::string text = label_text(element, label);
        if (text.empty()) return least;
        Tokens tokens = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), tokens);
        if (error != std::errc{} || *end != '\0' || tokens < least || tokens > max_tokens) {
            file_.fail(element.child(label),
                       fmt::format("<{}> takes a whole number from {} to {}, not \"{}\"", label,
                                   least, max_tokens, text));
        }
        return tokens;
    }

    void refuse_extensions(pugi::xml_node element) const {
        for (const char* label : {"hlinitialMarking", "hlinscription", "condition"}) {
            if (!element.child(label)) continue;
            file_.fail(element.child(label),
                       "coloured nets cannot be read; unfold it to a P/T net");
        }
        if (count(element, "capacity", 0) > 0) {
            file_.fail(element.child("capacity"),
                       "capacities cannot be read; use a second place for the room that is left");
        }
    }

    void read_node(pugi::xml_node element) {
        const std::string_view kind = element.name();
        const bool is_reference = kind == "referencePlace" || kind == "referenceTransition";
        if (kind != "place" && kind != "transition" && !is_reference) return;
        refuse_extensions(element);
        const std::string id = file_.required(element, "id");
        std::string name = label_text(element, "name");
        if (name.empty()) name = id;
        Node node;
        if (is_reference) {
            node.refers_to = file_.required(element, "ref");
        } else if (kind == "place") {
            node = {true, net_.places.size()};
            const pugi::xml_node ours =
                element.find_child_by_attribute("toolspecific", "tool", "rulewright");
            net_.places.push_back({.name = name,
                                   .tokens = count(element, "initialMarking", 0),
                                   .is_goal = !ours.child("goal").empty()});
        } else {
            node = {false, net_.transitions.size()};
            net_.transitions.push_back({.name = name, .line = file_.position(element).line});
            if (element.child("signalInputGuards").first_child() ||
                element.child("inputEvents").first_child()) {
                warnings_.push_back({Severity::Warning, file_.position(element),
                                     "guards and events are ignored: only tokens enable " + name});
            }
        }
        if (!nodes_.try_emplace(id, node).second) {
            file_.fail(element, fmt::format("the id \"{}\" is used twice", id));
        }
    }

    [[nodiscard]] const Node& end_of(pugi::xml_node arc, const char* attribute) const {
        constexpr int longest_chain = 100;
        std::string id = file_.required(arc, attribute);
        for (int followed = 0; followed < longest_chain; ++followed) {
            const auto found = nodes_.find(id);
            if (found == nodes_.end()) {
                file_.fail(arc, fmt::format("no place or transition has the id \"{}\"", id));
            }
            if (found->second.refers_to.empty()) return found->second;
            id = found->second.refers_to;
        }
        file_.fail(arc, fmt::format("the references through \"{}\" do not end", id));
    }

    void read_arc(pugi::xml_node arc) {
        refuse_extensions(arc);
        const Node& source = end_of(arc, "source");
        const Node& target = end_of(arc, "target");
        if (source.is_place == target.is_place) {
            file_.fail(arc, "an arc must join a place and a transition");
        }
        const std::string type = lower_case(label_text(arc, "type") + label_text(arc, "arctype") +
                                            arc.attribute("type").value());
        const bool tests = source.is_place && (type == "test" || type == "read");
        if (!tests && !type.empty() && type != "normal") {
            file_.fail(arc, fmt::format("an arc of type \"{}\" cannot be read; only normal arcs "
                                        "and test arcs from a place can",
                                        type));
        }
        Link& link = source.is_place ? links_[{target.position, source.position}]
                                     : links_[{source.position, target.position}];
        Tokens& weight = tests ? link.tested : source.is_place ? link.taken : link.given;
        weight += count(arc, "inscription", 1);
        if (weight > max_tokens) {
            file_.fail(arc, fmt::format("these arcs together weigh over {}", max_tokens));
        }
    }

    void connect() {
        for (const auto& [ends, link] : links_) {
            Transition& transition = net_.transitions[ends.first];
            // A test is the same as taking the tokens and putting them back.
            const Tokens needed = std::max(link.taken, link.tested);
            const Tokens given = link.given + needed - link.taken;
            if (needed > 0) transition.inputs.push_back({ends.second, needed});
            if (given > 0) transition.outputs.push_back({ends.second, given});
        }
        for (Transition& transition : net_.transitions) {
            transition.meaning =
                fmt::format("{}: {} -> {}", transition.name, sum_in_words(net_, transition.inputs),
                            sum_in_words(net_, transition.outputs));
        }
    }

    const XmlFile& file_;
    Diagnostics& warnings_;
    Net net_;
    std::map<std::string, Node> nodes_;
    /// By transition, then place.
    std::map<std::pair<std::size_t, std::size_t>, Link> links_;
};

}  // namespace

Net read_pnml(const XmlFile& file, Diagnostics& warnings) {
    return PnmlReader(file, warnings).read();
}

}  // namespace rulewright::dungeon
