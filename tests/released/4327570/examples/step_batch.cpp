// Steps many boards at once: a thousand players make random moves on a game's first level.
#include <iostream>
#include <random>
#include <rulewright.hpp>

namespace rw = rulewright;

int main(int argc, char** argv) try {
    if (argc != 2) throw rw::InputError("usage: step_batch GAME");
    constexpr std::size_t players = 1000;
    constexpr int turns = 200;

    rw::Budget unlimited;
    const auto world = rw::load_game(argv[1])->world(rw::LevelId{0}, {}, unlimited);
    rw::StateBatch boards;
    const rw::Start start = world->start();
    while (boards.size() < players) boards.push_back(start.state);

    std::mt19937 random(1);
    rw::Successors next;
    std::size_t wins = 0;
    for (int turn = 0; turn < turns; ++turn) {
        // One call makes every move on every board. The rows for each board come together.
        world->expand(boards, next, unlimited);
        boards.clear();
        for (std::size_t first = 0, end = 0; first < next.steps.size(); first = end) {
            while (end < next.steps.size() && next.steps[end].parent == next.steps[first].parent)
                ++end;
            const std::size_t row = first + random() % (end - first);
            if (next.steps[row].outcome == rw::Outcome::Won) ++wins;
            if (next.steps[row].outcome == rw::Outcome::Running) boards.push_back(next.states[row]);
        }
    }
    std::cout << wins << " of " << players << " random players won within " << turns << " moves\n";
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
