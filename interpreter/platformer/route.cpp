#include "interpreter/platformer/route.hpp"

#include <algorithm>
#include <array>

namespace rulewright::platformer {
namespace {

/// The player partway through an action.
struct Flight {
    const Level* level;
    const Rules* rules;
    Point at;
    std::vector<Touch> touches;

    [[nodiscard]] bool has_won() const { return at.x == level->exit_column; }

    /// The move, coin and enemy axioms. Returns false if the way is blocked or the level is over.
    bool advance(Direction direction) {
        if (has_won() || !level->is_free(at.moved(direction))) return false;
        at = at.moved(direction);
        const Tile tile = level->at(at);
        const Cell cell = level->size().cell(at);
        if (tile == Tile::Coin && rules->coins) touches.push_back({cell, Effect::Collect});
        if ((tile == Tile::Enemy || tile == Tile::Spiky) && rules->enemies) {
            const bool kills = tile == Tile::Enemy && direction == Direction::Down;
            touches.push_back({cell, kills ? Effect::Kill : Effect::Die});
        }
        return true;
    }

    /// Gravity, then the win, survival and death axioms.
    [[nodiscard]] Route landed() const {
        Flight fall = *this;
        while (!level->can_stand(fall.at) && fall.advance(Direction::Down)) {
        }
        Outcome outcome = level->can_stand(fall.at) ? Outcome::Running : Outcome::Lost;
        if (has_won()) outcome = Outcome::Won;
        return {std::move(fall.touches), level->size().cell(fall.at), outcome};
    }
};

/// Ranks the routes that an action could take. The greatest is taken.
using Merit = std::array<int, 5>;

Merit merit_of(const Route& route, Point from, Size size, Aim aim) {
    const Point end = size.point(route.end);
    const int across = std::abs(end.x - from.x);
    const bool unhurt = std::ranges::count(route.touches, Effect::Die, &Touch::effect) == 0;
    const bool furthest = aim == Aim::Furthest;
    return {route.outcome != Outcome::Lost ? 1 : 0, unhurt ? 1 : 0,
            route.outcome == Outcome::Won ? 1 : 0, furthest ? across : -end.y,
            furthest ? -end.y : -across};
}

}  // namespace

Route plan_route(const Level& level, const Rules& rules, Point from, const Action& action,
                 Budget& budget) {
    Route best{.end = level.size().cell(from)};
    std::optional<Merit> best_merit;
    const auto consider = [&](const Flight& flight) {
        budget.spend(static_cast<std::uint64_t>(level.size().height));
        Route route = flight.landed();
        const Merit merit = merit_of(route, from, level.size(), action.aim);
        // On a tie the later route wins, which is the higher flight.
        if (merit < best_merit) return;
        best = std::move(route);
        best_merit = merit;
    };
    Flight rising{&level, &rules, from};
    do {
        if (action.size.length == 0) consider(rising);
        Flight flying = rising;
        for (int x = 0; x < action.size.length && flying.advance(action.direction); ++x) {
            consider(flying);
        }
    } while (from.y - rising.at.y < action.size.height && rising.advance(Direction::Up));
    return best;
}

Route entry_route(const Level& level, const Rules& rules) {
    return Flight{&level, &rules, level.start}.landed();
}

}  // namespace rulewright::platformer
