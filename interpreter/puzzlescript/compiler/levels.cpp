#include <algorithm>
#include <unordered_set>
#include <utility>

#include "grammar/puzzlescript/extensions.hpp"
#include "grammar/puzzlescript/glyphs.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

/// Turns rows of text into layouts.
class LevelCompiler {
public:
    LevelCompiler(const syntax::Tree& tree, const Program& program, Reporter& reporter)
        : tree_(tree), spelling_(tree), reporter_(reporter), cells_(all_levels_limit, reporter) {
        for (const GlyphInfo& entry : program.legend) {
            glyphs_ += entry.glyph;
            if (entry.objects == std::vector{program.background}) blank_ = entry.glyph;
        }
        std::ranges::sort(glyphs_);
    }

    /// As in official PuzzleScript, the first row gives the width.
    std::optional<Layout> compile(const syntax::Level& level) {
        Layout layout;
        for (const syntax::Word& row : level.rows) {
            std::u32string glyphs = read_row(row, layout.size);
            if (glyphs.empty()) continue;
            if (layout.size.height++ == 0) layout.size.width = static_cast<int>(glyphs.size());
            const auto width = static_cast<std::size_t>(layout.size.width);
            enforce(level_limit, layout.size.area(), row.at, reporter_);
            cells_.add(width, row.at);
            if (glyphs.size() != width) {
                reporter_.warning(row.at, "this row has {} cells and the level's first has {}: {}",
                                  glyphs.size(), width,
                                  glyphs.size() < width ? "its last is repeated" : "it is cut");
            }
            glyphs.resize(width, glyphs.back());
            layout.glyphs += glyphs;
        }
        if (layout.glyphs.empty()) return std::nullopt;
        return layout;
    }

private:
    /// Empty if the row cannot be used.
    std::u32string read_row(const syntax::Word& row, Size so_far) {
        const std::string lower = lower_case(row.text);
        if (lower.starts_with("message") || lower.find_first_not_of('=') == std::string::npos) {
            reporter_.error(row.at, "{} would not be read as a row of a level", quote(row.text));
            return {};
        }
        if (const std::size_t space = lower.find(' '); space != std::string::npos) {
            if (const auto missing =
                    missing_extension(ExtensionSite::Level, lower.substr(0, space))) {
                reporter_.error(row.at, "{}", *missing);
                return {};
            }
        }
        const std::u32string written = to_code_points(lower);
        const std::vector<WrittenGlyph> cells = spelling_.split(written);
        std::u32string glyphs;
        for (const WrittenGlyph& cell : cells) glyphs += cell.glyph;
        const bool is_prose = reads_as_prose(glyphs);
        if (is_prose)
            reporter_.error(row.at,
                            "this is no row of a level; to show text, put \"message\" before it");
        for (std::size_t x = 0; x < glyphs.size(); ++x) {
            if (std::ranges::binary_search(glyphs_, glyphs[x])) continue;
            // Lower-casing turns a sigma at the end of a word into its final form, so turn it back.
            if (glyphs[x] == U'ς' && std::ranges::binary_search(glyphs_, U'σ')) {
                glyphs[x] = U'σ';
                continue;
            }
            const bool cut_off = so_far.height > 0 && std::cmp_greater_equal(x, so_far.width);
            if (cut_off && (glyphs[x] == U')' || is_space(glyphs[x]))) continue;

            const std::string text = to_utf8(written.substr(cells[x].start, cells[x].length));
            if (!is_prose && reported_.insert(text).second) {
                report_glyph(text, {row.at.line, row.at.column + static_cast<int>(cells[x].start)});
            }
            if (glyphs_.empty()) return {};
            glyphs[x] = blank_.value_or(glyphs_[0]);
        }
        return glyphs;
    }

    /// Whether the row looks like a sentence: it has spaces, and letters that the legend lacks.
    [[nodiscard]] bool reads_as_prose(const std::u32string& row) const {
        const auto is_letter = [](Glyph glyph) { return glyph >= U'a' && glyph <= U'z'; };
        const auto is_unknown = [&](Glyph glyph) {
            return is_letter(glyph) && !std::ranges::binary_search(glyphs_, glyph);
        };
        return row.find(U' ') != std::u32string::npos && is_letter(row.front()) &&
               std::ranges::count_if(row, is_unknown) > 1;
    }

    void report_glyph(const std::string& text, Position at) {
        const bool in_legend = std::ranges::any_of(
            tree_.legend, [&](const auto& entry) { return lower_case(entry.name.text) == text; });
        if (in_legend) {
            reporter_.error(at,
                            R"({} is made with "or", so a level cannot tell which object it is)",
                            quote(text));
        } else if (is_space(to_code_points(text).front())) {
            reporter_.error(at, "a level's row cannot have spaces in it");
        } else {
            reporter_.error(at, "{} is not in the legend", quote(text));
        }
    }

    const syntax::Tree& tree_;
    Glyphs spelling_;
    Reporter& reporter_;
    LimitedCount cells_;
    /// Ascending.
    std::u32string glyphs_;
    /// Stands in for a glyph that is not known.
    std::optional<Glyph> blank_;
    std::unordered_set<std::string> reported_;
};

/// Of two objects in one layer, which is an error, the first stays.
std::vector<ObjectId> objects_in_glyph(const Name& name, const Names& names) {
    std::vector<ObjectId> objects;
    std::vector<LayerId> layers;
    for (const NameId member : name.members) {
        const Name& object = names[member];
        if (!object.layer || std::ranges::count(layers, *object.layer) > 0) continue;
        layers.push_back(*object.layer);
        objects.push_back(object.object);
    }
    std::ranges::sort(objects);
    return objects;
}

}  // namespace

std::vector<GlyphInfo> compile_legend(const Names& names, const syntax::Tree& tree) {
    const Glyphs glyphs(tree);
    std::vector<GlyphInfo> legend;
    std::unordered_set<Glyph> seen;
    for (const Name& name : names.all()) {
        const std::optional<Glyph> glyph = glyphs.glyph_of(lower_case(name.word.text));
        if (!glyph || !seen.insert(*glyph).second) continue;
        const Name& drawn = names[*names.find(name.word.text, Use::Level)];
        if (drawn.kind != NameKind::Property)
            legend.push_back({*glyph, objects_in_glyph(drawn, names)});
    }
    return legend;
}

void compile_screens(const std::vector<syntax::Screen>& screens, const syntax::Tree& tree,
                     Compiled& compiled, Reporter& reporter) {
    LevelCompiler compiler(tree, compiled.program, reporter);
    compiled.messages.emplace_back();
    for (const syntax::Screen& screen : screens) {
        if (const auto* message = std::get_if<syntax::Message>(&screen)) {
            if (message->text.text.find_first_of("\r\n") != std::string::npos) {
                reporter.error(message->text.at, "a message cannot hold a line break");
            }
            compiled.messages.back().push_back(message->text.text);
        } else if (auto layout = compiler.compile(std::get<syntax::Level>(screen))) {
            compiled.levels.push_back(std::move(*layout));
            compiled.messages.emplace_back();
        }
    }
}

}  // namespace rulewright::puzzlescript::compiler
