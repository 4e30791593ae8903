#include <cstdint>

#include "interpreter/load.hpp"
#include "interpreter/platformer/obstacle.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rulewright;
    try {
        const Source source = decode_source("fuzz", {reinterpret_cast<const char*>(data), size});
        const Loaded loaded = load(source, {.format = Format::Platformer});
        if (!loaded.game) return 0;
        Budget budget({.work = 1'000'000});
        const auto play = loaded.game->play(LevelId{}, {}, budget);
        play_moves(*play, parse_moves("RUHKZLGJ"), budget);
        static_cast<void>(play->snapshot());
        static_cast<void>(find_obstacle(*loaded.game, LevelId{}, {}, budget));
    } catch (const InputError&) {
        return 0;
    } catch (const LimitReached&) {
        return 0;
    }
    return 0;
}
