#include "grammar/dungeon/pnml.hpp"

#include <algorithm>

#include "grammar/dungeon/xml.hpp"

namespace rulewright::dungeon {
namespace {

class PnmlWriter {
public:
    explicit PnmlWriter(Dialect dialect) : iopt_(dialect == Dialect::Iopt) {
        if (iopt_) {
            pugi::xml_node root = document_.append_child("Snoopy");
            root.append_attribute("revision") = 0;
            root.append_attribute("version") = 0;
            page_ = add(root.append_child("pnml"), "net");
            page_.append_attribute("name") = "dungeon";
            page_.append_attribute("type") = "IOPT";
            for (const char* name : {"input", "output", "variable"}) page_.append_child(name);
        } else {
            pugi::xml_node root = document_.append_child("pnml");
            root.append_attribute("xmlns") = "http://www.pnml.org/version-2009/grammar/pnml";
            pugi::xml_node net = add(root, "net");
            net.append_attribute("type") = "http://www.pnml.org/version-2009/grammar/ptnet";
            page_ = add(net, "page");
        }
    }

    void add_place(const Place& place, Tokens bound) {
        pugi::xml_node element = add_named("place", place.name);
        element.append_child("initialMarking").append_child("text").text() = place.tokens;
        if (iopt_) element.append_child("bound").append_child("text").text() = bound;
        if (place.is_goal) {
            pugi::xml_node ours = element.append_child("toolspecific");
            ours.append_attribute("tool") = "rulewright";
            ours.append_attribute("version") = 1;
            ours.append_child("goal");
        }
        places_.push_back(element);
    }

    void add_transition(const Transition& transition) {
        pugi::xml_node element = add_named("transition", transition.name);
        if (iopt_) element.append_child("priority").text() = 1;
        for (const Arc& arc : transition.inputs) add_arc(places_[arc.place], element, arc.weight);
        for (const Arc& arc : transition.outputs) add_arc(element, places_[arc.place], arc.weight);
    }

    [[nodiscard]] std::string text() const {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + print_xml(document_);
    }

private:
    /// The ids of IOPT-Tools are numbers; the standard's must not start with a digit.
    pugi::xml_node add(pugi::xml_node parent, const char* kind) {
        pugi::xml_node element = parent.append_child(kind);
        element.append_attribute("id") = ((iopt_ ? "" : kind) + std::to_string(++last_id_)).c_str();
        return element;
    }

    pugi::xml_node add_named(const char* kind, const std::string& name) {
        pugi::xml_node element = add(page_, kind);
        element.append_child("name").append_child("text").text() = name.c_str();
        return element;
    }

    void add_arc(pugi::xml_node source, pugi::xml_node target, Tokens weight) {
        pugi::xml_node arc = add(page_, "arc");
        arc.append_attribute("source") = source.attribute("id").value();
        arc.append_attribute("target") = target.attribute("id").value();
        if (iopt_) arc.append_child("type").text() = "normal";
        arc.append_child("inscription").append_child(iopt_ ? "value" : "text").text() = weight;
    }

    bool iopt_;
    pugi::xml_document document_;
    pugi::xml_node page_;
    std::vector<pugi::xml_node> places_;
    std::size_t last_id_ = 0;
};

}  // namespace

std::string print_pnml(const Net& net, Dialect dialect) {
    // No place of a map's net ever holds more than the fullest one starts with.
    Tokens bound = 1;
    for (const Place& place : net.places) bound = std::max(bound, place.tokens);
    PnmlWriter writer(dialect);
    for (const Place& place : net.places) writer.add_place(place, bound);
    for (const Transition& transition : net.transitions) writer.add_transition(transition);
    return writer.text();
}

}  // namespace rulewright::dungeon
