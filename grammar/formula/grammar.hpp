#pragma once

#include <tao/pegtl.hpp>

#include "grammar/formula/syntax.hpp"

/// Nothing here recurses: the parser's actions sort out brackets and precedence.
namespace rulewright::formula::grammar {

using namespace tao::pegtl;

struct Blanks : star<space> {};
struct NameLetter : sor<identifier_other, utf8::range<0xA1, 0x10FFFF>> {};

template <class Rule>
struct Token : seq<Rule, Blanks> {};
template <class Letters>
struct Word : seq<Letters, not_at<NameLetter>> {};
template <char... Letters>
struct Symbol : Token<string<Letters...>> {};

enum class Wanted {
    Operand,
    Operator,
    Relation,
    Term,
    Name,
    Number,
    Open,
    Close,
    Comma,
    On,
    Quote
};

/// Its action reports the error.
template <Wanted>
struct Missing : success {};
template <class Rule, Wanted What>
struct Need : sor<Rule, Missing<What>> {};

struct Open : Need<Symbol<'('>, Wanted::Open> {};
struct Close : Need<Symbol<')'>, Wanted::Close> {};

// Objects and their counts.
struct BareName : seq<not_at<digit>, not_at<Word<one<'U', 'W', 'R', 'V', 'M'>>>, plus<NameLetter>> {
};
struct QuotedName : seq<one<'"'>, star<not_one<'"', '\n'>>, Need<one<'"'>, Wanted::Quote>> {};
struct Subject : sor<BareName, QuotedName> {};
struct Place : sor<BareName, QuotedName> {};
struct Column : plus<digit> {};
struct Row : plus<digit> {};
struct On : seq<Token<Word<TAO_PEGTL_STRING("on")>>, Need<Token<Place>, Wanted::Name>> {};
struct At : seq<Token<Word<TAO_PEGTL_STRING("at")>>, Open, Need<Token<Column>, Wanted::Number>,
                Need<Symbol<','>, Wanted::Comma>, Need<Token<Row>, Wanted::Number>, Close> {};
struct Thing : seq<Token<Subject>, opt<sor<On, At>>> {};
struct Counted
    : seq<Token<TAO_PEGTL_STRING("count")>, Symbol<'('>, Need<Thing, Wanted::Name>, Close> {};

// Sums and comparisons.
struct Factor : seq<plus<digit>, opt<one<'.'>, plus<digit>>, opt<one<'%'>>> {};
struct Quantity : sor<Counted, Thing> {};
struct Product : sor<seq<Token<Factor>, opt<Symbol<'*'>, Need<Quantity, Wanted::Name>>>,
                     seq<Quantity, opt<Symbol<'*'>, Need<Token<Factor>, Wanted::Number>>>> {};
struct Minus : seq<one<'-'>, not_at<one<'>'>>> {};
struct FirstTerm : sor<seq<Token<Minus>, Need<Product, Wanted::Term>>, Product> {};
struct LaterTerm : seq<sor<Symbol<'+'>, Token<Minus>>, Need<Product, Wanted::Term>> {};
struct Sum : seq<FirstTerm, star<LaterTerm>> {};

template <Relation, class Spelling>
struct Relate : Spelling {};
struct AnyRelation
    : sor<Relate<Relation::AtMost, string<'<', '='>>, Relate<Relation::AtLeast, string<'>', '='>>,
          Relate<Relation::Unequal, string<'!', '='>>,
          Relate<Relation::Equal, rep_min_max<1, 2, one<'='>>>,
          Relate<Relation::Less, seq<one<'<'>, not_at<opt<one<'-'>>, one<'>'>>>>,
          Relate<Relation::Greater, one<'>'>>> {};
struct Compared : seq<Sum, Need<Token<AnyRelation>, Wanted::Relation>, Need<Sum, Wanted::Term>> {};

// Atoms.
template <Kind, class Letters>
struct Constant : Word<Letters> {};
struct RuleNumber : plus<digit> {};
struct LineWord : Word<TAO_PEGTL_STRING("line")> {};
struct Fired : seq<Token<Word<TAO_PEGTL_STRING("fired")>>, Open, opt<Token<LineWord>>,
                   Need<Token<RuleNumber>, Wanted::Number>, Close> {};
struct AllOn : seq<Token<Word<TAO_PEGTL_STRING("all")>>, Need<Token<Subject>, Wanted::Name>,
                   Need<On, Wanted::On>> {};
struct NoThing : seq<Token<Word<TAO_PEGTL_STRING("no")>>, Need<Thing, Wanted::Name>> {};
struct SomeThing
    : sor<seq<Token<Word<TAO_PEGTL_STRING("some")>>, Need<Thing, Wanted::Name>>, Quantity> {};
struct AnyConstant : sor<Constant<Kind::True, TAO_PEGTL_STRING("true")>,
                         Constant<Kind::False, TAO_PEGTL_STRING("false")>,
                         Constant<Kind::Win, TAO_PEGTL_STRING("win")>,
                         Constant<Kind::Lose, TAO_PEGTL_STRING("lose")>> {};
/// Actions cannot be taken back, so a comparison is told from a lone count by looking ahead.
struct ComparisonAhead
    : at<sor<digit, Minus, seq<Quantity, sor<one<'*', '+', '/'>, Minus, AnyRelation>>>> {};
struct Atom
    : sor<Token<AnyConstant>, Fired, AllOn, NoThing, seq<ComparisonAhead, Compared>, SomeThing> {};

// Operators.
template <Kind, class Spelling>
struct Prefix : Spelling {};
template <Kind, class Spelling>
struct Infix : Spelling {};
struct LetterPrefixes
    : seq<at<Word<plus<one<'G', 'F', 'X'>>>>,
          plus<sor<Prefix<Kind::Always, one<'G'>>, Prefix<Kind::Eventually, one<'F'>>,
                   Prefix<Kind::Next, one<'X'>>>>> {};
struct AnyPrefix : sor<LetterPrefixes, Prefix<Kind::Always, string<'[', ']'>>,
                       Prefix<Kind::Eventually, string<'<', '>'>>,
                       Prefix<Kind::Not, sor<one<'!'>, Word<TAO_PEGTL_STRING("not")>>>> {};
struct AnyInfix
    : sor<Infix<Kind::And, sor<rep_min_max<1, 2, one<'&'>>, Word<TAO_PEGTL_STRING("and")>>>,
          Infix<Kind::Or, sor<rep_min_max<1, 2, one<'|'>>, Word<TAO_PEGTL_STRING("or")>>>,
          Infix<Kind::Implies, string<'-', '>'>>, Infix<Kind::Equivalent, string<'<', '-', '>'>>,
          Infix<Kind::Until, Word<one<'U'>>>, Infix<Kind::WeakUntil, Word<one<'W'>>>,
          Infix<Kind::Release, Word<one<'R', 'V'>>>, Infix<Kind::StrongRelease, Word<one<'M'>>>> {};

struct OpenGroup : one<'('> {};
struct CloseGroup : one<')'> {};
struct Operand : seq<star<Token<sor<AnyPrefix, OpenGroup>>>, Need<Atom, Wanted::Operand>,
                     star<Token<CloseGroup>>> {};
struct Whole : seq<Blanks, Operand, star<Token<AnyInfix>, Operand>, Need<eof, Wanted::Operator>> {};

}  // namespace rulewright::formula::grammar
