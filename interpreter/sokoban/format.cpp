#include <iterator>

#include "interpreter/formats.hpp"
#include "interpreter/sokoban/game.hpp"

namespace rulewright {

bool looks_like_sokoban(const Source& source) {
    return sokoban::looks_like_collection(source.text);
}

Loaded load_sokoban(const Source& source, const LoadOptions& options) {
    Loaded loaded;
    sokoban::Collection whole;
    bool accepted = true;
    for (const Source& file : options.levels.empty() ? std::span(&source, 1) : options.levels) {
        sokoban::Collection part = sokoban::parse_collection(file);
        accepted &= sokoban::check_boards(file, part, options.lenient, loaded.diagnostics);
        if (whole.boards.empty()) {
            whole = std::move(part);
        } else {
            std::ranges::move(part.boards, std::back_inserter(whole.boards));
        }
    }
    if (accepted) loaded.game = std::make_shared<sokoban::SokobanGame>(whole);
    return loaded;
}

}  // namespace rulewright
