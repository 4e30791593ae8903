#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "grammar/dungeon/pnml_extensions.hpp"
#include "grammar/text.hpp"

namespace rulewright::dungeon {
namespace {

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
    PnmlReader(const XmlFile& file, Diagnostics& warnings)
        : file_(file),
          warnings_(warnings),
          pnml_(file.root().child("pnml") ? file.root().child("pnml") : file.root()),
          counter_(file, pnml_) {}

    Net read() {
        const pugi::xml_node net = pnml_.child("net");
        if (!net) file_.fail(pnml_, "there is no <net> in this PNML file");
        if (const pugi::xml_node second = net.next_sibling("net")) {
            file_.fail(second, "this is a second <net>; a file can hold only one dungeon");
        }
        const std::vector<pugi::xml_node> elements = net_elements(net);
        check_extensions(file_, pnml_, elements, counter_, warnings_);
        for (const pugi::xml_node element : elements) read_node(element);
        if (net_.places.empty()) file_.fail(net, "this net has no places");
        for (const pugi::xml_node element : elements) {
            if (is_arc(element)) read_arc(element);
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

    void read_node(pugi::xml_node element) {
        const std::string_view kind = element.name();
        const bool is_reference = kind == "referencePlace" || kind == "referenceTransition";
        if (kind != "place" && kind != "transition" && !is_reference) return;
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
                                   .tokens = counter_.marking(element),
                                   .is_goal = !ours.child("goal").empty(),
                                   .id = id});
        } else {
            node = {false, net_.transitions.size()};
            net_.transitions.push_back({.name = name, .line = file_.position(element).line});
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

    /// Whether the arc only tests for tokens. Any type but that and the normal one is refused.
    [[nodiscard]] bool is_test(pugi::xml_node arc, bool from_place) const {
        const std::string_view kind = arc.name();
        if (kind != "arc" && from_place == (kind == "outputArc")) {
            file_.fail(arc, fmt::format("this <{}> leads the wrong way", kind));
        }
        bool tests = kind == "readArc" || kind == "testArc";
        for (const std::string& written :
             {label_content(arc.child("type")), std::string(trim(arc.attribute("type").value())),
              label_text(arc, "arctype")}) {
            const std::string type = lower_case(written);
            // TAPAAL calls every arc from a place timed, whatever its interval.
            if (type.empty() || type == "normal" || type == "regular" || type == "timed") continue;
            if (!from_place || (type != "test" && type != "read")) {
                file_.fail(arc,
                           fmt::format("an arc of type \"{}\" cannot be read; only normal arcs "
                                       "and test arcs from a place can",
                                       written));
            }
            tests = true;
        }
        return tests;
    }

    void read_arc(pugi::xml_node arc) {
        const Node& source = end_of(arc, "source");
        const Node& target = end_of(arc, "target");
        if (source.is_place == target.is_place) {
            file_.fail(arc, "an arc must join a place and a transition");
        }
        const bool tests = is_test(arc, source.is_place);
        Link& link = source.is_place ? links_[{target.position, source.position}]
                                     : links_[{source.position, target.position}];
        Tokens& weight = tests ? link.tested : source.is_place ? link.taken : link.given;
        weight += counter_.weight(arc);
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
    pugi::xml_node pnml_;
    TokenCounter counter_;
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
