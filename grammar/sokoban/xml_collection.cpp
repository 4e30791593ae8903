#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>
#include <set>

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

/// Goes through a document in order, and warns once of each thing in it that it does not know.
class XmlCollectionReader {
public:
    explicit XmlCollectionReader(const Source& source) : counter_(source.text), list_(source) {}

    Collection read(const pugi::xml_document& document) {
        read_children(document, 0);
        const pugi::xml_node root = document.child("SokobanLevels");
        return {std::string(trim(root.child_value("Title"))),
                root.child("LevelCollection").attribute("Copyright").value(), list_.take(),
                std::move(warnings_)};
    }

private:
    using Names = std::initializer_list<std::string_view>;

    static bool is_one_of(std::string_view name, Names names) {
        return std::ranges::find(names, name) != names.end();
    }

    void read_children(pugi::xml_node parent, int depth) {
        constexpr int deepest = 2;
        for (const pugi::xml_node node : parent.children()) {
            const std::string_view name = node.name();
            if (name == "Level") {
                read_level(node);
            } else if (depth < deepest && is_one_of(name, {"SokobanLevels", "LevelCollection"})) {
                check_attributes(node, {"Copyright", "MaxWidth", "MaxHeight"});
                read_children(node, depth + 1);
            } else if (!is_one_of(name, {"Title", "Description", "Email", "Url"})) {
                pass_over(node);
            }
        }
    }

    void read_level(pugi::xml_node level) {
        const int line = line_of(level);
        check_attributes(level, {"Id", "Width", "Height", "Copyright"});
        int rows = 0;
        for (const pugi::xml_node node : level.children()) {
            if (std::string_view(node.name()) == "L") {
                read_row(node);
                ++rows;
            } else {
                pass_over(node);
            }
        }
        if (const int height = level.attribute("Height").as_int(rows); height != rows) {
            warn(line, fmt::format("this level's Height is {}, but it has {} rows", height, rows));
        }
        list_.end_board(level.attribute("Id").value(), line);
    }

    void read_row(pugi::xml_node row) {
        const Position at{line_of(row), 1};
        check_attributes(row, {});
        std::string text;
        for (const pugi::xml_node part : row.children()) {
            if (part.type() == pugi::node_element) {
                list_.reject_board(at, fmt::format("a row cannot hold a <{}>", part.name()));
            }
            text += part.value();
        }
        list_.add_rows(text, at);
    }

    void check_attributes(pugi::xml_node node, Names known) {
        for (const pugi::xml_attribute attribute : node.attributes()) {
            const std::string_view name = attribute.name();
            if (is_one_of(name, known) || name.starts_with("xml") || name.starts_with("xsi:"))
                continue;
            warn(line_of(node), fmt::format("the attribute {} of <{}> is not known, and is ignored",
                                            name, node.name()));
        }
    }

    void pass_over(pugi::xml_node node) {
        if (node.type() == pugi::node_element) {
            warn(line_of(node), fmt::format("<{}> is not known here, and is ignored with all that "
                                            "it holds",
                                            node.name()));
        } else if (!trim(node.value()).empty()) {
            warn(line_of(node), "text outside <L> is ignored");
        }
    }

    void warn(int line, const std::string& message) {
        if (said_.insert(message).second)
            warnings_.push_back({Severity::Warning, {line, 1}, message});
    }

    int line_of(pugi::xml_node node) { return counter_.line_at(node.offset_debug()); }

    LineCounter counter_;
    BoardList list_;
    Diagnostics warnings_;
    std::set<std::string> said_;
};

}  // namespace

Collection parse_xml_collection(const Source& source) {
    pugi::xml_document document;
    // The text is UTF-8 by now, whatever its declaration says. Spaces are floor, so they are kept.
    const pugi::xml_parse_result parsed =
        document.load_buffer(source.text.data(), source.text.size(),
                             pugi::parse_default | pugi::parse_ws_pcdata, pugi::encoding_utf8);
    if (!parsed) {
        source.fail(
            {LineCounter(source.text).line_at(parsed.offset), 1},
            fmt::format("this is not well-formed XML: {}", lower_case(parsed.description())));
    }
    return XmlCollectionReader(source).read(document);
}

}  // namespace rulewright::sokoban
