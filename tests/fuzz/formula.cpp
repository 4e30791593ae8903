#include <cstdint>

#include "grammar/formula/parser.hpp"
#include "interpreter/load.hpp"
#include "verify/check_formula.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rulewright;
    static const auto game = load({"level", "######\n#@$ .#\n#    #\n######\n"}).game;
    try {
        const Source source = decode_source("fuzz", {reinterpret_cast<const char*>(data), size});
        (void)check_formula(game, LevelId{}, formula::parse(source), Plays::Some,
                            {.limits = {.states = 5'000, .memory = 256 << 20, .work = 1'000'000}});
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
