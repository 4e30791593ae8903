#include "grammar/puzzlescript/headings.hpp"

#include <cctype>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {

std::string heading_of(Section section) {
    std::string heading(section_names[static_cast<std::size_t>(section)]);
    for (char& letter : heading) letter = static_cast<char>(std::toupper(letter));
    return heading;
}

std::map<Section, Position> find_headings(std::string_view text) {
    std::map<Section, Position> headings;
    Position at{0, 1};
    for (const std::string_view line : split_lines(text)) {
        ++at.line;
        const std::string word = lower_case(trim_spaces(line.substr(0, line.find('('))));
        if (const auto section = find_keyword<Section>(section_names, word)) {
            headings.emplace(*section, at);
        }
    }
    return headings;
}

}  // namespace rulewright::puzzlescript
