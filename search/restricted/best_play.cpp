#include "search/restricted/best_play.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <map>
#include <queue>
#include <utility>

#include "grammar/diagnostic.hpp"
#include "grammar/text.hpp"
#include "search/method.hpp"
#include "search/restricted/restricted_game.hpp"
#include "search/restricted/restricted_world.hpp"
#include "search/state_store.hpp"

namespace rulewright {
namespace {

using Value = std::int64_t;

struct Objective {
    /// Empty for the score.
    std::optional<ObjectId> object;
    /// The score, or the number of the objects, at the start.
    Value at_start = 0;
    /// The limit that the search itself enforces: on game time if `timed`, and otherwise on moves.
    std::optional<std::uint32_t> deadline;
    bool timed = false;
};

/// A beam search over plays, in order of the time or moves that they have used. A state is
/// therefore worth a second visit only with a higher value. It keeps just the `width` best visits
/// to each of the player's cells, which finds good plays early. If it had to drop none, it has seen
/// every play.
class BeamSearch {
public:
    BeamSearch(World& world, const Objective& objective, std::size_t width, BestPlay& result)
        : world_(world),
          objective_(objective),
          width_(width),
          result_(result),
          kept_(world.info().size.area() + 1) {}

    /// Returns whether nothing better is left to find.
    bool run(Budget& budget) {
        const Start start = world_.start();
        arrive(start.state, start.outcome, {.value = objective_.object ? 0 : objective_.at_start},
               0);
        while (!pending_.empty() && !all_removed()) {
            auto [clock, arrivals] = std::move(*pending_.begin());
            pending_.erase(pending_.begin());
            pending_count_ -= arrivals.size();
            std::ranges::sort(arrivals, std::greater{}, &Visit::value);
            std::size_t next = visits_.size();
            for (const Visit& arrival : arrivals) admit(arrival);
            while (next < visits_.size()) next = expand_from(next, clock, budget);
        }
        return all_removed() || !dropped_;
    }

private:
    struct Visit {
        Value value = 0;
        StateId state{};
        std::uint32_t parent = 0;
        std::uint32_t length = 0;
        Move move{};
    };

    [[nodiscard]] bool all_removed() const {
        return objective_.object && result_.status == Status::Solved &&
               result_.value == objective_.at_start;
    }

    void arrive(State state, Outcome outcome, Visit visit, std::uint64_t clock) {
        if (outcome == Outcome::Lost || (objective_.deadline && clock > *objective_.deadline))
            return;
        if (visit.length > world_.info().move_limit.value_or(visit.length)) {
            // When ordering by game time, a visit with fewer moves may have been skipped as a
            // repeat, so the limit on moves proves nothing.
            if (objective_.timed) result_.limit = Limit::Moves;
            return;
        }
        if (objective_.object) {
            cells_.clear();
            world_.locate(state, *objective_.object, cells_);
            visit.value = objective_.at_start - std::ssize(cells_);
        }
        if (outcome == Outcome::Won) {
            record_win(visit);
            return;
        }
        visit.state = store_.insert(state);
        best_.resize(store_.size(), std::numeric_limits<Value>::min());
        if (visit.value <= best_[index(visit.state)]) return;
        pending_[clock].push_back(visit);
        ++pending_count_;
    }

    void record_win(Visit visit) {
        if (result_.status == Status::Solved && visit.value <= result_.value) return;
        result_.status = Status::Solved;
        result_.value = visit.value;
        result_.moves.resize(visit.length);
        for (; visit.length > 0; visit = visits_[visit.parent]) {
            result_.moves[visit.length - 1] = visit.move;
        }
    }

    void admit(const Visit& visit) {
        if (visit.value <= best_[index(visit.state)]) return;
        locate(world_, store_[visit.state], world_.info().player, cells_);
        auto& kept = cells_.empty() ? kept_.back() : kept_[index(cells_.front())];
        if (kept.size() == width_) {
            if (visit.value <= kept.top()) {
                dropped_ = true;
                return;
            }
            kept.pop();
        }
        // A play with more moves than there are states has returned to one of them, and must have
        // gained value on the way.
        if (!objective_.deadline && !world_.info().move_limit && visit.length > store_.size()) {
            throw InputError("a loop of moves adds to the score without end; limit the moves");
        }
        kept.push(visit.value);
        best_[index(visit.state)] = visit.value;
        visits_.push_back(visit);
    }

    /// Expands a batch of the visits and returns where it ended.
    std::size_t expand_from(std::size_t first, std::uint64_t clock, Budget& budget) {
        const std::size_t end = std::min(first + batch_states, visits_.size());
        check_limits(budget);
        batch_.clear();
        for (std::size_t i = first; i < end; ++i) batch_.push_back(store_[visits_[i].state]);
        world_.expand(batch_, successors_, budget);
        result_.expanded += batch_.size();
        if (successors_.cut) result_.limit = successors_.cut;
        for (std::size_t row = 0; row < successors_.steps.size(); ++row) {
            const Step& step = successors_.steps[row];
            const auto parent = static_cast<std::uint32_t>(first + step.parent);
            const Visit visit{.value = visits_[parent].value + step.score,
                              .parent = parent,
                              .length = visits_[parent].length + 1,
                              .move = step.move};
            const std::uint32_t cost = objective_.timed ? cost_of(world_.info(), step.move) : 1;
            arrive(successors_.states[row], step.outcome, visit, clock + cost);
        }
        result_.states = std::max<std::uint64_t>(result_.states, store_.size());
        return end;
    }

    void check_limits(Budget& budget) {
        const std::size_t bytes = store_.bytes() + best_.capacity() * 2 * sizeof(Value) +
                                  (visits_.capacity() + pending_count_) * sizeof(Visit);
        result_.bytes = std::max(result_.bytes, bytes);
        budget.check();
        budget.check_states(store_.size());
        // Each of these tables can double within a batch.
        budget.check_memory(2 * bytes);
    }

    World& world_;
    Objective objective_;
    std::size_t width_;
    BestPlay& result_;
    bool dropped_ = false;

    StateStore store_;
    std::vector<Value> best_;  ///< by `StateId`
    std::vector<Visit> visits_;
    std::map<std::uint64_t, std::vector<Visit>> pending_;  ///< by clock
    std::size_t pending_count_ = 0;
    /// By the player's cell, and last for no player: the highest values admitted.
    std::vector<std::priority_queue<Value, std::vector<Value>, std::greater<>>> kept_;

    StateBatch batch_;
    Successors successors_;
    std::vector<Cell> cells_;
};

std::optional<ObjectId> object_to_remove(const Game& game, const Play& play,
                                         const std::string& name) {
    const std::string wanted = lower_case(name);
    if (wanted == "score" && play.score()) return std::nullopt;
    std::vector<std::string> names;
    for (const ObjectInfo& object : game.info().objects) names.push_back(object.name);
    const auto found = std::ranges::find(names, wanted);
    if (found != names.end())
        return make_id<ObjectId>(static_cast<std::size_t>(found - names.begin()));
    if (wanted == "score") throw InputError("this game keeps no score; name an object to remove");
    if (play.score()) names.emplace_back("score");
    throw InputError(
        fmt::format("this game has no object \"{}\"{}", name, did_you_mean(name, names)));
}

/// The score, or how many of the object there are.
Value amount_in(const Play& play, std::optional<ObjectId> object) {
    return object ? std::ssize(play.snapshot().cells[index(*object)]) : play.score().value_or(0);
}

void confirm_value(const Game& game, const BestPlay& result, const Objective& objective,
                   const BestPlayOptions& options) {
    Budget unlimited;
    const auto play = game.play(result.level, {.seed = options.seed}, unlimited);
    const bool played = play_moves(*play, result.moves, unlimited);
    const Value amount = amount_in(*play, objective.object);
    if (!played || play->outcome() != Outcome::Won ||
        result.value != (objective.object ? objective.at_start - amount : amount)) {
        throw std::logic_error("the best play does not replay: " + format_moves(result.moves));
    }
}

}  // namespace

BestPlay best_play(const std::shared_ptr<const Game>& game, LevelId level,
                   const BestPlayOptions& options) {
    constexpr std::size_t widening = 4;
    Budget budget(options.limits);
    BestPlay result;
    result.level = level;
    Restrictions in_states = options.restrictions;
    Objective objective{.timed = in_states.max_game_time.has_value()};
    objective.deadline = std::exchange(
        objective.timed ? in_states.max_game_time : in_states.max_moves, std::nullopt);
    try {
        const auto play = game->play(level, {.seed = options.seed}, budget);
        objective.object = object_to_remove(*game, *play, options.most);
        objective.at_start = amount_in(*play, objective.object);
        const auto world =
            restricted_world(*game, level, in_states, {.seed = options.seed}, budget);
        if (world->info().uses_chance) result.seed = options.seed;
        std::size_t width = 1;
        while (!BeamSearch(*world, objective, width, result).run(budget)) width *= widening;
        if (result.status != Status::Solved && world->info().omits_rerolls)
            result.limit = Limit::Incomplete;
    } catch (const LimitReached& reached) {
        result.limit = reached.limit();
    } catch (const std::bad_alloc&) {
        result.limit = Limit::Memory;
    }
    result.seconds = budget.elapsed();
    if (result.status == Status::Solved) {
        result.best = !result.limit;
        confirm_value(*restrict_player(game, options.restrictions), result, objective, options);
    } else if (!result.limit) {
        result.status = Status::Unsolvable;
    }
    return result;
}

}  // namespace rulewright
