#include "review/authors_wins.hpp"

namespace rulewright {
namespace {

/// A recorded play has many detours. This cuts out every stretch that returns to an earlier board,
/// which removes undo and restart too. Empty if the play does not win.
std::optional<Moves> without_loops(const ReviewedLevel& level, const Moves& moves, Budget& budget) {
    const auto play = level.game.play(level.id, {.seed = level.seed}, budget);
    std::vector<Snapshot> boards{play->snapshot()};
    Moves direct;
    Moves played;
    for (const Move move : moves) {
        if (play->outcome() != Outcome::Running) break;
        if (!play->step(move, budget)) return std::nullopt;
        budget.spend(boards.size());
        played.push_back(move);
        direct.push_back(move);
        boards.push_back(play->snapshot());
        if (play->outcome() == Outcome::Won) break;
        const auto first = std::ranges::find(boards, boards.back()) - boards.begin();
        direct.resize(static_cast<std::size_t>(first));
        boards.resize(direct.size() + 1);
    }
    if (play->outcome() != Outcome::Won) return std::nullopt;
    // Check the shortened play. A board does not show the clock or the random state, so a loop may
    // have mattered.
    if (level.is_won_by(direct, budget)) return direct;
    return level.is_won_by(played, budget) ? std::optional(played) : std::nullopt;
}

}  // namespace

AuthorsWins check_authors_wins(const ReviewedLevel& level, std::span<const Moves> solutions,
                               Budget& budget) {
    AuthorsWins wins;
    for (const Moves& moves : solutions) {
        const std::optional<Moves> win = without_loops(level, moves, budget);
        if (!win) {
            wins.failing.push_back(moves);
            continue;
        }
        ++wins.winning;
        if (!wins.best || win->size() < wins.best->size()) wins.best = win;
    }
    return wins;
}

}  // namespace rulewright
