#include "api/editing/draft.hpp"

#include <fmt/format.h>

#include "api/checks.hpp"
#include "api/editing/level_places.hpp"
#include "interpreter/layout_text.hpp"

namespace rulewright::api {

Draft::Draft(std::filesystem::path path, GameText text, LoadOptions options)
    : path_(std::move(path)), text_(std::move(text)), options_(std::move(options)) {
    const Source source{path_.string(), text_.text};
    format_ = options_.format ? *options_.format : detect_format(source);
    LoadOptions loading = options_;
    if (format_ == Format::Vgdl) {
        for (const LevelFile& file : text_.level_files)
            loading.levels.push_back({(path_.parent_path() / file.name).string(), file.text});
    }
    opened_ = try_open_text(source.text, loading, source.name);
    if (!opened_.game && !loading.lenient) {
        loading.lenient = true;
        OpenedGame lenient = try_open_text(source.text, loading, source.name);
        // The only board of a collection lacks a box or a goal now and then while it is painted.
        if (format_ == Format::Sokoban) {
            opened_ = std::move(lenient);
        } else if (lenient.game) {
            // These are the same faults, without the command line's advice to be lenient.
            opened_.diagnostics = std::move(lenient.diagnostics);
            opens_leniently_ = true;
        }
    }
    places_ = std::make_shared<const LevelPlaces>(
        options_.levels.empty() ? find_level_places(*this)
                                : LevelPlaces{.refusal = "These levels come from other files."});
    rules_hash_ = std::hash<std::string>()(text_without_levels(source.text, *places_));
}

std::shared_ptr<const Draft> Draft::with_text(GameText text) const {
    return std::make_shared<const Draft>(path_, std::move(text), options_);
}

const std::string& Draft::why_not_editable() const {
    return places_->refusal;
}

const GridGame& Draft::grid() const {
    if (const GridGame* game = opened_.usable().grid()) return *game;
    throw InputError("the levels of this kind of game are not grids that can be edited");
}

LevelId Draft::level(std::size_t number) const {
    require_within("the level", number, {1, opened_.usable().level_count()});
    return make_id<LevelId>(number - 1);
}

std::string Draft::level_key(LevelId level) const {
    const GridGame* game = opened_.usable().grid();
    const std::string board =
        game != nullptr ? format_layout(game->layout(level)) : std::to_string(index(level));
    return fmt::format("{:x}-{:x}", rules_hash_, std::hash<std::string>()(board));
}

std::size_t Draft::line_of(LevelId level) const {
    const std::vector<LevelPlace>& levels = places_->levels;
    return index(level) < levels.size() ? levels[index(level)].rows.front().line + 1 : 0;
}

const Anatomy& Draft::anatomy() const {
    const std::lock_guard lock(anatomy_mutex_);
    if (!anatomy_) anatomy_ = opened_.usable().anatomy();
    return *anatomy_;
}

evolve::Palette Draft::palette() const {
    return {grid(), layouts_of(grid()), anatomy()};
}

}  // namespace rulewright::api
