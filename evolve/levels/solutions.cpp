#include "evolve/levels/solutions.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "grammar/diagnostic.hpp"
#include "interpreter/random.hpp"
#include "search/solve.hpp"

namespace rulewright::evolve {
namespace {

/// What up, down, left and right become under each symmetry of the square.
constexpr std::array<std::string_view, 8> square_symmetries{"UDLR", "UDRL", "DULR", "DURL",
                                                            "LRUD", "LRDU", "RLUD", "RLDU"};

std::string spell_turned(std::span<const Move> moves, std::string_view symmetry) {
    std::string letters;
    for (const Move move : moves) {
        const std::optional<Direction> direction = direction_of(move);
        letters += direction ? symmetry[index(*direction)] : static_cast<char>(move);
    }
    return letters;
}

std::vector<std::string_view> sorted_stretches(std::string_view letters) {
    constexpr std::size_t stretch = 6;
    std::vector<std::string_view> stretches{letters.substr(0, stretch)};
    for (std::size_t start = 1; start + stretch <= letters.size(); ++start) {
        stretches.push_back(letters.substr(start, stretch));
    }
    std::ranges::sort(stretches);
    return stretches;
}

Snapshot without_player(const Play& play, const GameInfo& info) {
    Snapshot board = play.snapshot();
    for (const ObjectId object : info.player) board.cells[index(object)].clear();
    return board;
}

}  // namespace

bool wins(const GridGame& game, const Layout& layout, std::span<const Move> moves, Budget budget) {
    try {
        return replays(*game.with_levels({layout}), LevelId{}, moves, WorldOptions().seed, budget);
    } catch (const LimitReached&) {
        return false;
    } catch (const InputError&) {
        return false;
    }
}

std::uint64_t solution_shape(std::span<const Move> moves) {
    std::uint64_t least = UINT64_MAX;
    for (const std::string_view symmetry : square_symmetries) {
        least = std::min(least, Random(spell_turned(moves, symmetry)).state());
    }
    return least;
}

bool solutions_alike(std::span<const Move> a, std::span<const Move> b) {
    const std::string first = spell_turned(a, square_symmetries.front());
    const std::vector<std::string_view> ours = sorted_stretches(first);
    return std::ranges::any_of(square_symmetries, [&](std::string_view symmetry) {
        const std::string second = spell_turned(b, symmetry);
        const std::vector<std::string_view> theirs = sorted_stretches(second);
        std::vector<std::string_view> shared;
        std::ranges::set_intersection(ours, theirs, std::back_inserter(shared));
        return 3 * shared.size() > 2 * std::max(ours.size(), theirs.size());
    });
}

std::set<ObjectId> objects_in_play(const Game& game, std::span<const Move> moves, Budget& budget) {
    const std::unique_ptr<Play> play = game.play(LevelId{}, {}, budget);
    const Snapshot start = play->snapshot();
    std::set<ObjectId> objects;
    for (const Move move : moves) {
        play->step(move, budget);
        const Snapshot now = play->snapshot();
        for (std::size_t object = 0; object < start.cells.size(); ++object) {
            if (now.cells[object] != start.cells[object]) objects.insert(make_id<ObjectId>(object));
        }
    }
    return objects;
}

Moves idea_of(const Game& game, std::span<const Move> solution, Budget& budget) {
    const std::unique_ptr<Play> play = game.play(LevelId{}, {}, budget);
    Snapshot before = without_player(*play, game.info());
    Moves idea;
    for (const Move move : solution) {
        play->step(move, budget);
        Snapshot after = without_player(*play, game.info());
        if (after != before) idea.push_back(move);
        before = std::move(after);
    }
    if (idea.empty()) idea.assign(solution.begin(), solution.end());
    idea.erase(std::unique(idea.begin(), idea.end()), idea.end());
    return idea;
}

}  // namespace rulewright::evolve
