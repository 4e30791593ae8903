#include "verify/subject.hpp"

#include "interpreter/state_bits.hpp"
#include "search/restricted/restricted_game.hpp"
#include "search/restricted/restricted_world.hpp"

namespace rulewright {

Subject::Subject(std::shared_ptr<const Game> game, LevelId level, VerifyOptions options)
    : game_(std::move(game)), level_(level), options_(std::move(options)) {}

std::unique_ptr<World> Subject::open(bool track_rules, Finding& finding, Budget& budget,
                                     bool reduce_on_trial) {
    const WorldOptions options{.seed = options_.seed,
                               .reduce = options_.reduce,
                               .keep_idle_moves = true,
                               .track_rules = track_rules,
                               .engine = options_.engine,
                               .reduce_on_trial = reduce_on_trial,
                               .try_every_draw = true};
    auto world = restricted_world(*game_, level_, options_.restrictions, options, budget);
    if (world->info().uses_chance) finding.seed = options_.seed;
    finding.move_info = world->info().moves;
    finding.ignored_move_limit = move_limit_ = world->info().move_limit;
    return world;
}

OwnedState Subject::fired_at_start() const {
    OwnedState fired(game_->info().rules.size() / 64 + 1);
    const auto note = [&](const Event& event, const Play& /*play*/) {
        if (event.rule) set_bit(fired, index(*event.rule));
    };
    Budget unlimited;
    (void)game_->play(level_, {.seed = options_.seed, .observer = note, .explain = true},
                      unlimited);
    return fired;
}

void Subject::confirm(const Moves& moves, const Snapshot& board, Outcome outcome) const {
    if (move_limit_ && moves.size() + (outcome == Outcome::Running ? 1 : 0) > *move_limit_)
        throw LimitReached(Limit::Moves);
    Budget unlimited;
    const auto play = restrict_player(game_, options_.restrictions)
                          ->play(level_, {.seed = options_.seed}, unlimited);
    const auto step = [&](Move move) { return play->step(move, unlimited); };
    if (!std::ranges::all_of(moves, step) || play->outcome() != outcome ||
        (!options_.reduce && play->snapshot() != board)) {
        throw std::logic_error("these moves do not replay as they were found: " +
                               format_moves(moves));
    }
}

Moves Subject::replayed(const StateGraph& graph, const Path& path) const {
    Moves moves = graph.moves_along(path);
    const Vertex end = path.empty() ? 0 : graph.edges().target(path.back());
    confirm(moves, snapshot_of(graph.world(), graph.state(end)), graph.outcome(end));
    return moves;
}

}  // namespace rulewright
