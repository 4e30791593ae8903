#include "render/screen.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright {
namespace {

using Rows = std::vector<Letters>;

constexpr int cell_pixels = sprite_side;

int columns_of(const Letters& row) {
    std::u32string glyphs;
    for (const Letter& letter : row) glyphs += letter.glyph;
    return static_cast<int>(display_width(to_utf8(glyphs)));
}

/// Breaks at spaces where it can.
Rows wrap_text(const std::string& text, int width, std::optional<Colour> colour = {}) {
    Rows rows(1);
    int columns = 0;
    for (const Glyph glyph : to_code_points(printable(text))) {
        const int more = columns_of({{glyph}});
        if (columns + more > width) {
            Letters& full = rows.back();
            const auto space = std::find_if(full.rbegin(), full.rend(), [](const Letter& letter) {
                return letter.glyph == U' ';
            });
            const auto word = glyph == U' ' || space == full.rend() ? full.end() : space.base();
            Letters next(word, full.end());
            full.erase(word, full.end());
            columns = columns_of(next);
            rows.push_back(std::move(next));
        }
        if (glyph == U' ' && rows.size() > 1 && rows.back().empty()) continue;
        rows.back().push_back({glyph, colour});
        columns += more;
    }
    return rows;
}

void append_rows(Rows& rows, const Rows& more) {
    rows.insert(rows.end(), more.begin(), more.end());
}

/// Centres the rows as a block, so that a list keeps its left edge.
void centre_rows(Rows& rows, int width) {
    int widest = 0;
    for (const Letters& row : rows) widest = std::max(widest, columns_of(row));
    const auto margin = static_cast<std::size_t>(std::max(0, width - widest) / 2);
    for (Letters& row : rows) row.insert(row.begin(), margin, Letter{});
}

/// The lines that fit, scrolled to the one in focus.
Rows wrap_lines(const std::vector<std::string>& lines, std::size_t focus, Size room) {
    Rows rows;
    std::ptrdiff_t needed = 0;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        append_rows(rows, wrap_text(lines[line], room.width));
        if (line > 0 && line == focus) needed = std::ssize(rows);
    }
    rows.erase(rows.begin(), rows.begin() + std::max<std::ptrdiff_t>(0, needed - room.height));
    rows.resize(std::min(rows.size(), static_cast<std::size_t>(room.height)));
    centre_rows(rows, room.width);
    return rows;
}

/// A character is one pixel wide and two high.
Size cells_that_fit(Size room, int scale) {
    return {room.width / (cell_pixels * scale), 2 * room.height / (cell_pixels * scale)};
}

bool holds(Size outer, Size inner) {
    return outer.width >= inner.width && outer.height >= inner.height;
}

/// The largest at which the view fits, or else the smallest. An odd one needs half-block glyphs.
int sprite_scale(Size view, const Display& room) {
    const int least = room.unicode ? 1 : 2;
    int scale = 4;
    while (scale > least && !holds(cells_that_fit(room.size, scale), view)) scale -= least;
    return scale;
}

}  // namespace

Window follow(Point player, Point corner, Size size, Window bounds) {
    size = {std::min(size.width, bounds.size.width), std::min(size.height, bounds.size.height)};
    const auto along = [](int at, int start, int length, int low, int whole) {
        const int margin = length / 3;
        start = std::min(std::max(start, at + margin + 1 - length), at - margin);
        return std::clamp(start, low, low + whole - length);
    };
    return {{along(player.x, corner.x, size.width, bounds.corner.x, bounds.size.width),
             along(player.y, corner.y, size.height, bounds.corner.y, bounds.size.height)},
            size};
}

Screen::Screen(const Game& game, BoardStyle style)
    : game_(&game), tiles_(game.info()), lettering_(game), style_(style) {}

Rows Screen::draw(const Scene& scene, const Display& display) {
    const int width = display.size.width;
    const int height = display.size.height;
    if (scene.board != nullptr) find_player(*scene.board);
    std::vector<std::string> rooms;
    if (scene.board != nullptr) rooms = room_lines(*game_, *scene.board);
    const bool picture = scene.board != nullptr && rooms.empty();
    Rows bottom = wrap_text(scene.status, width);
    bottom.resize(std::min(bottom.size(), static_cast<std::size_t>(1 + height / 6)));
    if (height >= 12) append_rows(bottom, wrap_text(scene.help, width, faint_ink));
    const int free_rows = std::max(1, height - 1 - static_cast<int>(bottom.size()));

    const int line_rows = scene.board == nullptr ? free_rows : free_rows / (picture ? 4 : 2);
    const Rows lines = wrap_lines(scene.lines, scene.focus, {width, line_rows});
    const Size room{width, free_rows - static_cast<int>(lines.size())};
    Rows middle;
    if (picture) {
        middle = draw_board(*scene.board, {room, display.colours, display.unicode});
    } else if (!rooms.empty()) {
        middle = wrap_lines(rooms, static_cast<std::size_t>(player_.x), {width, room.height - 1});
        middle.emplace_back();
    }
    append_rows(middle, lines);

    Rows rows{wrap_text(scene.heading, width).front()};
    rows.resize(1 + (static_cast<std::size_t>(free_rows) - middle.size()) / 2);
    append_rows(rows, middle);
    rows.resize(1 + static_cast<std::size_t>(free_rows));
    append_rows(rows, bottom);
    rows.resize(static_cast<std::size_t>(height));
    return rows;
}

Rows Screen::draw_board(const Snapshot& board, const Display& room) {
    constexpr Size enough_to_play{14, 10};
    const Window view = authors_view(board);
    const int scale = sprite_scale(view.size, room);
    const Size as_sprites = cells_that_fit(room.size, scale);
    const Size wanted = style_ == BoardStyle::Sprites
                            ? Size{1, 1}
                            : Size{std::min(view.size.width, enough_to_play.width),
                                   std::min(view.size.height, enough_to_play.height)};
    drew_sprites_ =
        room.colours != Colours::None && style_ != BoardStyle::Letters && holds(as_sprites, wanted);

    const Window window = follow(player_, corner_, drew_sprites_ ? as_sprites : room.size, view);
    corner_ = window.corner;
    Rows rows = drew_sprites_
                    ? draw_sprites(board, window, scale)
                    : draw_letters(board, window, 2 * window.size.width <= room.size.width);
    centre_rows(rows, room.size.width);
    if (!drew_sprites_) {
        const std::string key = fmt::format("{}", fmt::join(lettering_.key(board), ", "));
        const int spare_rows = room.size.height - window.size.height;
        if (!key.empty()) append_rows(rows, wrap_lines({key}, 0, {room.size.width, spare_rows}));
    }
    return rows;
}

/// Keeps the last known position if there is no player.
void Screen::find_player(const Snapshot& board) {
    for (const ObjectId object : game_->info().player) {
        const std::vector<Cell>& cells = board.cells.at(index(object));
        if (cells.empty()) continue;
        player_ = board.size.point(cells.front());
        return;
    }
}

Window Screen::authors_view(const Snapshot& board) const {
    const GameInfo& info = game_->info();
    if (!info.view) return {{}, board.size};
    const auto along = [&](int at, int length, int whole) {
        length = std::clamp(length, 1, whole);
        at = std::min(at, whole - 1);
        if (!info.view_flicks)
            return std::pair(std::clamp(at - length / 2, 0, whole - length), length);
        const int start = at / length * length;
        return std::pair(start, std::min(length, whole - start));
    };
    const auto [x, width] = along(player_.x, info.view->width, board.size.width);
    const auto [y, height] = along(player_.y, info.view->height, board.size.height);
    return {{x, y}, {width, height}};
}

Rows Screen::draw_sprites(const Snapshot& board, Window window, int scale) const {
    Budget unlimited;
    const Image image = draw_image(tiles_, board, window, scale, unlimited);
    Rows rows;
    for (int y = 0; y < image.size.height; y += 2) {
        Letters& row = rows.emplace_back();
        for (int x = 0; x < image.size.width; ++x) {
            const Colour upper = image.at({x, y});
            std::optional<Colour> lower;
            if (y + 1 < image.size.height) lower = image.at({x, y + 1});
            row.push_back({lower == upper ? U' ' : U'\u2580', upper, lower});
        }
    }
    return rows;
}

Rows Screen::draw_letters(const Snapshot& board, Window window, bool spaced) const {
    const std::vector<Stack> stacks = stacks_of(board);
    Rows rows;
    for (int y = 0; y < window.size.height; ++y) {
        Letters& row = rows.emplace_back();
        for (int x = 0; x < window.size.width; ++x) {
            const Cell cell = board.size.cell({window.corner.x + x, window.corner.y + y});
            if (spaced && x > 0) row.emplace_back();
            row.push_back(lettering_.letter(stacks[index(cell)]));
        }
    }
    return rows;
}

}  // namespace rulewright
