#include "interpreter/load.hpp"

#include <algorithm>
#include <functional>

#include "grammar/puzzlescript/exported_page.hpp"
#include "grammar/puzzlescript/headings.hpp"
#include "grammar/text.hpp"
#include "interpreter/formats.hpp"

namespace rulewright {
namespace {

/// Whether a file that no reader recognises is the beginning of a PuzzleScript game, or a damaged
/// one, so that PuzzleScript's errors will help.
bool is_partly_puzzlescript(const Source& source) {
    const auto headings = puzzlescript::find_headings(source.text);
    return headings.size() > 1 || headings.contains(puzzlescript::Section::Objects) ||
           trim(source.text).starts_with("title ");
}

std::optional<Format> recognise(const Source& source) {
    std::vector<const FormatEntry*> candidates;
    for (const FormatEntry& entry : formats) candidates.push_back(&entry);
    std::ranges::sort(candidates, std::greater(), &FormatEntry::distinctiveness);
    for (const FormatEntry* entry : candidates) {
        if (entry->recognises(source)) return format_of(*entry);
    }
    if (is_partly_puzzlescript(source)) return Format::PuzzleScript;
    return std::nullopt;
}

const FormatEntry& reader_for(const Source& source, std::optional<Format> format) {
    const std::string_view text = trim(source.text);
    if (text.empty()) source.fail({}, "this file is empty");
    if (!format) format = recognise(source);
    if (format) return formats.at(index(*format));
    if (puzzlescript::is_web_page(text)) {
        source.fail({}, "this web page has no game's source in it, in any known format");
    }
    const auto blank_lines = std::count(
        source.text.begin(), source.text.begin() + (text.data() - source.text.data()), '\n');
    source.fail({static_cast<int>(blank_lines) + 1, 1},
                "this file is in no known format: it is not " + describe_formats() +
                    ". If it should be one, --format shows what is wrong with it");
}

}  // namespace

std::string describe_formats() {
    std::string text;
    for (const FormatEntry& entry : formats) {
        if (!text.empty()) text += &entry == &formats.back() ? " or " : ", ";
        text += entry.description;
    }
    return text;
}

Format detect_format(const Source& source) {
    return recognise(source).value_or(Format::PuzzleScript);
}

Loaded load(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    try {
        const FormatEntry& reader = reader_for(source, options.format);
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
