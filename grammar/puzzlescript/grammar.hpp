#pragma once

#include <algorithm>
#include <tao/pegtl.hpp>

#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/puzzlescript/scanner.hpp"

/// The forms that a line can take. A form also matches what is wrong with a line, as `Junk`, so
/// that one mistake does not hide the next. The actions are in scanner.cpp.
namespace rulewright::puzzlescript::grammar {

namespace peg = tao::pegtl;
using peg::at, peg::eof, peg::not_at, peg::not_one, peg::one, peg::opt, peg::plus, peg::seq,
    peg::sor, peg::star;

// Terminals that PEGTL lacks.

/// One character of a class.
template <bool (*Belongs)(char32_t)>
struct Character : peg::success {
    template <class Input>
    static bool match(Input& in) {
        const auto next = peg::internal::peek_utf8::peek(in);
        if (!next || !Belongs(next.data)) return false;
        in.bump_in_this_line(next.size);
        return true;
    }
};

/// One of a list of words, in any case.
template <const auto& Words>
struct Keyword : peg::success {
    template <class Input>
    static bool match(Input& in) {
        const auto same = [](char known, char written) { return known == (written | 0x20); };
        for (const std::string_view word : Words) {
            if (in.size() >= word.size() &&
                std::equal(word.begin(), word.end(), in.current(), same)) {
                in.bump_in_this_line(word.size());
                return true;
            }
        }
        return false;
    }
};

/// Comments nest and run over lines, so the actions count their depth.
struct InComment : peg::success {
    template <peg::apply_mode, peg::rewind_mode, template <class...> class,
              template <class...> class, class Input, class State>
    static bool match(Input& /*in*/, State& state) {
        return state.comment_depth > 0;
    }
};

/// Matches as `Rules` do, and gives a token.
template <TokenKind Kind, class... Rules>
struct As : seq<Rules...> {};

// What lines share.

struct Space : Character<is_space> {};
struct Letter : Character<is_letter> {};
struct CommentStart : one<'('> {};
struct CommentEnd : one<')'> {};
struct StrayCommentEnd : one<')'> {};
struct RestOfComment : star<InComment, sor<CommentStart, CommentEnd, plus<not_one<'(', ')'>>>> {};
struct Comment : seq<CommentStart, RestOfComment> {};
struct Gap : star<sor<Space, Comment, StrayCommentEnd>> {};
struct Symbol : seq<not_at<Space>, not_one<'(', ')'>> {};
struct UpToComment : plus<not_one<'('>> {};

using Word = As<TokenKind::Word, plus<Letter>>;
using Symbols = As<TokenKind::Word, plus<Symbol>>;
using Junk = As<TokenKind::Junk, plus<Symbol>>;
using RestAsJunk = As<TokenKind::Junk, UpToComment>;
using Text = As<TokenKind::Text, UpToComment>;

template <class... Tokens>
struct Spaced : seq<Gap, star<sor<Tokens...>, Gap>> {};

struct LineStart : seq<RestOfComment, star<sor<Space, Comment>>> {};

// The lines.

struct Ignored : Spaced<RestAsJunk> {};
struct Heading : seq<sor<As<TokenKind::Equals, plus<one<'='>>>,
                         As<TokenKind::Word, Keyword<section_names>, not_at<Letter>>>,
                     Ignored> {};
/// Among levels, `=` may be a glyph.
struct Ruler : seq<one<'='>, star<sor<one<'='>, Space>>, eof> {};

struct Setting : seq<sor<seq<Word, star<Space>, opt<Text>>, RestAsJunk>, Ignored> {};

struct ObjectNames : seq<sor<Word, RestAsJunk>, Spaced<Symbols>> {};
struct Colour : sor<Keyword<colour_names>,
                    seq<one<'#'>, sor<peg::rep<6, peg::xdigit>, peg::rep<3, peg::xdigit>>>> {};
/// Colours need no space between them.
struct Colours
    : Spaced<seq<at<plus<Colour>, not_at<Symbol>>, plus<As<TokenKind::Word, Colour>>>, Symbols> {};
using Pixel = As<TokenKind::Pixel, sor<one<'.'>, peg::digit>>;
struct SpriteRow : seq<Pixel, Gap, peg::rep_opt<4, Pixel, Gap>, Spaced<Symbols>> {};

using LegendName = As<TokenKind::Word, plus<not_at<Space>, not_one<'=', '('>>>;
struct LegendEntry
    : seq<opt<LegendName>, Gap, opt<As<TokenKind::Equals, one<'='>>>, Spaced<Word, RestAsJunk>> {};

struct Words : Spaced<Word, Junk> {};
struct Layer
    : Spaced<Word, one<','>, As<TokenKind::Junk, plus<not_at<sor<Letter, one<','>>>, Symbol>>> {};

struct MessageWord : TAO_PEGTL_ISTRING("message") {};
/// A message takes the rest of its line, brackets and all.
template <class After>
struct Message
    : seq<As<TokenKind::Message, MessageWord, After>, As<TokenKind::Text, star<peg::any>>> {};

struct Arrow : peg::string<'-', '>'> {};
struct RuleSymbol : seq<not_at<sor<Space, Arrow>>, not_one<'[', '|', ']', '('>> {};
template <class RuleMessage>
struct RuleWith : seq<opt<As<TokenKind::Plus, one<'+'>>>,
                      star<sor<Space, seq<Comment, Gap>, As<TokenKind::Open, one<'['>>,
                               As<TokenKind::Bar, one<'|'>>, As<TokenKind::Close, one<']'>>,
                               As<TokenKind::Arrow, Arrow>, RuleMessage,
                               As<TokenKind::Word, plus<RuleSymbol>>>>> {};
struct Rule : RuleWith<Message<not_at<RuleSymbol>>> {};
struct RuleWithoutMessage : RuleWith<peg::failure> {};

struct Screen : sor<Message<peg::success>, seq<Text, Ignored>> {};

}  // namespace rulewright::puzzlescript::grammar
