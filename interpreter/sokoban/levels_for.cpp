#include "interpreter/sokoban/levels_for.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "interpreter/puzzlescript/borrowed_levels.hpp"
#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {
namespace {

using puzzlescript::Program;
using puzzlescript::PuzzleScriptGame;
using ObjectList = std::vector<ObjectId>;

enum Part : std::uint8_t { Wall, Box, Target, Player };
/// The objects that can stand for each `Part`.
using ObjectsByPart = std::array<ObjectList, 4>;

struct CellKind {
    char glyph;
    unsigned parts;  ///< a bit for each `Part`
    std::string_view name;
};

constexpr std::array<CellKind, 7> cell_kinds{{
    {glyph::floor, 0, "bare floor"},
    {glyph::wall, 1U << Wall, "a wall"},
    {glyph::box, 1U << Box, "a box"},
    {glyph::goal, 1U << Target, "a goal"},
    {glyph::player, 1U << Player, "the player"},
    {glyph::box_on_goal, 1U << Box | 1U << Target, "a box on a goal"},
    {glyph::player_on_goal, 1U << Player | 1U << Target, "the player on a goal"},
}};

ObjectList objects_named(const Program& program, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
        const auto& objects = program.info.objects;
        const auto found = std::ranges::find(objects, name, &ObjectInfo::name);
        if (found != objects.end()) return {static_cast<ObjectId>(found - objects.begin())};
    }
    return {};
}

bool in_players_layer(const Program& program, ObjectId object) {
    return std::ranges::any_of(program.player.objects, [&](ObjectId player) {
        return program.layer_of[index(player)] == program.layer_of[index(object)];
    });
}

unsigned parts_played(const ObjectsByPart& cast, const ObjectList& objects) {
    unsigned parts = 0;
    for (std::size_t part = 0; part < cast.size(); ++part) {
        if (std::ranges::find_first_of(objects, cast[part]) != objects.end()) parts |= 1U << part;
    }
    return parts;
}

/// What the game's `#` holds, or else the first thing with a glyph that can stop the player.
ObjectList likeliest_wall(const Program& program, const ObjectsByPart& cast) {
    ObjectList wall;
    for (const GlyphInfo& entry : program.legend) {
        for (const ObjectId object : entry.objects) {
            if (!in_players_layer(program, object) || parts_played(cast, {object}) != 0) continue;
            if (wall.empty() || entry.glyph == glyph::wall) wall = {object};
        }
    }
    return wall;
}

ObjectsByPart cast_of(const Program& program) {
    ObjectsByPart cast;
    cast[Player] = program.player.objects;
    cast[Box] = objects_named(program, {"crate", "box", "block"});
    cast[Target] = objects_named(program, {"target", "goal"});
    for (const Goal& goal : program.win_conditions) {
        if (goal.quantifier != Quantifier::All || !goal.place) continue;
        ObjectList box = goal.place->objects;
        ObjectList target = goal.subject.objects;
        if (box.empty() || target.empty()) continue;
        if (in_players_layer(program, target[0])) std::swap(box, target);
        if (!in_players_layer(program, box[0]) || in_players_layer(program, target[0])) continue;
        if (std::ranges::find_first_of(box, cast[Player]) != box.end()) continue;
        // A box that changes its look on a goal is named in the condition by that look alone.
        cast[Box].insert(cast[Box].end(), box.begin(), box.end());
        cast[Target] = target;
        break;
    }
    cast[Wall] = objects_named(program, {"wall"});
    if (cast[Wall].empty()) cast[Wall] = likeliest_wall(program, cast);
    return cast;
}

/// The glyph with the fewest objects that holds exactly these parts.
const GlyphInfo* find_glyph(const Program& program, const ObjectsByPart& cast, unsigned parts) {
    const auto clutter = [&](const GlyphInfo& entry) {
        return std::ranges::count_if(entry.objects,
                                     [&](ObjectId object) { return object != program.background; });
    };
    const GlyphInfo* best = nullptr;
    for (const GlyphInfo& entry : program.legend) {
        if (parts_played(cast, entry.objects) != parts) continue;
        if (parts == 0 && clutter(entry) > 0) continue;
        if (best == nullptr || clutter(entry) < clutter(*best)) best = &entry;
    }
    return best;
}

}  // namespace

std::vector<Layout> levels_for(const Program& program, const Source& source,
                               const Collection& collection) {
    const ObjectsByPart cast = cast_of(program);
    std::vector<Layout> layouts;
    for (const Board& board : collection.boards) {
        Layout& layout = layouts.emplace_back(to_layout(board));
        const std::u32string plain = layout.glyphs;
        for (const CellKind& kind : cell_kinds) {
            const GlyphInfo* own = find_glyph(program, cast, kind.parts);
            for (std::size_t cell = 0; cell < plain.size(); ++cell) {
                if (plain[cell] != static_cast<Glyph>(kind.glyph)) continue;
                if (own == nullptr) {
                    const std::size_t row = cell / static_cast<std::size_t>(layout.size.width);
                    source.fail({board.rows[row].line, 1},
                                fmt::format("the game's legend has nothing for {}", kind.name));
                }
                layout.glyphs[cell] = own->glyph;
            }
        }
    }
    return layouts;
}

std::unique_ptr<PuzzleScriptGame> with_every_glyph(const PuzzleScriptGame& game) {
    const Program& program = game.program();
    const ObjectsByPart cast = cast_of(program);
    std::vector<ObjectList> missing;
    for (const CellKind& kind : cell_kinds) {
        if (find_glyph(program, cast, kind.parts) != nullptr) continue;
        ObjectList objects{program.background};
        for (std::size_t part = 0; part < cast.size(); ++part) {
            if ((kind.parts >> part & 1U) != 0 && !cast[part].empty()) {
                objects.push_back(cast[part].front());
            }
        }
        if (parts_played(cast, objects) == kind.parts) missing.push_back(std::move(objects));
    }
    return with_glyphs_for(game, missing);
}

}  // namespace rulewright::sokoban
