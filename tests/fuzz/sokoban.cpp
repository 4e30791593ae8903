#include <cstdint>

#include "interpreter/load.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rulewright;
    try {
        const Source source = decode_source("fuzz", {reinterpret_cast<const char*>(data), size});
        const Loaded loaded = load(source, {.format = Format::Sokoban, .lenient = true});
        if (!loaded.game) return 0;
        Budget budget({.work = 1'000'000});
        play_moves(*loaded.game->play(LevelId{}, {}, budget), parse_moves("RDLUZ"), budget);
    } catch (const InputError&) {
        return 0;
    } catch (const LimitReached&) {
        return 0;
    }
    return 0;
}
