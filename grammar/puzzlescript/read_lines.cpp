// The sections in which each line stands alone.

#include <algorithm>
#include <utility>

#include "grammar/puzzlescript/extensions.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/puzzlescript/sections.hpp"
#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

/// The tokens before the line's first comment. Official PuzzleScript drops the others silently.
Tokens before_comment(Tokens tokens, Reporter& reporter) {
    const auto rest = std::ranges::find(tokens, true, &Token::after_comment);
    if (rest != tokens.end()) reporter.warning(rest->at, "what follows a comment here is ignored");
    return {tokens.begin(), rest};
}

/// How the members of `A or B or C` are joined. Nothing if the entry is to be dropped.
std::optional<syntax::LegendKind> read_joins(Tokens tokens, Reporter& reporter) {
    if (tokens.size() == 1) return syntax::LegendKind::Synonym;
    const std::string first = lower_case(tokens[1].text);
    bool uniform = true;
    for (std::size_t i = 1; i < tokens.size(); i += 2) {
        const std::string join = lower_case(tokens[i].text);
        if (join != "and" && join != "or") {
            reporter.error(tokens[i].at, R"(expected "and" or "or" before {})",
                           quote(tokens[i].text));
        } else if (join != first) {
            reporter.error(tokens[i].at, R"(one legend entry cannot use both "and" and "or")");
        } else if (i + 1 == tokens.size()) {
            reporter.error(tokens[i].at, "expected a name after {}", quote(join));
        }
        uniform = uniform && join == first;
    }
    if (tokens.size() % 2 == 0) return std::nullopt;
    if (first == "and") return syntax::LegendKind::Aggregate;
    if (first == "or" && uniform) return syntax::LegendKind::Property;
    return std::nullopt;
}

syntax::Quantifier read_quantifier(const Token& token, Reporter& reporter) {
    const std::string word = lower_case(token.text);
    if (word == "all") return syntax::Quantifier::All;
    if (word == "no") return syntax::Quantifier::No;
    if (word != "some" && word != "any") {
        reporter.error(token.at, R"(a win condition starts with "all", "some" or "no", not {})",
                       quote(token.text));
    }
    return syntax::Quantifier::Some;
}

}  // namespace

std::optional<syntax::Setting> read_setting(Scanner& scanner, Reporter& reporter) {
    const Tokens tokens = before_comment(scanner.scan(LineForm::Setting), reporter);
    if (tokens[0].kind == TokenKind::Junk) {
        reporter.error(tokens[0].at,
                       "expected a setting such as \"title\", or the OBJECTS section");
        return std::nullopt;
    }
    return syntax::Setting{{lower_case(tokens[0].text), {tokens[0].at}},
                           std::string(tokens.size() > 1 ? tokens[1].text : "")};
}

std::optional<syntax::LegendEntry> read_legend_entry(Scanner& scanner, Reporter& reporter) {
    const Tokens tokens = scanner.scan(LineForm::LegendEntry);
    const Token& name = tokens[0];
    if (tokens.size() < 2 || tokens[1].kind != TokenKind::Equals) {
        const std::string heading =
            tokens.size() == 1 ? did_you_mean(name.text, as_strings(section_names)) : "";
        reporter.error(tokens.size() < 2 ? name.at : tokens[1].at, "expected \"=\" after {}{}",
                       quote(name.text), heading);
        return std::nullopt;
    }
    const auto junk = std::ranges::find(tokens, TokenKind::Junk, &Token::kind);
    const Tokens definition(tokens.begin() + 2, junk);
    if (junk != tokens.end()) {
        reporter.error(junk->at, "only names made of letters and digits can follow \"=\", not {}",
                       quote(junk->text));
    } else if (definition.empty()) {
        reporter.error(tokens[1].at, "expected a name after \"=\"");
    }
    const auto kind = definition.empty() ? std::nullopt : read_joins(definition, reporter);
    if (!kind) return std::nullopt;
    syntax::LegendEntry entry{name.word(), *kind};
    for (std::size_t i = 0; i < definition.size(); i += 2) {
        entry.members.push_back(definition[i].word());
    }
    return entry;
}

std::optional<syntax::Sound> read_sound(Scanner& scanner, Reporter& reporter) {
    const Tokens tokens = scanner.scan(LineForm::Words);
    if (tokens[0].kind == TokenKind::Junk) {
        reporter.warning(tokens[0].at, "this line is ignored: it names no event and no object");
        return std::nullopt;
    }
    syntax::Sound sound;
    for (const Token& token : tokens) sound.words.push_back(token.word());
    return sound;
}

std::optional<syntax::Layer> read_layer(Scanner& scanner, Reporter& reporter) {
    syntax::Layer layer;
    for (const Token& token : scanner.scan(LineForm::Layer)) {
        if (token.kind == TokenKind::Word) {
            layer.members.push_back(token.word());
        } else if (auto missing =
                       missing_extension(ExtensionSite::Layer, token.text.substr(0, 2))) {
            reporter.error(token.at, "{}", *missing);
        } else {
            reporter.error(token.at, "a layer holds only names and commas, not {}",
                           quote(token.text));
        }
    }
    if (layer.members.empty()) return std::nullopt;
    return layer;
}

std::optional<syntax::WinCondition> read_win_condition(Scanner& scanner, Reporter& reporter) {
    const Tokens tokens = before_comment(scanner.scan(LineForm::Words), reporter);
    if (scanner.follows_comment()) {
        reporter.error(scanner.at(), "a win condition cannot follow a comment on the same line");
        return std::nullopt;
    }
    if (tokens.size() == 1) {
        reporter.error(scanner.at(), R"(expected a win condition such as "all Target on Crate"{})",
                       did_you_mean(tokens[0].text, as_strings(section_names)));
        return std::nullopt;
    }
    syntax::WinCondition condition{read_quantifier(tokens[0], reporter), tokens[1].word()};
    if (tokens.size() > 2 && lower_case(tokens[2].text) != "on") {
        reporter.error(tokens[2].at, "expected \"on\", not {}", quote(tokens[2].text));
    } else if (tokens.size() == 3) {
        reporter.warning(tokens[2].at, "no name follows \"on\", so it is ignored");
    }
    if (tokens.size() == 4) condition.place = tokens[3].word();
    if (tokens.size() > 4) {
        reporter.error(tokens[4].at, "the win condition should end before {}",
                       quote(tokens[4].text));
    }
    return condition;
}

void ScreenReader::read(Scanner& scanner, Reporter& reporter) {
    if (scanner.line().empty()) {
        in_level_ = false;
        return;
    }
    if (scanner.matches(LineForm::Ruler)) return;
    const Tokens tokens = before_comment(scanner.scan(LineForm::Screen), reporter);
    if (tokens[0].kind == TokenKind::Message) {
        screens_.emplace_back(syntax::Message{tokens[1].word()});
        in_level_ = false;
        return;
    }
    if (!std::exchange(in_level_, true)) screens_.emplace_back(syntax::Level{});
    std::get<syntax::Level>(screens_.back()).rows.push_back(tokens[0].word());
}

}  // namespace rulewright::puzzlescript
