#include "interpreter/vgdl/level_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "grammar/text.hpp"
#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {

std::string level_file_name(const std::string& stem, std::size_t number) {
    return fmt::format("{}_lvl{}.txt", stem, number);
}

std::vector<std::filesystem::path> level_files_beside(const std::filesystem::path& game) {
    namespace fs = std::filesystem;
    const std::string prefix = game.stem().string() + "_lvl";
    // The count of digits, the digits and the name: numbers of any length sort without parsing.
    std::vector<std::tuple<std::size_t, std::string, std::string>> found;
    std::error_code error;
    for (fs::directory_iterator entry(game.has_parent_path() ? game.parent_path() : ".", error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (!name.starts_with(prefix) || !name.ends_with(".txt")) continue;
        const std::size_t start = name.find_first_not_of('0', prefix.size());
        const std::size_t digits = name.find_first_not_of("0123456789", start) - start;
        found.emplace_back(digits, name.substr(start, digits), name);
    }
    std::ranges::sort(found);
    std::vector<fs::path> paths;
    paths.reserve(found.size());
    for (const auto& file : found) paths.push_back(game.parent_path() / std::get<2>(file));
    return paths;
}

Layout read_layout(const Source& source, const Rules& rules, Diagnostics& found) {
    const std::vector<std::string_view> lines = split_lines(source.text);
    // GVGAI takes empty lines for rows, so it cannot start with one. py-vgdl's levels do, and it
    // leaves all of them out.
    const bool skips_empty = !lines.empty() && lines.front().empty();
    std::vector<std::string_view> rows = lines;
    if (skips_empty) std::erase(rows, std::string_view());
    if (rows.empty()) source.fail({}, "the level is empty");
    Layout layout{
        {static_cast<int>(to_code_points(rows.front()).size()), static_cast<int>(rows.size())}};
    if (!fits(layout.size)) {
        source.fail({}, fmt::format("a level may be {0} cells wide and {0} high", max_side));
    }
    const auto width = static_cast<std::size_t>(layout.size.width);
    std::set<Glyph> unknown;
    int avatars = 0;
    Position at;
    for (const std::string_view text : lines) {
        at = {at.line + 1, 0};
        if (skips_empty && text.empty()) continue;
        std::u32string row = to_code_points(text);
        if (row.find_first_not_of(U' ', width) != std::u32string::npos) {
            add_warning(found, {at.line, layout.size.width + 1},
                        "this row is longer than the first, and the rest of it is left out");
        }
        row.resize(width, U' ');
        for (Glyph& glyph : row) {
            ++at.column;
            if (const auto mapped = rules.mapping.find(glyph); mapped != rules.mapping.end()) {
                for (const TypeId type : mapped->second) {
                    if (!rules.avatars.has(type) || ++avatars != 2) continue;
                    add_warning(found, at, "avatars after the first are left out");
                }
                continue;
            }
            if (rules.faulty_glyphs.contains(glyph)) {
                throw InputError(Diagnostics{rules.faulty_glyphs.at(glyph)});
            }
            if (glyph != U' ' && unknown.insert(glyph).second) {
                add_warning(found, at,
                            fmt::format("\"{}\" is not in the LevelMapping, so its cells are empty",
                                        to_utf8(glyph)));
            }
            glyph = U' ';
        }
        layout.glyphs += row;
    }
    if (trim(rows.back()).empty())
        add_warning(found, {at.line, 1}, "this blank line counts as a row");
    if (avatars == 0) source.fail({}, "the level has no avatar");
    return layout;
}

}  // namespace rulewright::vgdl
