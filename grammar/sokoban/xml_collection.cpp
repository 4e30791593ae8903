#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>

#include "grammar/sokoban/spellings.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

/// Turns ascending offsets into line numbers.
class LineCounter {
public:
    explicit LineCounter(std::string_view text) : text_(text) {}

    int line_at(std::ptrdiff_t offset) {
        const std::ptrdiff_t until = std::clamp(offset, counted_, std::ssize(text_));
        line_ +=
            static_cast<int>(std::count(text_.begin() + counted_, text_.begin() + until, '\n'));
        counted_ = until;
        return line_;
    }

private:
    std::string_view text_;
    std::ptrdiff_t counted_ = 0;
    int line_ = 1;
};

}  // namespace

Collection parse_xml_collection(const Source& source) {
    LineCounter counter(source.text);
    pugi::xml_document document;
    // The text is UTF-8 by now, whatever its declaration says.
    const pugi::xml_parse_result parsed = document.load_buffer(
        source.text.data(), source.text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed) {
        source.fail(
            {counter.line_at(parsed.offset), 1},
            fmt::format("this is not well-formed XML: {}", lower_case(parsed.description())));
    }
    const pugi::xml_node root = document.child("SokobanLevels");
    BoardList list(source);
    for (const pugi::xml_node levels : root.children("LevelCollection")) {
        for (const pugi::xml_node level : levels.children("Level")) {
            const int line = counter.line_at(level.offset_debug());
            for (const pugi::xml_node row : level.children("L")) {
                list.add_rows(row.child_value(), counter.line_at(row.offset_debug()));
            }
            list.end_board(level.attribute("Id").value(), line);
        }
    }
    return {std::string(trim(root.child_value("Title"))),
            root.child("LevelCollection").attribute("Copyright").value(), list.take()};
}

}  // namespace rulewright::sokoban
