#include "interpreter/load.hpp"

#include <algorithm>
#include <array>

#include "grammar/puzzlescript/exported_page.hpp"
#include "grammar/puzzlescript/headings.hpp"
#include "grammar/text.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/sokoban/faults.hpp"

namespace rulewright {
namespace {

struct Reader {
    Format format;
    bool (*recognises)(const Source&);
    Loaded (*load)(const Source&, const LoadOptions&);
    bool takes_settings;
};

/// A board with `-` for floor is written mostly in a platformer's tiles.
bool is_platformer(const Source& source) {
    return looks_like_platformer(source) && !sokoban::has_proper_board(source);
}

/// The more distinctive formats come first: a PuzzleScript level can look like a Sokoban board.
constexpr std::array<Reader, 5> readers{{
    {Format::PuzzleScript, looks_like_puzzlescript, load_puzzlescript, true},
    {Format::Vgdl, looks_like_vgdl, load_vgdl, false},
    {Format::Dungeon, looks_like_dungeon, load_dungeon, true},
    {Format::Platformer, is_platformer, load_platformer, true},
    {Format::Sokoban, looks_like_sokoban, load_sokoban, false},
}};

/// Whether a file that no reader recognises is the beginning of a PuzzleScript game, or a damaged
/// one, so that PuzzleScript's errors will help.
bool is_partly_puzzlescript(const Source& source) {
    const auto headings = puzzlescript::find_headings(source.text);
    return headings.size() > 1 || headings.contains(puzzlescript::Section::Objects) ||
           trim(source.text).starts_with("title ");
}

std::optional<Format> recognise(const Source& source) {
    for (const Reader& reader : readers) {
        if (reader.recognises(source)) return reader.format;
    }
    if (is_partly_puzzlescript(source)) return Format::PuzzleScript;
    return std::nullopt;
}

const Reader& reader_for(const Source& source, std::optional<Format> format) {
    const std::string_view text = trim(source.text);
    if (text.empty()) source.fail({}, "this file is empty");
    if (!format) format = recognise(source);
    if (format) return *std::ranges::find(readers, *format, &Reader::format);
    if (puzzlescript::is_web_page(text)) {
        source.fail({}, "this web page has no game's source in it, in any known format");
    }
    const auto blank_lines = std::count(
        source.text.begin(), source.text.begin() + (text.data() - source.text.data()), '\n');
    source.fail({static_cast<int>(blank_lines) + 1, 1},
                "this file is in no known format: it is not PuzzleScript, VGDL, a Sokoban "
                "collection, a dungeon or a platformer level. If it should be one, --format shows "
                "what is wrong with it");
}

}  // namespace

Format detect_format(const Source& source) {
    return recognise(source).value_or(Format::PuzzleScript);
}

Loaded load(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    try {
        const Reader& reader = reader_for(source, options.format);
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
