#pragma once

#include <tao/pegtl.hpp>

/// What the rows of a board are written with.
namespace rulewright::sokoban {

namespace peg = tao::pegtl;

// Boards copied from web pages have no-break spaces.
struct FloorCell : peg::sor<peg::one<' ', '-', '_'>, peg::utf8::one<0xA0>> {};
struct PieceCell : peg::one<'.', '$', '*', '@', '+'> {};
struct LetterCell : peg::one<'p', 'P', 'b', 'B'> {};
struct WallCell : peg::one<'#'> {};
struct Count : peg::plus<peg::digit> {};
struct GroupStart : peg::one<'('> {};
struct GroupEnd : peg::one<')'> {};
struct RowBreak : peg::one<'|'> {};
struct Token
    : peg::sor<FloorCell, PieceCell, LetterCell, WallCell, Count, GroupStart, GroupEnd, RowBreak> {
};

}  // namespace rulewright::sokoban
