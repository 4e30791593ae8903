#include "search/push/push.hpp"

#include <algorithm>
#include <deque>
#include <unordered_set>

#include "interpreter/load.hpp"
#include "interpreter/random.hpp"
#include "search/push/feature_search.hpp"
#include "search/push/fewest_search.hpp"
#include "search/push/solution.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::push {
namespace {

using sokoban::Puzzle;

Puzzle puzzle_from(const std::string& text) {
    return sokoban::to_puzzle(
        sokoban::to_layout(sokoban::parse_collection({"", text}).boards.at(0)));
}

/// Boxes are pulled off their goals, so that many are solvable, and then disturbed.
Puzzle random_puzzle(Random& random) {
    Puzzle puzzle{{5, random.between(4, 5)}};
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < puzzle.size.area(); ++i) cells.push_back(make_id<Cell>(i));
    random.shuffle(cells);
    puzzle.walls.resize(cells.size());
    for (std::size_t i = 0; i < 5; ++i) puzzle.walls[index(cells[i])] = true;
    puzzle.player = cells[5];
    puzzle.boxes = puzzle.goals = {cells.begin() + 6, cells.begin() + 6 + random.between(2, 4)};
    const auto is_free = [&](Point point) {
        return puzzle.is_floor(point) &&
               std::ranges::count(puzzle.boxes, puzzle.size.cell(point)) == 0;
    };
    for (int step = 0; step < 150; ++step) {
        const Direction direction = random.pick(all_directions);
        const Point here = puzzle.size.point(puzzle.player);
        if (!is_free(here.moved(direction))) continue;
        if (const auto behind = puzzle.size.neighbour(puzzle.player, opposite(direction))) {
            std::ranges::replace(puzzle.boxes, *behind, puzzle.player);
        }
        puzzle.player = puzzle.size.cell(here.moved(direction));
    }
    const Cell other = cells.back();
    if (!is_free(puzzle.size.point(other)) || other == puzzle.player) return puzzle;
    switch (random.below(5)) {
        case 0: puzzle.player = other; break;
        case 1: puzzle.walls[index(other)] = true; break;
        case 2: puzzle.boxes.push_back(other); break;
        case 3: puzzle.goals.push_back(other); break;
        default: break;
    }
    return puzzle;
}

/// With no pruning of any kind.
std::optional<int> fewest_by_brute_force(const Puzzle& start) {
    std::unordered_set<std::uint64_t> seen;
    std::deque<std::tuple<std::uint32_t, Cell, int>> open;
    const auto bits = [](const std::vector<Cell>& cells) {
        std::uint32_t set = 0;
        for (const Cell cell : cells) set |= 1U << index(cell);
        return set;
    };
    const std::uint32_t goals = bits(start.goals);
    open.emplace_back(bits(start.boxes), start.player, 0);
    while (!open.empty()) {
        const auto [boxes, player, pushes] = open.front();
        open.pop_front();
        if (pushes > 0 && ((boxes & goals) == boxes || (boxes & goals) == goals)) return pushes;
        if (!seen.insert(std::uint64_t{boxes} << 8 | index(player)).second) continue;
        for (const Direction direction : all_directions) {
            const Point to = start.size.point(player).moved(direction);
            const auto bit = [&](Point point) { return 1U << index(start.size.cell(point)); };
            if (!start.is_floor(to)) continue;
            if ((boxes & bit(to)) == 0) {
                open.emplace_front(boxes, start.size.cell(to), pushes);
            } else if (const Point on = to.moved(direction);
                       start.is_floor(on) && (boxes & bit(on)) == 0) {
                open.emplace_back(boxes ^ bit(to) ^ bit(on), start.size.cell(to), pushes + 1);
            }
        }
    }
    return std::nullopt;
}

/// Empty unless every move can be made and the last one wins.
std::optional<int> pushes_to_win(Puzzle puzzle, const Moves& moves) {
    int pushes = 0;
    for (const Move move : moves) {
        if (pushes > 0 && puzzle.is_won()) return std::nullopt;
        const auto stride = sokoban::make_move(puzzle, *direction_of(move));
        if (!stride) return std::nullopt;
        pushes += stride->box ? 1 : 0;
    }
    return pushes > 0 && puzzle.is_won() ? std::optional(pushes) : std::nullopt;
}

/// The portfolio would be done with so small a level before most of its searches had begun.
std::optional<int> run_alone(const Puzzle& puzzle, const Problem& problem, Searcher& searcher) {
    Budget budget;
    const Floor& floor = problem.floor();
    const std::vector<Arrangement> starts = Problem(floor, Way::Push, budget).roots();
    while (const std::optional<StateId> id = searcher.advance(budget)) {
        std::vector<Arrangement> line = searcher.tree().ancestry(*id);
        if (problem.way() == Way::Push ? !floor.is_won(line[0].boxes)
                                       : std::ranges::count(starts, line[0]) == 0)
            continue;
        if (problem.way() == Way::Push) std::ranges::reverse(line);
        if (puzzle.is_won()) line.insert(line.begin(), floor.start);
        const auto pushes = pushes_to_win(puzzle, spell_out(floor, pushes_along(floor, line)));
        REQUIRE(pushes);
        return pushes;
    }
    return std::nullopt;
}

const std::string crowded_room =
    "###########\n#@        #\n# $ $ $ $ #\n#  $ $ $  #\n# $ $ $ $ #\n#  $ $ $  #\n#         #\n"
    "##### #####\n#         #\n#         #\n#.......  #\n#.......  #\n###########\n";

}  // namespace

TEST_CASE("push: every search agrees with brute force on random levels") {
    Random random("push");
    std::array<int, 2> by_solvability{};
    const bool starts_solved = GENERATE(false, true);
    for (int round = 0; round < 600; ++round) {
        Puzzle puzzle = random_puzzle(random);
        if (starts_solved) puzzle.goals = puzzle.boxes;
        if (puzzle.is_won() != starts_solved) continue;
        INFO(sokoban::print({"", "", {sokoban::to_board(sokoban::to_layout(puzzle))}}));
        const std::optional<int> fewest = fewest_by_brute_force(puzzle);
        ++by_solvability[fewest ? 1 : 0];
        Budget budget;
        const SearchResult result = solve_by_pushes(puzzle, {.fewest_pushes = true}, budget);
        REQUIRE(result.status == (fewest ? Status::Solved : Status::Unsolvable));
        REQUIRE(pushes_to_win(puzzle, result.moves) == fewest);

        const Floor floor = *floor_of(puzzle);
        if (floor.start.boxes.size() != puzzle.boxes.size() ||
            floor.goals.size() != puzzle.goals.size())
            continue;
        for (const Way way : {Way::Push, Way::Pull}) {
            if (way == Way::Pull && puzzle.boxes.size() != puzzle.goals.size()) continue;
            const Problem problem(floor, way, budget);
            REQUIRE(run_alone(puzzle, problem, *make_fewest_search(problem, budget)) == fewest);
            const Preferences preferences{random.chance(0.5), make_id<Novelty>(random.below(3))};
            REQUIRE(run_alone(puzzle, problem, *make_feature_search(problem, preferences, budget))
                        .has_value() == fewest.has_value());
        }
    }
    CHECK(by_solvability[0] > 30);
    CHECK(by_solvability[1] > (starts_solved ? 100 : 200));
}

TEST_CASE("push: a level too big to prove is solved without a claim") {
    const Puzzle puzzle = puzzle_from(crowded_room);
    Budget budget({.states = 200'000});
    const SearchResult result = solve_by_pushes(puzzle, {}, budget);
    CHECK(pushes_to_win(puzzle, result.moves));
    CHECK_FALSE(result.fewest_pushes);
    CHECK_FALSE(result.shortest);
}

TEST_CASE("push: each limit gives unknown and its name") {
    static const std::atomic<bool> stop = true;
    const auto [limits, limit] = GENERATE(table<Limits, Limit>({
        {{.time = Seconds(0)}, Limit::Time},
        {{.states = 50}, Limit::States},
        {{.expansions = 5}, Limit::Expansions},
        {{.memory = 20'000}, Limit::Memory},
        {{.interrupt = &stop}, Limit::Interrupt},
    }));
    Budget budget(limits);
    const SearchResult result =
        solve_by_pushes(puzzle_from(crowded_room), {.fewest_pushes = true}, budget);
    CHECK(result.status == Status::Unknown);
    CHECK(result.limit == limit);
}

TEST_CASE("push: pushes are reordered to save walking") {
    const Floor floor = *floor_of(puzzle_from("#########\n#. $@$ .#\n#########\n"));
    std::vector<Push> pushes{
        {3, Direction::Left}, {5, Direction::Right}, {2, Direction::Left}, {6, Direction::Right}};
    CHECK(format_moves(spell_out(floor, pushes)) == "LRRLLLRRRR");
    Budget budget;
    save_walking(floor, pushes, budget);
    CHECK(format_moves(spell_out(floor, pushes)) == "LLRRRR");
}

TEST_CASE("push: a game's level gives LURD, even if it starts won") {
    const auto game = load({"", "6#|#@-$.#|6#\n\n7#|#5-#|#-@*2-#|7#\n"}).game;
    Budget budget;
    CHECK(solve_by_pushes(*game, LevelId{}, {}, budget)->lurd == "rR");
    CHECK(as_lurd(*game, LevelId{}, parse_moves("URR")) == "rR");
    CHECK(solve_by_pushes(*game, LevelId{1}, {}, budget)->lurd == "RurrdL");
}

}  // namespace rulewright::push
