#include "api/game.hpp"

#include <algorithm>

#include "interpreter/formats.hpp"

namespace rulewright::api {
namespace {

template <class Read>
OpenedGame open_source(const std::string& name, const LoadOptions& options, Read read) {
    try {
        const auto input = std::make_shared<const GameInput>(GameInput{read(), options});
        Loaded loaded = load(input->source, options);
        return {name, std::move(loaded.game), std::move(loaded.diagnostics), input};
    } catch (const InputError& error) {
        return {name, nullptr, error.diagnostics()};
    }
}

OpenedGame unless_refused(OpenedGame opened) {
    if (!opened.game) throw InputError(opened.errors());
    return opened;
}

}  // namespace

const Game& OpenedGame::usable() const {
    if (game) return *game;
    throw has_errors(diagnostics) ? InputError(errors()) : InputError("no game has been opened");
}

Diagnostics OpenedGame::errors() const {
    Diagnostics found = diagnostics;
    std::erase_if(found, [](const Diagnostic& one) { return one.severity == Severity::Warning; });
    return found;
}

std::size_t OpenedGame::warning_count() const {
    return static_cast<std::size_t>(
        std::ranges::count(diagnostics, Severity::Warning, &Diagnostic::severity));
}

OpenedGame try_open_file(const std::filesystem::path& path, const LoadOptions& options) {
    return open_source(path.string(), options, [&] { return read_source(path); });
}

OpenedGame try_open_text(std::string_view text, const LoadOptions& options,
                         const std::string& name) {
    return open_source(name, options, [&] { return decode_source(name, text); });
}

OpenedGame try_open_source(const Source& source, const LoadOptions& options) {
    return open_source(source.name, options, [&] { return source; });
}

OpenedGame open_file(const std::filesystem::path& path, const LoadOptions& options) {
    return unless_refused(try_open_file(path, options));
}

OpenedGame open_text(std::string_view text, const LoadOptions& options, const std::string& name) {
    return unless_refused(try_open_text(text, options, name));
}

Choices<Format> format_choices() {
    Choices<Format> choices;
    for (const FormatEntry& entry : formats) choices.emplace_back(entry.name, format_of(entry));
    return choices;
}

std::string formats_in_words() {
    return describe_formats();
}

bool has_rooms(const Game& game) {
    return game.as_dungeon() != nullptr;
}

}  // namespace rulewright::api
