#include "grammar/puzzlescript/glyphs.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

constexpr char32_t first_stand_in = 0xF0000;
constexpr char32_t stand_in_count = 0xFFFE;

/// Where the character that starts at `start` ends, by Unicode's rules for grapheme clusters.
std::size_t end_of_character(const std::u32string& text, std::size_t start) {
    // Nothing below the first combining mark joins what is before it.
    constexpr char32_t first_joiner = 0x300;
    std::size_t end = start + 1;
    if (end == text.size() || text[end] < first_joiner) return end;
    const auto code = [&](std::size_t at) { return static_cast<utf8proc_int32_t>(text[at]); };
    utf8proc_int32_t state = 0;
    while (end < text.size() && !utf8proc_grapheme_break_stateful(code(end - 1), code(end), &state))
        ++end;
    return end;
}

std::u32string without_selectors(std::u32string character) {
    std::erase_if(character, [](char32_t code) { return code == 0xFE0E || code == 0xFE0F; });
    return character;
}

}  // namespace

Glyphs::Glyphs(const syntax::Tree& tree) {
    for (const syntax::Object& object : tree.objects) {
        add(object.name.text);
        for (const syntax::Word& alias : object.aliases) add(alias.text);
    }
    for (const syntax::LegendEntry& entry : tree.legend) add(entry.name.text);
}

void Glyphs::add(const std::string& name) {
    if (name.size() > 1 &&
        std::ranges::all_of(name, [](unsigned char byte) { return byte < 0x80; }))
        return;
    const std::u32string character = to_code_points(lower_case(name));
    if (character.empty() || end_of_character(character, 0) < character.size() ||
        glyphs_.contains(character) || names_.size() >= stand_in_count) {
        return;
    }
    char32_t glyph = character[0];
    if (character.size() > 1) {
        // A hash keeps the stand-in the same when other names come and go, as they do in evolution.
        char32_t slot = 0;
        for (const char32_t code : character) slot = (slot * 8191 + code) % stand_in_count;
        while (names_.contains(first_stand_in + slot)) slot = (slot + 1) % stand_in_count;
        glyph = first_stand_in + slot;
        names_.emplace(glyph, character);
    }
    glyphs_.emplace(character, glyph);
    unstyled_.emplace(without_selectors(character), glyph);
}

std::optional<char32_t> Glyphs::glyph_of(const std::string& name) const {
    const auto found = glyphs_.find(to_code_points(name));
    return found == glyphs_.end() ? std::nullopt : std::optional(found->second);
}

/// The glyph for a whole character. Empty if each of its code points is a cell of its own.
std::optional<char32_t> Glyphs::whole_glyph(const std::u32string& character) const {
    const auto is_glyph = [&](char32_t code) { return glyphs_.contains({code}); };
    const auto is_official = [&](char32_t code) { return code <= 0xFFFF && is_glyph(code); };
    if (std::ranges::all_of(character, is_official)) return std::nullopt;
    if (const auto found = glyphs_.find(character); found != glyphs_.end()) return found->second;
    if (std::ranges::all_of(character, is_glyph)) return std::nullopt;
    const auto found = unstyled_.find(without_selectors(character));
    // An unknown character is one cell, with a glyph that no legend can have.
    constexpr char32_t unknown = 0x110000;
    if (found == unstyled_.end()) return character.size() == 1 ? character[0] : unknown;
    return found->second;
}

std::vector<WrittenGlyph> Glyphs::split(const std::u32string& row) const {
    std::vector<WrittenGlyph> cells;
    cells.reserve(row.size());
    for (std::size_t start = 0, end = 0; start < row.size(); start = end) {
        end = end_of_character(row, start);
        const bool plain = end == start + 1 && names_.empty();
        if (const auto glyph = plain ? row[start] : whole_glyph(row.substr(start, end - start))) {
            cells.push_back({*glyph, start, end - start});
        } else {
            for (std::size_t at = start; at < end; ++at) cells.push_back({row[at], at});
        }
    }
    return cells;
}

std::string Glyphs::spelt_out(const std::string& row) const {
    if (names_.empty()) return row;
    std::u32string text;
    for (const char32_t glyph : to_code_points(row)) {
        const auto found = names_.find(glyph);
        text += found == names_.end() ? std::u32string{glyph} : found->second;
    }
    return to_utf8(text);
}

void spell_out_glyphs(syntax::Tree& tree) {
    const Glyphs glyphs(tree);
    for (syntax::Screen& screen : tree.screens) {
        if (auto* level = std::get_if<syntax::Level>(&screen)) {
            for (syntax::Word& row : level->rows) row.text = glyphs.spelt_out(row.text);
        }
    }
}

}  // namespace rulewright::puzzlescript
