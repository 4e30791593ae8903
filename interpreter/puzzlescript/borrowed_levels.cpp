#include "interpreter/puzzlescript/borrowed_levels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

using CellContents = std::vector<ObjectId>;

Glyph next_unused_glyph(const Program& program, const syntax::Tree& tree, Glyph after) {
    const auto taken = [&](Glyph glyph) {
        const auto is_named_so = [&](const syntax::LegendEntry& entry) {
            return entry.name.text == to_utf8(glyph);
        };
        return std::ranges::count(program.legend, glyph, &GlyphInfo::glyph) > 0 ||
               std::ranges::any_of(tree.legend, is_named_so);
    };
    Glyph glyph = after + 1;
    while (taken(glyph)) ++glyph;
    return glyph;
}

/// The glyph that holds just these objects, and `preferred` if it is one of several.
std::optional<Glyph> glyph_holding(const Program& program, const CellContents& objects,
                                   Glyph preferred) {
    std::optional<Glyph> found;
    for (const GlyphInfo& entry : program.legend) {
        if (entry.objects == objects && (!found || entry.glyph == preferred)) found = entry.glyph;
    }
    return found;
}

/// What one of the lender's glyphs holds, as the objects of `program` in ascending order.
CellContents objects_by_name(const Program& program, const Program& lender, Glyph glyph,
                             const Source& file, LevelId level) {
    const std::vector<ObjectInfo>& own = program.info.objects;
    CellContents objects;
    std::set<LayerId> layers;
    for (const ObjectId lent :
         std::ranges::find(lender.legend, glyph, &GlyphInfo::glyph)->objects) {
        const std::string& name = lender.info.objects[index(lent)].name;
        const auto found = std::ranges::find(own, name, &ObjectInfo::name);
        if (found == own.end()) {
            file.fail({}, fmt::format(R"(level {} has the object "{}", which the game that is to )"
                                      "play it lacks",
                                      level_number(level), name));
        }
        objects.push_back(static_cast<ObjectId>(found - own.begin()));
        if (!layers.insert(program.layer_of[index(objects.back())]).second) {
            file.fail({}, fmt::format(R"(level {} has the glyph "{}", whose objects share a layer )"
                                      "in the game that is to play it",
                                      level_number(level), to_utf8(glyph)));
        }
    }
    std::ranges::sort(objects);
    return objects;
}

}  // namespace

std::unique_ptr<PuzzleScriptGame> with_glyphs_for(const PuzzleScriptGame& game,
                                                  std::span<const std::vector<ObjectId>> cells) {
    syntax::Tree tree = game.tree();
    // Geometric shapes, which have no case and mean nothing to the language.
    Glyph glyph = U'■';
    for (const CellContents& objects : cells) {
        glyph = next_unused_glyph(game.program(), tree, glyph);
        syntax::LegendEntry entry{
            {to_utf8(glyph)},
            objects.size() > 1 ? syntax::LegendKind::Aggregate : syntax::LegendKind::Synonym};
        for (const ObjectId object : objects) {
            entry.members.push_back({game.info().objects[index(object)].name});
        }
        tree.legend.push_back(std::move(entry));
    }
    // Not `make_game`, which would refuse a game that was loaded in spite of its errors.
    Diagnostics diagnostics;
    std::optional<Compiled> compiled = compile_for_other_levels(tree, diagnostics);
    if (!compiled) throw InputError(std::move(diagnostics));
    return std::make_unique<PuzzleScriptGame>(std::move(tree), std::move(*compiled));
}

BorrowedLevels borrow_levels(const PuzzleScriptGame& game, const PuzzleScriptGame& lender,
                             const Source& file) {
    std::vector<Layout> levels;
    std::map<Glyph, CellContents> contents;
    std::vector<CellContents> missing;
    for (std::size_t i = 0; i < lender.level_count(); ++i) {
        const auto level = make_id<LevelId>(i);
        for (const Glyph glyph : levels.emplace_back(lender.layout(level)).glyphs) {
            if (contents.contains(glyph)) continue;
            contents[glyph] = objects_by_name(game.program(), lender.program(), glyph, file, level);
            if (!glyph_holding(game.program(), contents[glyph], glyph))
                missing.push_back(contents[glyph]);
        }
    }
    auto borrower =
        missing.empty() ? std::make_unique<PuzzleScriptGame>(game) : with_glyphs_for(game, missing);
    std::map<Glyph, Glyph> own;
    for (const auto& [glyph, objects] : contents) {
        const std::optional<Glyph> found = glyph_holding(borrower->program(), objects, glyph);
        if (!found) {
            file.fail({}, fmt::format(R"(the glyph "{}" cannot be added to the game's legend)",
                                      to_utf8(glyph)));
        }
        own[glyph] = *found;
    }
    for (Layout& layout : levels) {
        for (Glyph& glyph : layout.glyphs) glyph = own[glyph];
    }
    return {std::move(borrower), std::move(levels)};
}

}  // namespace rulewright::puzzlescript
