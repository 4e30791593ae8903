#pragma once

#include <optional>

#include "grammar/dungeon/net.hpp"
#include "grammar/source.hpp"

namespace rulewright::dungeon {

struct Dungeon {
    /// A net from PNML has a goal only if we wrote the file.
    Net net;
    /// Empty for a net from PNML.
    std::optional<Map> map;
};

/// Reads an XML map or PNML. Throws `InputError`.
[[nodiscard]] Dungeon parse_dungeon(const Source& source, Diagnostics& warnings);

}  // namespace rulewright::dungeon
