#pragma once

#include <string>

#include "interpreter/load.hpp"

namespace rulewright::testing {

/// A small VGDL game in a few strings, with `;` between lines and `/` between rows. Each of the
/// sprites `a` to `f` that it declares stands in levels for itself, beside `w`, `A` and blanks.
struct VgdlSketch {
    std::string sprites;
    std::string interactions;
    std::string level;
    std::string terminations;
    std::string mapping;

    [[nodiscard]] std::string text() const {
        std::string letters;
        for (const char letter : std::string("abcdef")) {
            const std::string line = std::string(1, letter) + " >";
            if ((' ' + sprites).find(' ' + line) != std::string::npos ||
                sprites.find(';' + line) != std::string::npos) {
                letters += line + ' ' + letter + ';';
            }
        }
        return "BasicGame\n" + section("SpriteSet", sprites) +
               section("InteractionSet", interactions) + section("TerminationSet", terminations) +
               section("LevelMapping", letters + mapping);
    }

    [[nodiscard]] Loaded load() const {
        std::string rows = level;
        for (char& letter : rows) letter = letter == '/' ? '\n' : letter == '.' ? ' ' : letter;
        return rulewright::load({"game.txt", text()}, {.levels = {{"level.txt", rows}}});
    }

    /// Throws `InputError`.
    [[nodiscard]] std::shared_ptr<const Game> game() const {
        Loaded loaded = load();
        if (!loaded.game) throw InputError(std::move(loaded.diagnostics));
        return loaded.game;
    }

private:
    static std::string section(const std::string& name, const std::string& lines) {
        std::string text = "  " + name + "\n    ";
        for (const char letter : lines) text += letter == ';' ? "\n    " : std::string(1, letter);
        return text + '\n';
    }
};

}  // namespace rulewright::testing
