#pragma once

#include <string_view>

#include "grammar/diagnostic.hpp"
#include "grammar/puzzlescript/syntax.hpp"

namespace rulewright::puzzlescript {

/// Reads as much as it can, adding to `diagnostics` for the rest. Names are the compiler's job.
/// Each of these throws `InputError` past a limit: on words, errors or the nesting of comments.
[[nodiscard]] syntax::Tree parse(std::string_view text, Diagnostics& diagnostics);

/// Reads lines as they stand in a RULES section.
[[nodiscard]] std::vector<syntax::Statement> parse_rules(std::string_view text,
                                                         Diagnostics& diagnostics);

/// Reads lines as they stand in a LEVELS section.
[[nodiscard]] std::vector<syntax::Screen> parse_screens(std::string_view text,
                                                        Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript
