#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "grammar/vgdl/parser.hpp"
#include "grammar/vgdl/python_module.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/vgdl/compiler.hpp"
#include "interpreter/vgdl/level_files.hpp"
#include "interpreter/vgdl/play.hpp"
#include "interpreter/vgdl/py_vgdl.hpp"
#include "interpreter/vgdl/words.hpp"
#include "interpreter/vgdl/world.hpp"

namespace rulewright {
namespace vgdl {
namespace {

using Levels = std::vector<std::shared_ptr<const Level>>;

class VgdlGame final : public GridGame {
public:
    VgdlGame(std::string text, std::shared_ptr<const Rules> rules, Levels levels)
        : text_(std::move(text)), rules_(std::move(rules)), levels_(std::move(levels)) {}

    [[nodiscard]] const GameInfo& info() const override { return rules_->info; }
    [[nodiscard]] std::size_t level_count() const override { return levels_.size(); }

    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override {
        return make_world(find(level), options, budget);
    }

    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& /*budget*/) const override {
        return std::make_unique<LevelPlay>(find(level), options);
    }

    [[nodiscard]] std::vector<GlyphInfo> legend() const override {
        std::vector<GlyphInfo> legend;
        const auto has_blank = [](const auto& level) {
            return level->layout.glyphs.find(U' ') != std::u32string::npos;
        };
        if (std::ranges::any_of(levels_, has_blank)) legend.push_back({U' '});
        const auto is_random = [&](TypeId type) {
            return (*rules_)[type].behaviour == Behaviour::Random;
        };
        for (const auto& [glyph, types] : rules_->mapping) {
            if (std::ranges::any_of(types, is_random)) continue;
            GlyphInfo& entry = legend.emplace_back(GlyphInfo{glyph});
            for (const TypeId type : types) entry.objects.push_back(object_of(type));
        }
        return legend;
    }

    [[nodiscard]] Layout layout(LevelId level) const override { return find(level)->layout; }

    [[nodiscard]] std::unique_ptr<GridGame> with_levels(
        std::vector<Layout> layouts) const override {
        Levels levels;
        for (Layout& layout : layouts) {
            levels.push_back(make_level(rules_, std::move(layout), "a level"));
        }
        return std::make_unique<VgdlGame>(text_, rules_, std::move(levels));
    }

    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override {
        std::vector<TextFile> files{{stem + ".txt", text_}};
        for (std::size_t level = 0; level < levels_.size(); ++level) {
            files.push_back({level_file_name(stem, level), format_layout(levels_[level]->layout)});
        }
        return files;
    }

private:
    [[nodiscard]] const std::shared_ptr<const Level>& find(LevelId level) const {
        if (index(level) < levels_.size()) return levels_[index(level)];
        throw InputError(fmt::format("the game has no level {}", level_number(level)));
    }

    std::string text_;
    std::shared_ptr<const Rules> rules_;
    Levels levels_;
};

std::shared_ptr<const Level> load_level(const Source& source,
                                        const std::shared_ptr<const Rules>& rules,
                                        Diagnostics& found) {
    Diagnostics warnings;
    Layout layout = read_layout(source, *rules, warnings);
    source.annotate(warnings);
    found.insert(found.end(), warnings.begin(), warnings.end());
    return make_level(rules, std::move(layout), source.name);
}

/// The levels that a file stands for: those in a Python file, those beside a game, or itself.
std::vector<Source> levels_in(const Source& file) {
    const std::optional<PythonModule> module = read_python_module(file);
    if (module && !module->levels.empty()) return module->levels;
    if (!has_vgdl_heading(file)) return {file};
    std::vector<Source> levels;
    for (const std::filesystem::path& path : level_files_beside(file.name))
        levels.push_back(read_source(path));
    return levels;
}

/// A game from a Python file is written out as text, which must still show whose defaults it has.
std::string marked_as_py_vgdl(std::string text, const Call& game) {
    std::size_t start = 0;
    for (int line = 1; line < game.name.at.line; ++line) start = text.find('\n', start) + 1;
    return text.insert(text.find(game.name.text, start) + game.name.text.size(), " block_size=10");
}

}  // namespace
}  // namespace vgdl

bool looks_like_vgdl(const Source& source) {
    return vgdl::has_vgdl_heading(source);
}

Loaded load_vgdl(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    const std::string stem = std::filesystem::path(source.name).stem().string();
    const std::optional<vgdl::PythonModule> module = vgdl::read_python_module(source);
    const bool in_python = module && module->game;
    std::string text = in_python ? module->game->text : source.text;
    vgdl::Description description = vgdl::parse({source.name, text});
    const bool marked = vgdl::has_py_vgdl_parameter(description);
    if (in_python && !marked) text = vgdl::marked_as_py_vgdl(text, description.game);
    if (in_python || marked) {
        vgdl::add_py_vgdl_defaults(description);
        vgdl::add_warning(loaded.diagnostics, description.game.name.at,
                          "this game is for py-vgdl, but its ticks are played in GVGAI's order");
    }
    vgdl::Rules compiled = vgdl::compile(description, loaded.diagnostics);
    if (has_errors(loaded.diagnostics)) return loaded;
    compiled.info.title = stem;
    const auto rules = std::make_shared<const vgdl::Rules>(std::move(compiled));

    vgdl::Levels levels;
    const auto add_levels_in = [&](const Source& file) {
        const std::vector<Source> found = vgdl::levels_in(file);
        for (const Source& level : found)
            levels.push_back(vgdl::load_level(level, rules, loaded.diagnostics));
        return !found.empty();
    };
    for (const Source& file : options.levels) {
        if (!add_levels_in(file)) file.fail({}, "this is a game with no level file beside it");
    }
    if (options.levels.empty()) add_levels_in(source);
    if (levels.empty()) {
        vgdl::add_warning(loaded.diagnostics, {},
                          fmt::format("the game has no level: put {} beside it, or use --levels",
                                      vgdl::level_file_name(stem, 0)));
    }
    loaded.game = std::make_shared<vgdl::VgdlGame>(std::move(text), rules, std::move(levels));
    return loaded;
}

}  // namespace rulewright
