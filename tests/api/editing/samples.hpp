#pragma once

#include <algorithm>

#include "api/editing/draft.hpp"
#include "grammar/text.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

/// Our game of crates, up to its first level.
inline std::string crate_rules() {
    const std::string text = read_source(project_path("games/crates.txt")).text;
    return text.substr(0, text.find("message Push"));
}

inline std::shared_ptr<const api::Draft> draft_of(const std::string& text) {
    return std::make_shared<const api::Draft>("game.txt", api::GameText{text});
}

/// The rows are separated by spaces.
inline std::shared_ptr<const api::Draft> crate_level(std::string rows) {
    std::ranges::replace(rows, ' ', '\n');
    return draft_of(crate_rules() + rows + '\n');
}

inline Layout painted(const api::Draft& draft, std::size_t level, Point at, Glyph glyph) {
    Layout layout = draft.grid().layout(draft.level(level));
    layout.glyphs[index(layout.size.cell(at))] = glyph;
    return layout;
}

inline std::string with_replaced(std::string text, std::string_view old, std::string_view now) {
    return text.replace(text.find(old), old.size(), now);
}

}  // namespace rulewright::testing
