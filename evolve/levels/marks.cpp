#include "evolve/levels/marks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "grammar/diagnostic.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

ObjectId object_named(const Game& game, const std::string& name) {
    std::vector<std::string> names;
    for (const ObjectInfo& object : game.info().objects) names.push_back(object.name);
    const auto found = std::ranges::find(names, lower_case(name));
    if (found == names.end()) {
        throw InputError(
            fmt::format("the game has no object \"{}\"{}", name, did_you_mean(name, names)));
    }
    return make_id<ObjectId>(static_cast<std::size_t>(found - names.begin()));
}

Point parse_point(std::string_view text, Size size) {
    const auto read = [](std::string_view digits, int& number) {
        const auto [stop, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), number);
        return error == std::errc() && stop == digits.data() + digits.size();
    };
    const std::size_t comma = text.find(',');
    Point point;
    if (comma == std::string_view::npos || !read(text.substr(0, comma), point.x) ||
        !read(text.substr(comma + 1), point.y)) {
        throw InputError(fmt::format("expected a cell such as 3,2, not \"{}\"", text));
    }
    if (!size.contains(point)) {
        throw InputError(fmt::format("cell {} is outside the level, which runs from 0,0 to {},{}",
                                     text, size.width - 1, size.height - 1));
    }
    return point;
}

void add_rectangle(std::vector<Point>& cells, std::string_view mark, Size size) {
    const std::size_t dash = mark.find('-', 1);
    const Point a = parse_point(mark.substr(0, dash), size);
    const Point b = dash == std::string_view::npos ? a : parse_point(mark.substr(dash + 1), size);
    for (int y = std::min(a.y, b.y); y <= std::max(a.y, b.y); ++y) {
        for (int x = std::min(a.x, b.x); x <= std::max(a.x, b.x); ++x) cells.push_back({x, y});
    }
}

}  // namespace

std::vector<Point> marked_cells(const GridGame& game, const Layout& layout,
                                std::span<const std::string> marks) {
    std::vector<Point> cells;
    for (const std::string& mark : marks) {
        if (mark.find(',') != std::string::npos) {
            add_rectangle(cells, mark, layout.size);
            continue;
        }
        const ObjectId object = object_named(game, mark);
        for (const GlyphInfo& entry : game.legend()) {
            if (std::ranges::count(entry.objects, object) == 0) continue;
            for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
                if (layout.glyphs[cell] == entry.glyph)
                    cells.push_back(layout.size.point(make_id<Cell>(cell)));
            }
        }
    }
    return cells;
}

std::vector<ObjectId> marked_objects(const Game& game, std::span<const std::string> names) {
    std::vector<ObjectId> objects;
    for (const std::string& name : names) {
        if (name != "all") objects.push_back(object_named(game, name));
    }
    if (std::ranges::count(names, "all") > 0) {
        for (std::size_t id = 0; id < game.info().objects.size(); ++id)
            objects.push_back(make_id<ObjectId>(id));
    }
    return objects;
}

}  // namespace rulewright::evolve
