#include "grammar/dungeon/pnml_labels.hpp"

#include <fmt/format.h>

#include <charconv>
#include <sstream>

#include "grammar/text.hpp"

namespace rulewright::dungeon {

std::string label_content(pugi::xml_node label) {
    for (const char* text : {label.child_value("text"), label.child_value("value"),
                             label.attribute("value").value(), label.child_value()}) {
        if (!trim(text).empty()) return std::string(trim(text));
    }
    return "";
}

std::string label_text(pugi::xml_node element, const char* name) {
    const std::string text = label_content(element.child(name));
    return text.empty() ? std::string(trim(element.attribute(name).value())) : text;
}

TokenCounter::TokenCounter(const XmlFile& file, pugi::xml_node pnml)
    : file_(file), uncoloured_(label_text(pnml.child("feature"), "isColored") == "false") {
    for (const pugi::xml_node constant : pnml.children("constant"))
        constants_[label_text(constant, "name")] = label_text(constant, "value");
    for (const pugi::xml_node definition : pnml.child("net").children("definition"))
        constants_[label_text(definition, "name")] = label_text(definition, "expression");
}

Tokens TokenCounter::marking(pugi::xml_node place) {
    const std::optional<Tokens> plain = count(place, "initialMarking", 0);
    return count_dots(place, "hlinitialMarking", 0).value_or(plain.value_or(0));
}

Tokens TokenCounter::weight(pugi::xml_node arc) {
    std::optional<Tokens> weight = count(arc, "weight", 1);
    // Beside a weight, TAPAAL writes an `inscription` attribute of 1 or of a time interval.
    const bool is_count = arc.child("inscription") ||
                          (!weight && label_text(arc, "inscription").find_first_of("[(") != 0);
    if (const auto inscribed = is_count ? count(arc, "inscription", 1) : std::nullopt) {
        if (weight && weight != inscribed)
            file_.fail(arc, "this arc's weight and its inscription disagree");
        weight = inscribed;
    }
    return count_dots(arc, "hlinscription", 1).value_or(weight.value_or(1));
}

std::string TokenCounter::value_of(const std::string& text) const {
    const auto found = constants_.find(text);
    return found == constants_.end() ? text : found->second;
}

std::optional<Tokens> TokenCounter::count(pugi::xml_node element, const char* label, Tokens least) {
    const pugi::xml_node at = element.child(label) ? element.child(label) : element;
    for (const pugi::xml_node part : element.child(label).children()) {
        const std::string_view name = part.name();
        if (name.empty() || name == "text" || name == "value" || name == "graphics") continue;
        if (name == "toolspecific" && !label_content(at).empty()) continue;
        file_.fail(part, fmt::format("<{}> cannot be read as a number of tokens", name));
    }
    const std::string_view attribute = trim(element.attribute(label).value());
    const std::string text = label_text(element, label);
    if (element.child(label).next_sibling(label) || (!attribute.empty() && attribute != text))
        file_.fail(at, fmt::format("{} is given twice", label));
    if (text.empty()) return std::nullopt;
    const bool by_class = text.find(',') != std::string::npos;
    return number(at, label, by_class ? count_of_one_colour(at, text) : text, least);
}

std::optional<Tokens> TokenCounter::count_dots(pugi::xml_node element, const char* label,
                                               Tokens least) const {
    if (uncoloured_ || !element.child(label)) return std::nullopt;
    std::string text = label_text(element, label);
    if (text.starts_with('(') && text.ends_with(')')) text = text.substr(1, text.size() - 2);
    const std::size_t mark = text.find('\'');
    if (mark == std::string::npos || lower_case(text.substr(mark)) != "'dot")
        file_.fail(element.child(label), "coloured nets cannot be read; unfold it to a P/T net");
    return number(element.child(label), label, text.substr(0, mark), least);
}

/// PIPE lists a count for each class of tokens: `Default,0,Red,2`.
std::string TokenCounter::count_of_one_colour(pugi::xml_node at, const std::string& list) {
    std::string count = "0";
    std::istringstream parts(list);
    for (std::string colour, amount; std::getline(parts, colour, ',');) {
        colour = trim(colour);
        const bool is_name = colour.find_first_not_of("0123456789") != std::string::npos;
        if (!std::getline(parts, amount, ',') || !is_name) return list;
        if (trim(amount) == "0") continue;
        if (!colour_.empty() && colour != colour_) {
            file_.fail(at, fmt::format("coloured nets cannot be read, and this one has tokens of "
                                       "the classes \"{}\" and \"{}\"; unfold it to a P/T net",
                                       colour_, colour));
        }
        if (count != "0") return list;
        colour_ = colour;
        count = trim(amount);
    }
    return count;
}

Tokens TokenCounter::number(pugi::xml_node at, const char* label, const std::string& text,
                            Tokens least) const {
    const std::string digits = value_of(text);
    Tokens tokens = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), tokens);
    if (error != std::errc{} || *end != '\0' || tokens < least || tokens > max_tokens) {
        file_.fail(at, fmt::format("<{}> takes a whole number from {} to {}, not \"{}\"", label,
                                   least, max_tokens, text));
    }
    return tokens;
}

}  // namespace rulewright::dungeon
