#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grammar/puzzlescript/syntax.hpp"

namespace rulewright::puzzlescript {

/// One cell of a level's row.
struct WrittenGlyph {
    char32_t glyph = 0;
    /// Where it starts in the row and how long it is, in code points.
    std::size_t start = 0;
    std::size_t length = 1;
};

/// A level holds one code point for each cell, but what looks like one character may be several:
/// a heart with its emoji selector, a flag, a thumb with a skin tone. Each such name of a game gets
/// a stand-in from Unicode's private use planes, which rows may also hold as it is.
class Glyphs {
public:
    explicit Glyphs(const syntax::Tree& tree);

    /// The glyph for a name in lower case, if the name is one character.
    [[nodiscard]] std::optional<char32_t> glyph_of(const std::string& name) const;

    /// Splits a row in lower case into cells.
    [[nodiscard]] std::vector<WrittenGlyph> split(const std::u32string& row) const;

    /// The row with each stand-in replaced by what it stands for.
    [[nodiscard]] std::string spelt_out(const std::string& row) const;

private:
    void add(const std::string& name);
    [[nodiscard]] std::optional<char32_t> whole_glyph(const std::u32string& character) const;

    /// Every name of one character, with its glyph.
    std::map<std::u32string, char32_t> glyphs_;
    /// The same without the selectors of emoji or text style, which editors add and drop freely.
    std::map<std::u32string, char32_t> unstyled_;
    std::map<char32_t, std::u32string> names_;
};

/// Replaces the stand-ins in a tree's levels, so that it prints as a person would write it.
void spell_out_glyphs(syntax::Tree& tree);

}  // namespace rulewright::puzzlescript
