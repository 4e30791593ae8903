#include "grammar/dungeon/xml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "grammar/text.hpp"

namespace rulewright::dungeon {
namespace {

/// Calls `visit` with each node below `top`, parents first, without recursion.
template <class Visit>
void for_each_node(pugi::xml_node top, Visit visit) {
    top.find_node([&](pugi::xml_node node) {
        visit(node);
        return false;
    });
}

std::string without_controls(std::string_view text) {
    std::string safe;
    for (const char32_t letter : to_code_points(text)) {
        const bool barred = letter < 0x20 || (letter >= 0x7F && letter < 0xA0) ||
                            letter == 0xFFFE || letter == 0xFFFF;
        safe +=
            barred ? fmt::format("U+{:04X}", static_cast<std::uint32_t>(letter)) : to_utf8(letter);
    }
    return safe;
}

}  // namespace

XmlFile::XmlFile(const Source& source) : source_(source) {
    Position next{1, 1};
    for (const char byte : source.text) {
        positions_.push_back(next);
        if (byte == '\n') {
            next = {next.line + 1, 1};
        } else if ((byte & 0xC0) != 0x80) {
            ++next.column;
        }
    }
    // A Source is UTF-8 by now, whatever its declaration says.
    const pugi::xml_parse_result result =
        document_.load_buffer(source.text.data(), source.text.size(),
                              pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
    if (!result) {
        source.fail(position_at(result.offset),
                    "this is not well-formed XML: " + lower_case(result.description()));
    }
    for (pugi::xml_node more = root().next_sibling(); more; more = more.next_sibling()) {
        fail(more, fmt::format("the file goes on after </{}>; it can hold only one dungeon",
                               root().name()));
    }
    for (const pugi::xml_node node : document_.children()) {
        if (node.type() == pugi::node_doctype &&
            std::string_view(node.value()).find("<!") != std::string_view::npos) {
            fail(node,
                 "declarations within a DOCTYPE cannot be read; write out what they stand for");
        }
    }
    tidy_names();
}

/// Also refuses a repeated attribute, which the parser lets through.
void XmlFile::tidy_names() {
    const auto prefix_of = [](std::string_view name) { return name.substr(0, name.find(':') + 1); };
    std::set<std::string, std::less<>> prefixes{std::string(prefix_of(root().name()))};
    const auto strip = [&](auto item) {
        const std::string name = item.name();
        const std::string_view prefix = prefix_of(name);
        if (!prefix.empty() && prefixes.contains(prefix))
            item.set_name(name.substr(prefix.size()).c_str());
    };
    for_each_node(document_, [&](pugi::xml_node node) {
        std::set<std::string> seen;
        for (const pugi::xml_attribute attribute : node.attributes()) {
            const std::string name = attribute.name();
            if (name.starts_with("xmlns:") &&
                lower_case(attribute.value()).find("pnml") != std::string::npos) {
                prefixes.insert(name.substr(prefix_of(name).size()) + ':');
            }
        }
        strip(node);
        for (const pugi::xml_attribute attribute : node.attributes()) {
            strip(attribute);
            if (!seen.insert(attribute.name()).second)
                fail(node, fmt::format("{} is given twice", attribute.name()));
        }
    });
}

Position XmlFile::position_at(std::ptrdiff_t offset) const {
    if (offset < 0 || positions_.empty()) return {};
    return positions_[std::min(static_cast<std::size_t>(offset), positions_.size() - 1)];
}

Position XmlFile::position(pugi::xml_node element) const {
    return position_at(element.offset_debug() - 1);
}

std::string XmlFile::required(pugi::xml_node element, const char* attribute) const {
    const std::string_view value = trim(element.attribute(attribute).value());
    if (value.empty()) fail(element, fmt::format("this <{}> has no {}", element.name(), attribute));
    return std::string(value);
}

void XmlFile::fail(pugi::xml_node element, const std::string& message) const {
    source_.fail(position(element), message);
}

std::string print_xml(const pugi::xml_document& document) {
    pugi::xml_document safe;
    safe.reset(document);
    for_each_node(safe, [](pugi::xml_node node) {
        node.set_value(without_controls(node.value()).c_str());
        for (pugi::xml_attribute attribute : node.attributes())
            attribute.set_value(without_controls(attribute.value()).c_str());
    });
    std::ostringstream text;
    safe.save(text, "  ", pugi::format_indent | pugi::format_no_declaration);
    return text.str();
}

}  // namespace rulewright::dungeon
