#include <cstdint>

#include "interpreter/load.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rulewright;
    try {
        const Source source = decode_source("fuzz", {reinterpret_cast<const char*>(data), size});
        Loaded loaded = load(source, {.format = Format::Dungeon});
        if (!loaded.game) {
            loaded = load(source, {.format = Format::Dungeon, .settings = {"goal=Castle"}});
        }
        if (!loaded.game) return 0;
        Budget budget({.work = 1'000'000});
        const auto play = loaded.game->play(LevelId{}, {}, budget);
        const std::size_t moves = std::min<std::size_t>(loaded.game->info().rules.size(), 20);
        for (std::size_t move = 0; move < moves; ++move) play->step(numbered_move(move), budget);
        static_cast<void>(play->snapshot());
    } catch (const InputError&) {
        return 0;
    } catch (const LimitReached&) {
        return 0;
    }
    return 0;
}
