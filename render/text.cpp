#include "render/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "grammar/text.hpp"
#include "interpreter/dungeon/game.hpp"

namespace rulewright {
namespace {

bool fits_a_column(Glyph glyph) {
    // Glyphs from here on are for private use, as stand-ins for emoji of several code points.
    if (glyph >= 0xF0000) return false;
    const std::string text = to_utf8(glyph);
    return printable(text) == text && display_width(text) == 1;
}

/// A letter of the name if one is free, so that it is easy to remember.
Glyph take_spare_glyph(const std::string& name, std::set<Glyph>& taken) {
    constexpr std::string_view others = "abcdefghijklmnopqrstuvwxyz0123456789%&$+~^";
    for (const char letter : name + std::string(others)) {
        if (others.find(letter) == std::string_view::npos) continue;
        // Some games take both cases for the same glyph.
        if (taken.contains(static_cast<Glyph>(std::toupper(letter)))) continue;
        if (taken.insert(static_cast<Glyph>(letter)).second) return static_cast<Glyph>(letter);
    }
    return U'?';
}

/// The terminal may be dark or light, so a colour near black or white is replaced by its default
/// colour.
std::optional<Colour> legible(std::optional<Colour> colour) {
    if (!colour) return std::nullopt;
    const int brightness = (3 * colour->red + 6 * colour->green + colour->blue) / 10;
    return brightness > 50 && brightness < 235 ? colour : std::nullopt;
}

}  // namespace

Lettering::Lettering(const Game& game) {
    if (const auto* grid = game.grid()) legend_ = grid->legend();
    std::erase_if(legend_, [](const GlyphInfo& entry) { return !fits_a_column(entry.glyph); });
    std::set<Glyph> taken;
    for (GlyphInfo& entry : legend_) {
        std::ranges::sort(entry.objects);
        taken.insert(entry.glyph);
    }
    const GameInfo& info = game.info();
    const Tileset tiles(info);
    for (const ObjectInfo& object : info.objects) {
        const auto id = make_id<ObjectId>(objects_.size());
        const auto own = std::ranges::find(legend_, Stack{id}, &GlyphInfo::objects);
        objects_.push_back(
            {.name = printable(object.name),
             .is_player = std::ranges::count(info.player, id) > 0,
             .colour = tiles.main_colour(id),
             .spare = own != legend_.end() ? own->glyph : take_spare_glyph(object.name, taken)});
    }
}

/// The object to show for a cell: the player, so that decoration never hides it, or else the
/// highest visible object.
std::optional<ObjectId> Lettering::foremost(const Stack& stack) const {
    if (stack.empty()) return std::nullopt;
    return std::ranges::max(stack, {}, [&](ObjectId id) {
        const Object& object = objects_.at(index(id));
        return std::tuple(object.colour.has_value(), object.is_player, id);
    });
}

/// The glyph with the most objects, among those that include the foremost object and nothing that
/// the cell lacks.
const GlyphInfo* Lettering::written_glyph(const Stack& stack, ObjectId foremost) const {
    const GlyphInfo* best = nullptr;
    for (const GlyphInfo& entry : legend_) {
        if (std::ranges::binary_search(entry.objects, foremost) &&
            std::ranges::includes(stack, entry.objects) &&
            (best == nullptr || entry.objects.size() > best->objects.size())) {
            best = &entry;
        }
    }
    return best;
}

Letter Lettering::letter(const Stack& stack) const {
    const std::optional<ObjectId> id = foremost(stack);
    if (!id) {
        const auto blank = std::ranges::find(legend_, stack, &GlyphInfo::objects);
        return {blank != legend_.end() ? blank->glyph : U'.', faint_ink};
    }
    const Object& object = objects_[index(*id)];
    const GlyphInfo* written = written_glyph(stack, *id);
    return {written != nullptr ? written->glyph : object.spare, legible(object.colour)};
}

std::vector<std::string> Lettering::key(const Snapshot& board) const {
    std::set<ObjectId> spelled;
    for (const Stack& stack : stacks_of(board)) {
        const std::optional<ObjectId> id = foremost(stack);
        if (id && written_glyph(stack, *id) == nullptr) spelled.insert(*id);
    }
    std::vector<std::string> key;
    for (const ObjectId id : spelled) {
        const Object& object = objects_[index(id)];
        key.push_back(fmt::format("{} = {}", to_utf8(object.spare), object.name));
    }
    return key;
}

std::vector<std::string> room_lines(const Game& game, const Snapshot& board) {
    std::vector<std::string> lines = room_names(game);
    if (lines.empty()) return lines;
    const std::vector<Stack> stacks = stacks_of(board);
    for (std::size_t room = 0; room < lines.size(); ++room) {
        std::vector<std::string> things;
        for (const ObjectId id : stacks[room]) {
            const std::string& name = game.info().objects[index(id)].name;
            if (id != dungeon::room_object && name != lower_case(lines[room]))
                things.push_back(name);
        }
        if (!things.empty()) lines[room] += fmt::format(": {}", fmt::join(things, ", "));
        lines[room] = printable(lines[room]);
    }
    return lines;
}

std::string board_text(const Game& game, const Snapshot& board, bool colour) {
    std::string text;
    for (const std::string& line : room_lines(game, board)) text += line + '\n';
    if (!text.empty()) return text;
    const Lettering lettering(game);
    Letters row;
    for (const Stack& stack : stacks_of(board)) {
        row.push_back(lettering.letter(stack));
        if (std::ssize(row) < board.size.width) continue;
        text += letters_text(row, colour ? terminal_colours() : Colours::None) + '\n';
        row.clear();
    }
    const std::vector<std::string> key = lettering.key(board);
    if (!key.empty()) text += fmt::format("{}\n", fmt::join(key, ", "));
    return text;
}

std::string_view outcome_name(Outcome outcome) {
    if (outcome == Outcome::Running) return "running";
    return outcome == Outcome::Won ? "won" : "lost";
}

}  // namespace rulewright
