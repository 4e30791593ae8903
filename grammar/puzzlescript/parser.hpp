#pragma once

// The PuzzleScript parser: turns a file's text into the tree of syntax.hpp.
//
// The language is made of lines, and what a line means depends on its section and on the lines
// before it. So there is a grammar for each form of line rather than one for the file:
// 1. parser.cpp follows the headings, and hands each line to its section's reader (sections.hpp).
// 2. The reader asks the scanner for the line's tokens in the form that it expects (scanner.hpp,
//    grammar.hpp), and builds a node from them.
// 3. A mistake goes to the reporter (reporter.hpp), and reading continues as it would in official
//    PuzzleScript.
//
// printer.hpp turns a tree back into text, and revise.hpp edits the author's own text to match a
// changed tree.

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
