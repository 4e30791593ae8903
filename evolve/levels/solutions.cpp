#include "evolve/levels/solutions.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "evolve/levels/boards.hpp"
#include "grammar/diagnostic.hpp"
#include "interpreter/random.hpp"
#include "search/solve.hpp"

namespace rulewright::evolve {
namespace {

/// What up, down, left and right become under each symmetry of the square.
constexpr std::array<std::string_view, 8> square_symmetries{"UDLR", "UDRL", "DULR", "DURL",
                                                            "LRUD", "LRDU", "RLUD", "RLDU"};

std::string spell_transformed(std::span<const Move> moves, std::string_view symmetry) {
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

std::vector<std::pair<ObjectId, Cell>> pieces_on_board(const Play& play, const Anatomy& anatomy,
                                                       bool or_player = false) {
    std::vector<std::pair<ObjectId, Cell>> pieces;
    const Snapshot board = play.snapshot();
    for (std::size_t object = 0; object < board.cells.size(); ++object) {
        const ObjectPart& part = anatomy.objects[object];
        const bool counts = part.role == Role::Piece || part.role == Role::Goal ||
                            part.role == Role::Wall || (or_player && part.role == Role::Player);
        if (!counts) continue;
        for (const Cell cell : board.cells[object]) pieces.emplace_back(part.kind, cell);
    }
    std::ranges::sort(pieces);
    return pieces;
}

}  // namespace

bool wins(const GridGame& game, const Layout& layout, std::span<const Move> moves, Limits limits) {
    constexpr std::uint64_t work_for_a_replay = 10'000'000;
    limits.work = work_for_a_replay;
    Budget budget(limits);
    try {
        return replays(*game.with_levels({layout}), LevelId{}, moves, WorldOptions().seed, budget);
    } catch (const LimitReached&) {
        return false;
    } catch (const InputError&) {
        return false;
    }
}

bool wins_rotated(const GridGame& game, Layout layout, Moves moves, const Limits& limits) {
    for (int turns = 0; turns < 2; ++turns) {
        layout = rotated(layout);
        moves = rotated(std::move(moves));
        if (!wins(game, layout, moves, limits)) return false;
    }
    return true;
}

bool is_same_puzzle(const GridGame& game, const Layout& layout, const DesignLevel& level,
                    const Limits& limits, const std::function<bool(Trial&)>& passes) {
    if (!wins(game, layout, level.solution, limits)) return false;
    try {
        Trial trial(game, layout, limits,
                    level.shortest ? Trial::Search::BreadthFirst : Trial::Search::OrGuided);
        return !trial.failed_gate() && trial.solution().size() >= level.solution.size() &&
               (!passes || passes(trial));
    } catch (const LimitReached&) {
        return false;
    }
}

bool is_at_rest(const Game& game, const Anatomy& anatomy, Budget budget) {
    const std::unique_ptr<Play> play = game.play(LevelId{}, {}, budget);
    const auto before = pieces_on_board(*play, anatomy, true);
    try {
        play->step(Move::Wait, budget);
    } catch (const InputError&) {
        return true;  // the game has no such turn
    }
    return std::ranges::includes(pieces_on_board(*play, anatomy, true), before);
}

std::uint64_t solution_shape(std::span<const Move> moves) {
    std::uint64_t least = UINT64_MAX;
    for (const std::string_view symmetry : square_symmetries) {
        least = std::min(least, Random(spell_transformed(moves, symmetry)).state());
    }
    return least;
}

bool solutions_alike(std::span<const Move> a, std::span<const Move> b) {
    const std::string first = spell_transformed(a, square_symmetries.front());
    const std::vector<std::string_view> ours = sorted_stretches(first);
    return std::ranges::any_of(square_symmetries, [&](std::string_view symmetry) {
        const std::string second = spell_transformed(b, symmetry);
        const std::vector<std::string_view> theirs = sorted_stretches(second);
        std::vector<std::string_view> shared;
        std::ranges::set_intersection(ours, theirs, std::back_inserter(shared));
        return 3 * shared.size() > 2 * std::max(ours.size(), theirs.size());
    });
}

Moves key_moves_of(const Game& game, const Anatomy& anatomy, std::span<const Move> solution,
                   Budget& budget) {
    const std::unique_ptr<Play> play = game.play(LevelId{}, {}, budget);
    auto before = pieces_on_board(*play, anatomy);
    Moves keys;
    for (const Move move : solution) {
        play->step(move, budget);
        auto after = pieces_on_board(*play, anatomy);
        if (after != before) keys.push_back(move);
        before = std::move(after);
    }
    if (keys.empty()) keys.assign(solution.begin(), solution.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    return keys;
}

}  // namespace rulewright::evolve
