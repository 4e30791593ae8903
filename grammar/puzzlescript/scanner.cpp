#include "grammar/puzzlescript/scanner.hpp"

#include <utility>

#include "grammar/puzzlescript/grammar.hpp"

namespace rulewright::puzzlescript {
namespace {

namespace peg = tao::pegtl;

template <class Rule>
struct Action : peg::nothing<Rule> {};

template <TokenKind Kind, class... Rules>
struct Action<grammar::As<Kind, Rules...>> {
    template <class Match>
    static void apply(const Match& match, Scanner::State& state) {
        if (++state.tokens_in_file > max_tokens) {
            state.reporter.stop(
                state.position(match.begin()),
                fmt::format("this goes over the limit of {} words, symbols and rows", max_tokens));
        }
        const bool trimmed = Kind == TokenKind::Text || Kind == TokenKind::Junk;
        const std::string_view text = match.string_view();
        const std::string_view rest(match.end(), match.input().size());
        state.tokens.push_back({
            .kind = Kind,
            .text = trimmed ? trim_spaces(text) : text,
            .at = state.position(match.begin()),
            .after_comment = state.passed_comment,
            .run_on = rest.starts_with('(') || rest.starts_with("->"),
        });
    }
};

template <>
struct Action<grammar::CommentStart> {
    template <class Match>
    static void apply(const Match& match, Scanner::State& state) {
        state.passed_comment = true;
        if (state.comment_depth == 0) state.comment_start = state.position(match.begin());
        if (++state.comment_depth > max_comment_depth) {
            state.reporter.stop(
                state.position(match.begin()),
                fmt::format("comments are nested over the limit of {} deep", max_comment_depth));
        }
    }
};

template <>
struct Action<grammar::CommentEnd> {
    static void apply0(Scanner::State& state) { --state.comment_depth; }
};

template <>
struct Action<grammar::StrayCommentEnd> {
    template <class Match>
    static void apply(const Match& match, Scanner::State& state) {
        state.reporter.warning(state.position(match.begin()), "this \")\" closes no comment");
    }
};

/// Takes what `Rule` matches off the front of `text`.
template <class Rule>
bool consume(std::string_view& text, Scanner::State& state) {
    peg::memory_input<peg::tracking_mode::lazy, peg::eol::lf, const char*> input(
        text.data(), text.data() + text.size(), "");
    if (!peg::parse<Rule, Action>(input, state)) return false;
    text.remove_prefix(text.size() - input.size());
    return true;
}

}  // namespace

Position Scanner::State::position(const char* place) {
    for (; counted_to < place; ++counted_to) {
        if ((*counted_to & 0xC0) != 0x80) ++counted.column;
    }
    return counted;
}

bool Scanner::next_line() {
    while (!unread_.empty()) {
        const std::string_view whole = unread_.substr(0, unread_.find('\n'));
        unread_.remove_prefix(std::min(whole.size() + 1, unread_.size()));
        state_.counted_to = whole.data();
        state_.counted = {state_.counted.line + 1, 1};
        state_.passed_comment = state_.comment_depth > 0;
        line_ = whole;
        consume<grammar::LineStart>(line_, state_);
        follows_comment_ = std::exchange(state_.passed_comment, false);
        start_ = state_.position(whole.data() + (whole.size() - line_.size()));
        if (line_.starts_with(')')) {
            if (!scan(LineForm::Ignored).empty()) {
                state_.reporter.warning(tokens().front().at, "the rest of this line is ignored");
            }
            continue;
        }
        // As in official PuzzleScript, a comment with a space after it makes a blank line.
        if (!line_.empty() || (state_.comment_depth == 0 && !whole.ends_with(')'))) return true;
    }
    if (std::exchange(state_.comment_depth, 0) > 0) {
        state_.reporter.warning(state_.comment_start,
                                "this comment is never closed, so it hides the rest of the file");
    }
    return false;
}

bool Scanner::matches(LineForm form) {
    state_.tokens.clear();
    std::string_view text = line_;
    switch (form) {
        case LineForm::Ignored: return consume<grammar::Ignored>(text, state_);
        case LineForm::Heading: return consume<grammar::Heading>(text, state_);
        case LineForm::Ruler: return consume<grammar::Ruler>(text, state_);
        case LineForm::Setting: return consume<grammar::Setting>(text, state_);
        case LineForm::ObjectNames: return consume<grammar::ObjectNames>(text, state_);
        case LineForm::Colours: return consume<grammar::Colours>(text, state_);
        case LineForm::SpriteRow: return consume<grammar::SpriteRow>(text, state_);
        case LineForm::LegendEntry: return consume<grammar::LegendEntry>(text, state_);
        case LineForm::Words: return consume<grammar::Words>(text, state_);
        case LineForm::Layer: return consume<grammar::Layer>(text, state_);
        case LineForm::Rule: return consume<grammar::Rule>(text, state_);
        case LineForm::RuleWithoutMessage:
            return consume<grammar::RuleWithoutMessage>(text, state_);
        case LineForm::Screen: return consume<grammar::Screen>(text, state_);
    }
    return false;
}

}  // namespace rulewright::puzzlescript
