#pragma once

#include <algorithm>

#include "interpreter/load.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

inline std::shared_ptr<const Game> own_game(const std::string& name) {
    return load_game(project_path("games/" + name));
}

/// `|` parts the rows.
inline Layout layout_of(const std::string& rows) {
    Layout layout{{static_cast<int>(std::min(rows.find('|'), rows.size())),
                   static_cast<int>(std::ranges::count(rows, '|')) + 1}};
    std::ranges::copy_if(rows, std::back_inserter(layout.glyphs), [](char c) { return c != '|'; });
    return layout;
}

}  // namespace rulewright::testing
