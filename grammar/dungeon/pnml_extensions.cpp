#include "grammar/dungeon/pnml_extensions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

#include "grammar/text.hpp"

namespace rulewright::dungeon {
namespace {

/// Whether the word is in a list of words between blanks. These lists do not distinguish attributes
/// from child elements.
bool lists(std::string_view list, std::string_view word) {
    return list.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

constexpr std::string_view on_any_element =
    " id name graphics comment description xmlns version displayName nameOffsetX nameOffsetY"
    " positionX positionY ";

/// The parts that the reader uses, and those that cannot affect which markings are reachable. Rates
/// and urgency could do so only if arcs or places limited the age of tokens, and such nets are
/// refused.
struct KnownParts {
    std::string_view owner;
    std::string_view names;
};

constexpr auto known_parts = std::to_array<KnownParts>({
    {"pnml", " net constant declaration query k-bound shared-transition "},
    {"feature", " isColored isTimed isGame "},
    {"net",
     " type active token tokenclass labels definition stategroup declaration variables"
     " finalmarkings input output variable "},
    {"place", " initialMarking hlinitialMarking bound markingOffsetX markingOffsetY "},
    {"transition",
     " orientation angle infiniteServer urgent invisible readVariable writeVariable outputEvents"
     " distribution value a b mean stddev weight firingMode "},
    {"reference", " ref "},
    {"arc", " source target type arctype inscription hlinscription weight arcpath exported "},
    {"WoPeD",
     " tool bounds scale treeWidth treeWidthRight treeHeightOverview treePanelVisible"
     " overviewPanelVisible verticalLayout resources simulations partnerLinks variables operator"
     " orientation timeUnit transitionResource probability displayProbabilityOn"
     " displayProbabilityPosition "},
    {"ProM", " tool activity localNodeID "},
    {"rulewright", " tool goal "},
    {"nupn", " tool size structure "},
});

struct Extension {
    std::string_view owner;
    std::string_view names;
    /// The values, in lower case and without blanks, with which the net is still a plain one.
    /// `-` stands for an empty value.
    std::string_view plain_values;
    std::string_view message;
    Severity severity = Severity::Error;
};

constexpr std::string_view no_colours = "coloured nets cannot be read; unfold it to a P/T net";
constexpr std::string_view no_time = "timed nets cannot be read";
constexpr std::string_view no_subnets = "subnets cannot be read; flatten them into one net";
constexpr std::string_view no_guards = "guards cannot be read: only tokens can enable a transition";

constexpr auto extensions = std::to_array<Extension>({
    {"feature", " isStochastic ", " false ", no_time},
    {"net", " inhibitorArc ", "", "inhibitor arcs cannot be read"},
    {"net", " resetArc ", "", "reset arcs cannot be read"},
    {"net", " transportArc ", "", "transport arcs cannot be read; use an arc in and an arc out"},
    {"net", " net module instance ", "", no_subnets},
    {"place", " capacity ", " - 0 inf ",
     "capacities cannot be read; use a second place for the room that is left"},
    {"place", " invariant ", " - <inf ", no_time},
    {"place", " colorinvariant initialMarkingAge ", "", no_time},
    {"place", " type ", " dot ", no_colours},
    {"place", " tagged ", " false ", no_colours},
    {"transition", " guard ", " - true ", no_guards},
    {"transition", " condition ", " true ", no_guards},
    {"transition", " delay interval time ", "", no_time},
    {"transition", " player ", " 0 ", "games of two players cannot be read"},
    {"transition", " signalInputGuards inputEvents ", " - ",
     "guards and events are ignored: only tokens enable a transition", Severity::Warning},
    {"arc", " colorinterval ", "", no_time},
    {"arc", " tagged ", " false ", no_colours},
    {"WoPeD", " subprocess ", " false ", no_subnets},
    {"WoPeD", " time ", " 0 ", "service times are ignored", Severity::Warning},
    {"WoPeD", " trigger ", "", "triggers are ignored: only tokens enable a transition",
     Severity::Warning},
});

std::string compact(std::string_view text) {
    std::string letters = lower_case(text);
    std::erase_if(letters, [](char letter) { return trim({&letter, 1}).empty(); });
    return letters.empty() ? "-" : letters;
}

/// As `compact`, but a label whose content is all structure does not count as empty.
std::string compact_label(pugi::xml_node label) {
    const std::string content = label_content(label);
    const bool has_structure = label.find_child([](pugi::xml_node part) {
        return part.type() == pugi::node_element && !lists(" text value graphics ", part.name());
    });
    return content.empty() && has_structure ? "?" : compact(content);
}

/// Whether the element is, or holds, a part of a net.
bool holds_net(pugi::xml_node element) {
    const auto is_part = [](pugi::xml_node node) {
        return lists(" place transition arc ", node.name()) || node.attribute("source");
    };
    return is_part(element) || element.find_node(is_part);
}

class ExtensionChecker {
public:
    ExtensionChecker(const XmlFile& file, const TokenCounter& counter, bool iopt,
                     Diagnostics& warnings)
        : file_(file), counter_(counter), iopt_(iopt), warnings_(warnings) {}

    void check_attributes(pugi::xml_node element, std::string_view owner) {
        for (const pugi::xml_attribute attribute : element.attributes())
            check_part(element, owner, attribute.name(), compact(attribute.value()));
    }

    void check_whole(pugi::xml_node element, std::string_view owner) {
        check_attributes(element, owner);
        for (const pugi::xml_node child : element.children()) check_child(child, owner);
    }

    void check_child(pugi::xml_node child, std::string_view owner) {
        if (child.type() != pugi::node_element) return;
        const std::string_view name = child.name();
        if (name == "toolspecific" && !is_tool(owner)) return check_tool(child);
        if (owner == "pnml" && name == "feature") return check_whole(child, "feature");
        if (owner == "pnml" && name == "shared-place") return check_whole(child, "place");
        if (owner == "net") {
            if (name == "page") return check_attributes(child, "net");
            if (name == "place") return check_whole(child, "place");
            if (name == "transition") return check_transition(child);
            if (is_arc(child)) return check_arc(child);
            if (name == "referencePlace" || name == "referenceTransition")
                return check_whole(child, "reference");
        }
        if (!check_part(child, owner, name, compact_label(child)) && holds_net(child))
            file_.fail(child, fmt::format("<{}> is a part of the net that cannot be read", name));
    }

private:
    static bool is_tool(std::string_view owner) {
        return lists(" WoPeD ProM rulewright nupn ", owner);
    }

    void report(pugi::xml_node at, Severity severity, const std::string& message) {
        if (severity == Severity::Error) file_.fail(at, message);
        constexpr std::size_t most_warnings = 100;
        if (said_.size() < most_warnings && said_.insert(message).second)
            warnings_.push_back({Severity::Warning, file_.position(at), message});
    }

    /// Returns whether the part is known.
    bool check_part(pugi::xml_node at, std::string_view owner, std::string_view name,
                    const std::string& value) {
        if (lists(on_any_element, name) || name.starts_with("xmlns:") || name.starts_with("xsi:"))
            return true;
        if (owner == "transition" && lists(" priority timed rate ", name)) return true;
        for (const KnownParts& known : known_parts) {
            if (known.owner == owner && lists(known.names, name)) return true;
        }
        for (const Extension& extension : extensions) {
            if (extension.owner != owner || !lists(extension.names, name)) continue;
            if (!lists(extension.plain_values, value))
                report(at, extension.severity, fmt::format("{} ({})", extension.message, name));
            return true;
        }
        report(at, Severity::Warning,
               fmt::format("\"{}\" is no part of a P/T net that is known: it is ignored", name));
        return false;
    }

    void check_tool(pugi::xml_node data) {
        const std::string tool = label_text(data, "tool");
        if (is_tool(tool)) return check_whole(data, tool);
        report(data, Severity::Warning,
               fmt::format("what the tool \"{}\" has added to the net is ignored", tool));
    }

    void check_arc(pugi::xml_node arc) {
        const std::string inscription = compact(arc.attribute("inscription").value());
        if (inscription.find_first_of("[(") == 0 && !inscription.starts_with("[0,inf)"))
            file_.fail(arc, fmt::format("{} (the interval {})", no_time, inscription));
        check_whole(arc, "arc");
    }

    /// Priorities and timing do not matter if all transitions have the same, so only differences
    /// are reported.
    void check_transition(pugi::xml_node transition) {
        check_whole(transition, "transition");
        const std::string timed = compact(label_text(transition, "timed"));
        check_alike(transition, timed == "true" ? timed : "false", timed_,
                    "timed transitions cannot be read beside immediate ones, which outrank them",
                    Severity::Error);
        if (timed == "true") return check_rate(transition);
        const std::string priority = label_text(transition, "priority");
        // IOPT's priorities only settle conflicts within a step, so its nets stay readable.
        check_alike(transition, priority.empty() ? "1" : priority, priority_,
                    iopt_ ? "priorities are ignored: any enabled transition may fire"
                          : "priorities cannot be read: give all transitions the same one",
                    iopt_ ? Severity::Warning : Severity::Error);
    }

    void check_alike(pugi::xml_node at, const std::string& value, std::string& first,
                     const std::string& message, Severity severity) {
        if (first.empty()) first = value;
        if (value != first) report(at, severity, message);
    }

    void check_rate(pugi::xml_node transition) {
        const std::string text = counter_.value_of(label_text(transition, "rate"));
        double rate = 0;
        const char* const end = std::from_chars(text.data(), text.data() + text.size(), rate).ptr;
        if (text.empty() || (*end == '\0' && rate > 0)) return;
        report(transition, Severity::Warning,
               "rates are ignored, so a transition fires even while its rate is 0");
    }

    const XmlFile& file_;
    const TokenCounter& counter_;
    bool iopt_;
    Diagnostics& warnings_;
    std::set<std::string> said_;
    /// The timing and the priority of the first transition.
    std::string timed_;
    std::string priority_;
};

}  // namespace

bool is_arc(pugi::xml_node element) {
    return lists(" arc inputArc outputArc readArc testArc ", element.name());
}

void check_extensions(const XmlFile& file, pugi::xml_node pnml,
                      std::span<const pugi::xml_node> elements, const TokenCounter& counter,
                      Diagnostics& warnings) {
    const pugi::xml_node net = pnml.child("net");
    ExtensionChecker checker(file, counter, label_text(net, "type") == "IOPT", warnings);
    checker.check_whole(pnml, "pnml");
    checker.check_attributes(net, "net");
    for (const pugi::xml_node element : elements) checker.check_child(element, "net");
}

}  // namespace rulewright::dungeon
