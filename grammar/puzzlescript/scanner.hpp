#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "grammar/puzzlescript/reporter.hpp"
#include "grammar/puzzlescript/syntax.hpp"

namespace rulewright::puzzlescript {

inline constexpr int max_comment_depth = 1000;
inline constexpr std::size_t max_tokens = 1'000'000;

enum class TokenKind { Word, Text, Junk, Equals, Pixel, Plus, Open, Bar, Close, Arrow, Message };

struct Token {
    TokenKind kind = TokenKind::Junk;
    std::string_view text;
    Position at;
    /// A comment stands between this token and the line's first.
    bool after_comment = false;
    /// A comment or an arrow starts at the very next character.
    bool run_on = false;

    [[nodiscard]] syntax::Word word() const { return {std::string(text), {at}}; }
};

using Tokens = std::span<const Token>;

/// The productions of grammar.hpp.
enum class LineForm {
    Ignored,
    Heading,
    Ruler,
    Setting,
    ObjectNames,
    Colours,
    SpriteRow,
    LegendEntry,
    Words,
    Layer,
    Rule,
    RuleWithoutMessage,
    Screen,
};

/// Goes through a text line by line, leaving out comments. What a line means depends on the
/// lines before it, so the caller says which form to read it in.
class Scanner {
public:
    /// What the grammar's actions work on.
    struct State {
        Reporter& reporter;
        std::vector<Token> tokens;
        std::size_t tokens_in_file = 0;
        int comment_depth = 0;
        Position comment_start;
        bool passed_comment = false;
        /// Columns are counted on from the last place asked for.
        const char* counted_to = nullptr;
        Position counted;

        Position position(const char* place);
    };

    Scanner(std::string_view text, Reporter& reporter) : unread_(text), state_{reporter} {}

    /// Moves to the next line that is blank or has more than comments. False at the end.
    bool next_line();

    /// From the line's first token on. Empty for a blank line.
    [[nodiscard]] std::string_view line() const { return line_; }
    [[nodiscard]] Position at() const { return start_; }
    [[nodiscard]] bool follows_comment() const { return follows_comment_; }

    /// Reads the line, if it has this form. Only headings, rulers and sprite rows can fail.
    bool matches(LineForm form);
    [[nodiscard]] Tokens tokens() const { return state_.tokens; }

    Tokens scan(LineForm form) {
        matches(form);
        return tokens();
    }

private:
    std::string_view unread_;
    std::string_view line_;
    Position start_;
    bool follows_comment_ = false;
    State state_;
};

}  // namespace rulewright::puzzlescript
