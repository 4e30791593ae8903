#include <cstdint>

#include "interpreter/load.hpp"

/// A game, then its level after a line `---`.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rulewright;
    try {
        Source source = decode_source("fuzz", {reinterpret_cast<const char*>(data), size});
        Source level{"level", "wwwwww\nA.01G.\n.BHEx \n"};
        if (const std::size_t rule = source.text.find("\n---\n"); rule != std::string::npos) {
            level.text = source.text.substr(rule + 5);
            source.text.resize(rule);
        }
        const Loaded loaded = load(source, {.format = Format::Vgdl, .levels = {level}});
        if (!loaded.game) return 0;
        Budget budget({.work = 1'000'000});
        const Moves moves = parse_moves("RRADWLUZ");
        play_moves(*loaded.game->play(LevelId{}, {}, budget), moves, budget);
        const auto world =
            loaded.game->world(LevelId{}, {.opening = moves, .reduce = true}, budget);
        Successors next;
        next.states.push_back(world->start().state);
        for (int depth = 0; depth < 2; ++depth)
            world->expand(StateBatch(next.states), next, budget);
    } catch (const InputError&) {
        return 0;
    } catch (const LimitReached&) {
        return 0;
    }
    return 0;
}
