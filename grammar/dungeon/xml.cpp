#include "grammar/dungeon/xml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "grammar/text.hpp"

namespace rulewright::dungeon {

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
    const pugi::xml_parse_result result = document_.load_buffer(
        source.text.data(), source.text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
        source.fail(position_at(result.offset),
                    "this is not well-formed XML: " + lower_case(result.description()));
    }
    for (pugi::xml_node more = root().next_sibling(); more; more = more.next_sibling()) {
        fail(more, fmt::format("the file goes on after </{}>; it can hold only one dungeon",
                               root().name()));
    }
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
    std::ostringstream text;
    document.save(text, "  ", pugi::format_indent | pugi::format_no_declaration);
    return text.str();
}

}  // namespace rulewright::dungeon
