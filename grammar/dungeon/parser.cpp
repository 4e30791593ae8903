#include "grammar/dungeon/parser.hpp"

#include <fmt/format.h>

#include "grammar/dungeon/xml.hpp"

namespace rulewright::dungeon {

Dungeon parse_dungeon(const Source& source, Diagnostics& warnings) {
    const XmlFile file(source);
    const std::string_view root = file.root().name();
    if (root == "pnml" || file.root().child("pnml")) return {read_pnml(file, warnings)};
    if (root != "map") {
        file.fail(file.root(),
                  fmt::format("a dungeon starts with <map> or <pnml>, not with <{}>", root));
    }
    Map map = read_map(file, warnings);
    return {net_of(map), std::move(map)};
}

}  // namespace rulewright::dungeon
