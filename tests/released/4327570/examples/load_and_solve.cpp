// Loads a game of any format, and shows each level with its solution.
#include <iostream>
#include <rulewright.hpp>

namespace rw = rulewright;

int main(int argc, char** argv) try {
    if (argc != 2) throw rw::InputError("usage: load_and_solve GAME");
    const auto game = rw::load_game(argv[1]);

    bool all_solved = true;
    for (std::size_t i = 0; i < game->level_count(); ++i) {
        const auto level = rw::make_id<rw::LevelId>(i);
        rw::Budget unlimited;
        std::cout << rw::board_text(*game, game->play(level, {}, unlimited)->snapshot(), false);

        const rw::Solution found = rw::solve(*game, level, {.limits = {.time = rw::Seconds(10)}});
        const bool solved = found.status == rw::Status::Solved;
        std::cout << (solved ? rw::format_moves(found.moves) : "not solved") << "\n\n";
        all_solved = all_solved && solved;
    }
    return all_solved ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
