// Does what `rulewright solve` and `rulewright verify` do, through the calls under those commands.
//
//   call_commands games/crates.txt

#include <api/solve.hpp>
#include <api/verify.hpp>
#include <iostream>
#include <nlohmann/json.hpp>

namespace api = rulewright::api;

int main(int argc, char** argv) try {
    if (argc != 2) throw rulewright::InputError("usage: call_commands GAME");
    const api::OpenedGame game = api::open_file(argv[1]);

    // Each level is handed over as soon as it and those before it are done.
    const auto show = [](const api::SolvedLevel& level) {
        std::cout << level_number(level.solution.level) << ": " << api::summary_of(level) << '\n';
    };
    const api::SolveResult solved =
        api::solve(game, {.limits = {.time = api::parse_duration("10s")}, .on_level = show});

    const api::VerifyResult verified = api::verify(game, {.levels = 1, .exists = "F win"});
    for (const api::Json& line : api::json_lines(verified)) std::cout << line << '\n';

    // A verdict's number is the exit code that the command would have.
    return static_cast<int>(api::worse(solved.verdict, verified.verdict));
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return static_cast<int>(api::Verdict::BadInput);
}
