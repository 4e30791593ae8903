#include "interpreter/load.hpp"

#include <algorithm>
#include <array>

#include "interpreter/formats.hpp"

namespace rulewright {
namespace {

struct Reader {
    Format format;
    bool (*recognises)(const Source&);
    Loaded (*load)(const Source&, const LoadOptions&);
    bool takes_settings;
};

/// The more distinctive formats come first: a PuzzleScript level can look like a Sokoban board.
constexpr std::array<Reader, 5> readers{{
    {Format::PuzzleScript, looks_like_puzzlescript, load_puzzlescript, false},
    {Format::Vgdl, looks_like_vgdl, load_vgdl, false},
    {Format::Dungeon, looks_like_dungeon, load_dungeon, true},
    {Format::Platformer, looks_like_platformer, load_platformer, true},
    {Format::Sokoban, looks_like_sokoban, load_sokoban, false},
}};

}  // namespace

Format detect_format(const Source& source) {
    for (const Reader& reader : readers) {
        if (reader.recognises(source)) return reader.format;
    }
    return Format::PuzzleScript;
}

Loaded load(const Source& source, const LoadOptions& options) {
    const Format format = options.format ? *options.format : detect_format(source);
    const Reader& reader = *std::ranges::find(readers, format, &Reader::format);
    Loaded loaded;
    try {
        if (!reader.takes_settings && !options.settings.empty()) {
            source.fail({}, "a game of this format has no setting " + options.settings.front());
        }
        loaded = reader.load(source, options);
    } catch (const InputError& error) {
        loaded = {nullptr, error.diagnostics()};
    }
    source.annotate(loaded.diagnostics);
    return loaded;
}

std::shared_ptr<const Game> load_game(const std::filesystem::path& path,
                                      const LoadOptions& options) {
    Loaded loaded = load(read_source(path), options);
    if (!loaded.game) throw InputError(std::move(loaded.diagnostics));
    return loaded.game;
}

}  // namespace rulewright
