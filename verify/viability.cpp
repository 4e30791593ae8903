#include "verify/viability.hpp"

#include "interpreter/dungeon/game.hpp"
#include "search/restricted/obstacle.hpp"
#include "search/restricted/restricted_game.hpp"
#include "search/solve.hpp"
#include "verify/different_solution.hpp"
#include "verify/places.hpp"
#include "verify/rule_use.hpp"

namespace rulewright {
namespace {

Survey survey_of(const StateGraph& states, const std::vector<bool>& live, const Game& game,
                 Budget& budget) {
    Survey survey{.size = states.world().info().size};
    for (Vertex vertex = 0; vertex < states.size(); ++vertex) {
        if (live[vertex]) ++survey.states_reaching_goal;
        if (states.outcome(vertex) == Outcome::Lost) ++survey.lost_states;
    }
    survey.dead_share =
        static_cast<double>(states.size() - survey.states_reaching_goal) / states.size();
    const std::vector<std::string> rooms = room_names(game);
    if (rooms.empty() && !states.world().info().player.objects.empty())
        survey.unreached_cells = unreached_cells(states, game.info(), budget);
    if (!rooms.empty()) {
        std::vector<Cell> cells;
        for (std::size_t room = 0; room < rooms.size(); ++room) {
            if (!rooms[room].empty()) cells.push_back(make_id<Cell>(room));
        }
        survey.unreached_cells = never_reached(states, std::move(cells), budget);
        survey.unreached_rooms.emplace();
        for (const Cell cell : survey.unreached_cells)
            survey.unreached_rooms->push_back(rooms[index(cell)]);
    }
    survey.fatal_moves = fatal_moves(states, live, budget);
    return survey;
}

/// Fills in the result as far as the budget lasts.
void examine(const Subject& subject, const StateGraph& states, const Game& game,
             Verification& result, Budget& budget) {
    const bool winnable = !states.wins().empty();
    const Path first = winnable ? states.path_to(states.wins().front()) : Path{};
    if (winnable) result.solution = subject.replayed(states, first);
    if (states.cut()) throw LimitReached(result.limit.value_or(*states.cut()));
    if (result.limit == Limit::Interrupt || (!winnable && !states.complete())) return;

    const std::vector<bool> live = live_states(states);
    const auto dead = static_cast<Vertex>(std::ranges::find(live, false) - live.begin());
    if (!winnable) {
        result.viability = Viability::Inviable;
    } else if (dead < states.size()) {
        result.viability = Viability::Nonviable;
        result.stuck = subject.replayed(states, states.path_to(dead));
    }
    if (!states.complete()) return;

    // Building the graph was the costly part, so the time limit does not stop the steps that are
    // linear in its size.
    Budget untimed({.interrupt = budget.limits().interrupt});
    result.survey = survey_of(states, live, game, untimed);
    if (result.viability == Viability::Unknown) {
        result.viability = !result.survey->unreached_rooms || result.survey->unreached_cells.empty()
                               ? Viability::Viable
                               : Viability::ViableWithUnreachableRooms;
    }
    if (subject.options().reduce) return;
    const OwnedState at_start = subject.fired_at_start();
    result.survey->unfired_rules = unfired_rules(states, at_start);
    if (!winnable) return;

    const WinningPlays plays(states, live, budget);
    Variety variety{.shortest_solutions = plays.count_shortest(),
                    .optional_rules = optional_rules(states, plays, first, at_start, budget)};
    if (const auto path = different_solution(states, plays, first, budget)) {
        variety.different = subject.replayed(states, *path);
    }
    result.variety = std::move(variety);
}

/// Handles a level that cannot be won with the first random draws. If restarting for new draws can
/// win it, the player is stuck from the start, but the level is not inviable.
void try_rerolls(const std::shared_ptr<const Game>& game, const VerifyOptions& options,
                 Verification& result, const Budget& budget) {
    SolveOptions solving{{.algorithm = Algorithm::BreadthFirst},
                         {.seed = options.seed, .reduce = true, .engine = options.engine},
                         options.limits};
    solving.world.rerolls = true;
    solving.limits = budget.remaining(solving.limits);
    const Solution found =
        solve(*restrict_player(game, options.restrictions), result.level, solving);
    if (found.status == Status::Unsolvable) return;
    result.limit = found.limit;
    result.viability = found.status == Status::Solved ? Viability::Nonviable : Viability::Unknown;
    if (found.status != Status::Solved) return;
    result.solution = found.moves;
    result.stuck = Moves{};
}

/// Once a search has this many states, it asks whether decoration is the cause.
constexpr Vertex many_states = 250'000;

/// Verifies the level again without its decoration. Returns the result if that search completes
/// with a small share of `states`. Facings and shadows multiply states only a few times, but a
/// flickering candle does so without end.
std::optional<Verification> verify_without_decoration(const std::shared_ptr<const Game>& game,
                                                      LevelId level, VerifyOptions options,
                                                      Vertex states, const Budget& budget) {
    constexpr Vertex least_reduction = 16;
    if (options.reduce || options.keep_decoration || game->as_puzzlescript() == nullptr)
        return std::nullopt;
    options.reduce = true;
    options.on_progress = nullptr;
    options.limits.states = states / least_reduction;
    options.limits = budget.remaining(options.limits);
    Verification reduced = verify(game, level, options);
    return reduced.survey ? std::optional(std::move(reduced)) : std::nullopt;
}

}  // namespace

Verification verify(const std::shared_ptr<const Game>& game, LevelId level,
                    const VerifyOptions& options) {
    Budget budget(options.limits);
    Verification result;
    result.level = level;
    result.reduced = options.reduce;
    Subject subject(game, level, options);
    bool omits_rerolls = false;
    const auto survey = [&](const WorldOptions& reduction) {
        const auto world = subject.open(!options.reduce, result, budget, reduction.reduce_on_trial);
        omits_rerolls = world->info().omits_rerolls;
        if (const auto obstacle = find_obstacle(*game, level, options.restrictions, budget)) {
            result.viability = Viability::Inviable;
            result.obstacle = obstacle->words_with_advice();
        }
        StateGraph states(*world, {.on_progress = options.on_progress});
        try {
            for (std::uint64_t next_check = many_states; !states.complete();) {
                // Once an obstacle has proved the answer, go on only briefly to count the states.
                constexpr Vertex most_states_to_count = 250'000;
                if (result.obstacle && states.size() > most_states_to_count) break;
                if (states.size() > next_check) {
                    next_check = 4 * std::uint64_t{states.size()};
                    if (auto reduced = verify_without_decoration(game, level, options,
                                                                 states.size(), budget)) {
                        result = std::move(*reduced);
                        omits_rerolls = false;  // the reduced verification has tried the rerolls
                        return;
                    }
                }
                states.deepen(budget);
            }
        } catch (const LimitReached& reached) {
            result.limit = reached.limit();
        }
        result.states = states.size();
        examine(subject, states, *game, result, budget);
    };
    try {
        options.reduce ? with_reduced_world({}, survey) : survey({});
    } catch (const LimitReached& reached) {
        result.limit = reached.limit();
    } catch (const std::bad_alloc&) {
        result.limit = Limit::Memory;
    }
    if (result.viability == Viability::Inviable && omits_rerolls)
        try_rerolls(game, options, result, budget);
    result.seconds = budget.elapsed();
    return result;
}

}  // namespace rulewright
