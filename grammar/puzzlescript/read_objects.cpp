#include <algorithm>

#include "grammar/puzzlescript/extensions.hpp"
#include "grammar/puzzlescript/sections.hpp"

namespace rulewright::puzzlescript {
namespace {

constexpr std::size_t sprite_rows = std::tuple_size_v<decltype(syntax::Object::sprite_at)>;

}  // namespace

void ObjectReader::read(Scanner& scanner, Reporter& reporter) {
    if (scanner.line().empty()) {
        expect_ = Expect::Names;
    } else if (expect_ == Expect::Colours) {
        for (const Token& token : scanner.scan(LineForm::Colours)) {
            objects_.back().colours.push_back(token.word());
        }
        expect_ = Expect::Sprite;
    } else if (expect_ == Expect::Sprite && scanner.matches(LineForm::SpriteRow)) {
        read_sprite_row(scanner.tokens(), reporter);
    } else if (expect_ == Expect::Sprite && !objects_.back().sprite.empty()) {
        reporter.error(scanner.at(), "expected another row of the sprite of {}, not {}",
                       quote(objects_.back().name.text),
                       quote(scanner.scan(LineForm::Ignored)[0].text));
    } else {
        read_names(scanner.scan(LineForm::ObjectNames), reporter);
    }
}

void ObjectReader::read_names(Tokens tokens, Reporter& reporter) {
    if (tokens[0].kind == TokenKind::Junk) {
        reporter.warning(tokens[0].at,
                         "this line is ignored: an object's name is made of letters and digits, "
                         "and its sprite has five rows");
        return;
    }
    objects_.push_back({.name = tokens[0].word()});
    add_aliases(tokens.subspan(1), reporter);
}

void ObjectReader::read_sprite_row(Tokens tokens, Reporter& reporter) {
    syntax::Object& object = objects_.back();
    if (object.sprite.size() < sprite_rows) object.sprite_at[object.sprite.size()] = {tokens[0].at};
    std::string& row = object.sprite.emplace_back();
    for (; !tokens.empty() && tokens[0].kind == TokenKind::Pixel; tokens = tokens.subspan(1)) {
        row += tokens[0].text;
    }
    const bool complete = object.sprite.size() == sprite_rows && row.size() == sprite_rows;
    if (complete) expect_ = Expect::Names;
    if (tokens.empty()) return;
    const Token& extra = tokens[0];
    if (complete) {
        reporter.warning(extra.at, "the sprite ends before {}, which becomes another name for {}",
                         quote(extra.text), quote(object.name.text));
        add_aliases(tokens, reporter);
    } else if (extra.text.find_first_of(".0123456789") == 0) {
        reporter.warning(extra.at, "a sprite is five pixels wide; the rest of this row is ignored");
    } else {
        reporter.error(extra.at, "a sprite is drawn with digits and dots, not {}",
                       quote(extra.text));
    }
}

/// Whatever names this line holds, the next line is read as colours.
void ObjectReader::add_aliases(Tokens tokens, Reporter& reporter) {
    for (const Token& token : tokens) {
        // Official PuzzleScript takes these for names too, so they are no error in themselves.
        const std::string_view prefix = token.text.substr(0, token.text.find(':') + 1);
        if (const auto missing = missing_extension(ExtensionSite::Object, prefix)) {
            reporter.warning(token.at, "{}", *missing);
        }
        objects_.back().aliases.push_back(token.word());
    }
    expect_ = Expect::Colours;
}

}  // namespace rulewright::puzzlescript
