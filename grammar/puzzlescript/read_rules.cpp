#include <algorithm>
#include <utility>

#include "grammar/puzzlescript/extensions.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/puzzlescript/sections.hpp"
#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

using syntax::Modifier;

constexpr std::array<std::string_view, 12> opening_words{
    "late",  "rigid",      "random",   "up",         "down",      "left",
    "right", "horizontal", "vertical", "orthogonal", "startloop", "endloop"};

/// Official PuzzleScript checks even the words that it then ignores. The compiler never sees these.
void check_ignored_words(Tokens tokens, Reporter& reporter, const DeclaredNames* declared) {
    const auto unknown = std::ranges::find_if(tokens, [&](const Token& token) {
        const std::string word = lower_case(token.text);
        return token.kind == TokenKind::Word && !find_keyword(modifier_names, word) &&
               !find_command(word) && word != "..." && word != "rigid" && word != "+" &&
               declared != nullptr && !declared->contains(word);
    });
    if (unknown == tokens.end()) return;
    reporter.error(unknown->at, "{} is not a name or a keyword", quote(unknown->text));
}

/// Builds one rule from its tokens. Official PuzzleScript lets many slips pass with a warning,
/// and published games have them, so the same ones are only warnings here.
class RuleReader {
public:
    RuleReader(Reporter& reporter, const DeclaredNames* declared)
        : reporter_(reporter), declared_(declared) {}

    std::optional<syntax::Rule> read(Tokens tokens) {
        rule_.at = {tokens[0].at};
        const auto body = std::ranges::find(tokens, TokenKind::Open, &Token::kind);
        for (const Token& token : Tokens(tokens.begin(), body)) read_opening(token);
        if (body == tokens.end()) {
            if (!complained_)
                reporter_.error(rule_.at, "a rule needs a pattern in square brackets");
            return std::nullopt;
        }
        for (const Token& token : Tokens(body, tokens.end())) {
            if (read_body(token)) continue;
            check_ignored_words({body, tokens.end()}, reporter_, declared_);
            return std::nullopt;
        }
        if (in_bracket_) {
            reporter_.warning(opened_->at, "this \"[\" is never closed");
            check_ignored_words({opened_, tokens.data() + tokens.size()}, reporter_, declared_);
        }
        if (std::ranges::find(tokens, TokenKind::Arrow, &Token::kind) == tokens.end()) {
            reporter_.error(rule_.at, "this rule has no \"->\"");
            if (rule_.commands.empty()) return std::nullopt;
        }
        return std::move(rule_);
    }

private:
    [[nodiscard]] bool is_declared(std::string_view word) const {
        return declared_ != nullptr && declared_->contains(word);
    }

    void read_opening(const Token& token) {
        const std::string word = lower_case(token.text);
        const Modifier modifier =
            find_keyword<Modifier>(modifier_names, word).value_or(Modifier::None);
        if (token.kind == TokenKind::Plus) {
            rule_.joins_group = true;
        } else if (word == "late") {
            rule_.late = true;
        } else if (word == "rigid") {
            rule_.rigid = true;
        } else if (word == "random") {
            rule_.random = true;
        } else if (is_compass(modifier)) {
            rule_.directions.push_back(modifier);
        } else if (!std::exchange(complained_, true)) {
            reporter_.error(token.at, "{}", bad_opening(token.text, word, modifier));
        }
        if (word == "+") rule_.joins_group = true;
    }

    static std::string bad_opening(std::string_view text, std::string_view word,
                                   Modifier modifier) {
        if (word == "+") return "\"+\" goes once, at the very start of a rule";
        if (word == "startloop" || word == "endloop") return quote(text) + " needs its own line";
        if (is_relative(modifier)) {
            return fmt::format(
                "{} has no meaning outside a cell; use up, down, left, right, "
                "horizontal or vertical",
                quote(text));
        }
        if (auto missing = missing_extension(ExtensionSite::Rule, text)) return *missing;
        std::vector<std::string> known = as_strings(opening_words);
        known.emplace_back("winconditions");
        return fmt::format("expected \"[\" or a direction at the start of a rule, not {}{}",
                           quote(text), did_you_mean(word, known));
    }

    /// Returns false if the rule has to be dropped.
    bool read_body(const Token& token) {
        switch (token.kind) {
            case TokenKind::Open: open(token); break;
            case TokenKind::Close: return close(token);
            case TokenKind::Arrow: return arrow(token);
            case TokenKind::Bar:
                if (in_bracket_) {
                    end_cell(token);
                } else {
                    reporter_.warning(token.at, "a \"|\" outside brackets is ignored");
                }
                break;
            case TokenKind::Message: command(token, syntax::CommandKind::Message); break;
            case TokenKind::Text: rule_.commands.back().text = token.text; break;
            default: word(token); break;
        }
        return true;
    }

    void open(const Token& token) {
        if (modifier_ != Modifier::None || cell_ != syntax::Cell{}) {
            reporter_.error(token.at, "the bracket before this one is not closed");
        } else if (depth_ > 0) {
            reporter_.warning(token.at, "the bracket before this one is not closed");
        }
        if (past_arrow_ && !rule_.commands.empty()) {
            reporter_.warning(rule_.commands.back().at, "commands belong at the end of the rule");
        }
        ++depth_;
        in_bracket_ = true;
        opened_ = &token;
        cell_ = {};
        modifier_ = Modifier::None;
    }

    bool close(const Token& token) {
        if (--depth_ < 0) {
            reporter_.warning(token.at, "this \"]\" closes nothing, so the rule is ignored");
            return false;
        }
        end_cell(token);
        (past_arrow_ ? rule_.right : rule_.left).push_back(std::exchange(bracket_, {}));
        in_bracket_ = false;
        return true;
    }

    void end_cell(const Token& token) {
        if (modifier_ == Modifier::None) {
            bracket_.push_back(std::exchange(cell_, {}));
        } else {
            reporter_.error(token.at, "expected an object after {}", quote(spelling(modifier_)));
        }
    }

    bool arrow(const Token& token) {
        if (in_bracket_) {
            reporter_.warning(token.at, "a \"->\" inside brackets is ignored; is a \"]\" missing?");
        } else if (std::exchange(past_arrow_, true)) {
            reporter_.error(token.at, "a rule has only one \"->\"");
            return false;
        }
        return true;
    }

    void command(const Token& token, syntax::CommandKind kind) {
        if (!past_arrow_) {
            reporter_.error(token.at, "the command {} belongs after the \"->\"", quote(token.text));
        } else if (in_bracket_) {
            reporter_.warning(token.at, "commands belong at the end of the rule");
        }
        const bool is_sound = kind == syntax::CommandKind::Sound;
        rule_.commands.push_back({kind, is_sound ? lower_case(token.text) : "", {token.at}});
    }

    void word(const Token& token) {
        const std::string word = lower_case(token.text);
        const auto modifier = find_keyword<Modifier>(modifier_names, word);
        const bool is_name = is_declared(word) || (in_bracket_ && declared_ == nullptr);
        if (const auto kind = find_command(word); kind && !is_name) {
            command(token, *kind);
        } else if (!in_bracket_) {
            stray_word(token, modifier || is_name || word == "...");
        } else if (modifier && modifier_ != Modifier::None) {
            reporter_.error(token.at, "{} follows {}, but an object takes only one such word",
                            quote(word), quote(spelling(modifier_)));
        } else if (modifier) {
            modifier_ = *modifier;
        } else if (word != "...") {
            cell_.terms.push_back({std::exchange(modifier_, Modifier::None), token.word()});
        } else if (std::exchange(cell_.ellipsis, true) || modifier_ != Modifier::None) {
            reporter_.error(token.at, "\"...\" needs a cell to itself");
        }
    }

    void stray_word(const Token& token, bool known) {
        if (known) {
            reporter_.warning(token.at, "{} is ignored outside brackets", quote(token.text));
        } else if (const auto missing = missing_extension(ExtensionSite::Rule, token.text)) {
            reporter_.error(token.at, "{}", *missing);
        } else if (find_keyword(opening_words, lower_case(token.text))) {
            reporter_.error(token.at, "{} belongs before the first bracket", quote(token.text));
        } else {
            reporter_.error(token.at, "{} is not a command{}", quote(token.text),
                            did_you_mean(token.text, as_strings(command_names)));
        }
    }

    Reporter& reporter_;
    const DeclaredNames* declared_;
    syntax::Rule rule_;
    syntax::Bracket bracket_;
    syntax::Cell cell_;
    /// A modifier that has been read, and whose object is still to come.
    Modifier modifier_ = Modifier::None;
    const Token* opened_ = nullptr;
    int depth_ = 0;
    bool in_bracket_ = false;
    bool past_arrow_ = false;
    bool complained_ = false;
};

}  // namespace

std::optional<syntax::Statement> read_statement(Scanner& scanner, Reporter& reporter,
                                                const DeclaredNames* declared) {
    const bool message_is_name = declared != nullptr && declared->contains("message");
    const Tokens all =
        scanner.scan(message_is_name ? LineForm::RuleWithoutMessage : LineForm::Rule);
    const Tokens tokens(all.begin(), std::ranges::find(all, true, &Token::after_comment));
    if (scanner.follows_comment()) {
        reporter.error(scanner.at(), "a rule cannot follow a comment on the same line");
    }
    const bool has_arrow =
        std::ranges::find(tokens, TokenKind::Arrow, &Token::kind) != tokens.end();
    const std::string alone = tokens.size() == 1 ? lower_case(tokens[0].text) : "";
    const bool marks_loop = alone == "startloop" || alone == "endloop";
    if (!has_arrow && scanner.line().find('(') != std::string_view::npos) {
        reporter.error(scanner.at(), "{}",
                       marks_loop ? quote(alone) + " cannot share its line with a comment"
                                  : "this rule has no \"->\" before its comment, which ends it");
        return std::nullopt;
    }
    if (marks_loop) return syntax::LoopMark{alone == "startloop", {scanner.at()}};
    const auto glued = std::ranges::find_if(tokens, [](const Token& token) {
        return token.run_on && (token.kind == TokenKind::Word || token.kind == TokenKind::Message);
    });
    if (glued != tokens.end()) {
        reporter.error(glued->at, "put a space after {}", quote(glued->text));
    }
    if (tokens.size() < all.size()) {
        reporter.warning(all[tokens.size()].at,
                         "a comment ends a rule, so what follows it is ignored");
        check_ignored_words(all.subspan(tokens.size()), reporter, declared);
    }
    return RuleReader(reporter, declared).read(tokens);
}

}  // namespace rulewright::puzzlescript
