#pragma once

#include <set>
#include <string>

#include "evolve/script/context.hpp"

namespace rulewright::evolve {

/// An identifier as words: `Snowman_base` gives "Snowman Base", and `AnyRedBlock2` "Red Block".
[[nodiscard]] std::string plain_name(std::string_view identifier);

/// A name for the design that is not yet taken, such as "Crate Tug" or "Crates with Portals".
[[nodiscard]] std::string title_for(const Design& design, const DesignContext& context,
                                    const std::set<std::string>& taken);

}  // namespace rulewright::evolve
