#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "grammar/vgdl/parser.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/vgdl/compiler.hpp"
#include "interpreter/vgdl/level_files.hpp"
#include "interpreter/vgdl/play.hpp"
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

}  // namespace
}  // namespace vgdl

bool looks_like_vgdl(const Source& source) {
    return vgdl::has_vgdl_heading(source);
}

Loaded load_vgdl(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    const std::string stem = std::filesystem::path(source.name).stem().string();
    vgdl::Rules compiled = vgdl::compile(vgdl::parse(source), loaded.diagnostics);
    if (has_errors(loaded.diagnostics)) return loaded;
    compiled.info.title = stem;
    const auto rules = std::make_shared<const vgdl::Rules>(std::move(compiled));

    vgdl::Levels levels;
    const auto add_levels_beside = [&](const Source& game) {
        for (const std::filesystem::path& path : vgdl::level_files_beside(game.name)) {
            levels.push_back(vgdl::load_level(read_source(path), rules, loaded.diagnostics));
        }
    };
    for (const Source& file : options.levels) {
        const std::size_t before = levels.size();
        if (looks_like_vgdl(file)) {
            add_levels_beside(file);
        } else {
            levels.push_back(vgdl::load_level(file, rules, loaded.diagnostics));
        }
        if (levels.size() == before) file.fail({}, "this is a game with no level file beside it");
    }
    if (options.levels.empty()) add_levels_beside(source);
    if (levels.empty()) {
        vgdl::add_warning(loaded.diagnostics, {},
                          fmt::format("the game has no level: put {} beside it, or use --levels",
                                      vgdl::level_file_name(stem, 0)));
    }
    loaded.game = std::make_shared<vgdl::VgdlGame>(source.text, rules, std::move(levels));
    return loaded;
}

}  // namespace rulewright
