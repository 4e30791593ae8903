#include <cstdint>
#include <cstdlib>

#include "grammar/puzzlescript/parser.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "interpreter/load.hpp"
#include "interpreter/puzzlescript/game.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rulewright;
    try {
        const Source source = decode_source("fuzz", {reinterpret_cast<const char*>(data), size});
        const Loaded loaded = load(source, {.format = Format::PuzzleScript, .lenient = true});
        for (const Diagnostic& diagnostic : loaded.diagnostics) {
            if (format_diagnostic(diagnostic).find('\x1b') != std::string::npos) std::abort();
        }
        if (!loaded.game) return 0;
        if (!has_errors(loaded.diagnostics)) {
            const auto tree =
                dynamic_cast<const puzzlescript::PuzzleScriptGame&>(*loaded.game).tree();
            Diagnostics again;
            if (puzzlescript::parse(puzzlescript::print(tree), again) != tree) std::abort();
            if (has_errors(again)) std::abort();
        }
        Budget budget({.work = 100'000});
        play_moves(*loaded.game->play(LevelId{}, {}, budget), parse_moves("RDZLUSW"), budget);
    } catch (const InputError&) {
        return 0;
    } catch (const LimitReached&) {
        return 0;
    }
    return 0;
}
