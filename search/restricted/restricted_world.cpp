#include "search/restricted/restricted_world.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "grammar/diagnostic.hpp"

namespace rulewright {
namespace {

/// If there is a limit, a state is one word for `Spent` followed by the inner World's state.
class RestrictedWorld final : public World {
public:
    RestrictedWorld(std::unique_ptr<World> inner, const Restrictions& restrictions,
                    std::optional<std::size_t> move_limit)
        : inner_(std::move(inner)),
          restrictions_(restrictions),
          allowance_(restrictions, inner_->info()),
          info_(inner_->info()),
          prefix_(restrictions.max_moves || restrictions.max_game_time ? 1 : 0) {
        std::erase_if(info_.moves,
                      [this](const MoveInfo& move) { return !allowance_.allows(move.move); });
        info_.move_limit = move_limit;
        info_.omits_rerolls &= allowance_.allows(Move::Restart);
    }

    [[nodiscard]] const WorldInfo& info() const override { return info_; }

    [[nodiscard]] Start start() const override {
        Start start = inner_->start();
        start.state.insert(start.state.begin(), prefix_, 0);
        return start;
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        parents_.clear();
        for (std::size_t row = 0; row < states.size(); ++row) {
            parents_.push_back(inner_state(states[row]));
        }
        inner_->expand(parents_, unrestricted_, budget);
        out.clear();
        out.cut = unrestricted_.cut;
        for (std::size_t row = 0; row < unrestricted_.steps.size(); ++row) {
            const Step& step = unrestricted_.steps[row];
            const Spent before =
                prefix_ > 0 ? std::bit_cast<Spent>(states[step.parent][0]) : Spent{};
            const std::optional<Spent> spent = allowance_.after(before, step.move);
            if (!spent) continue;
            const State inner = unrestricted_.states[row];
            child_.assign(prefix_, std::bit_cast<std::uint64_t>(*spent));
            child_.insert(child_.end(), inner.begin(), inner.end());
            out.states.push_back(child_);
            out.steps.push_back(step);
            if (!unrestricted_.fired.empty()) out.fired.push_back(unrestricted_.fired[row]);
        }
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        inner_->locate(inner_state(state), object, cells);
    }

    bool mark_bits(ObjectId object, OwnedState& bits) override {
        const State known = inner_state(bits);
        child_.assign(known.begin(), known.end());
        if (!inner_->mark_bits(object, child_)) return false;
        bits.resize(prefix_);
        bits.insert(bits.end(), child_.begin(), child_.end());
        return true;
    }

    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<RestrictedWorld>(inner_->fork(), restrictions_, info_.move_limit);
    }

    [[nodiscard]] std::size_t bytes() const override { return inner_->bytes(); }

private:
    [[nodiscard]] State inner_state(State state) const {
        return state.subspan(std::min(prefix_, state.size()));
    }

    std::unique_ptr<World> inner_;
    Restrictions restrictions_;
    Allowance allowance_;
    WorldInfo info_;
    std::size_t prefix_;
    StateBatch parents_;
    Successors unrestricted_;
    OwnedState child_;
};

/// A reduced World may offer waiting as the only way to pass the time. A player who may not wait
/// needs the other idle moves, so this asks for them with `keep_idle_moves`.
std::unique_ptr<World> world_for(const Game& game, LevelId level, const Restrictions& restrictions,
                                 WorldOptions options, Budget& budget) {
    std::unique_ptr<World> world = game.world(level, options, budget);
    if (!options.reduce || options.keep_idle_moves ||
        Allowance(restrictions, world->info()).allows(Move::Wait))
        return world;
    options.keep_idle_moves = true;
    return game.world(level, options, budget);
}

void charge_opening(Restrictions& restrictions, const WorldInfo& info, const Moves& opening) {
    const Allowance allowance(restrictions, info);
    std::optional<Spent> spent = Spent{};
    for (const Move move : opening) {
        spent = allowance.after(*spent, move);
        if (!spent) throw InputError("the opening moves already break the player's restrictions");
    }
    if (restrictions.max_moves) *restrictions.max_moves -= spent->moves;
    if (restrictions.max_game_time) *restrictions.max_game_time -= spent->time;
}

void lower_max_moves(Restrictions& restrictions, std::size_t moves) {
    const std::size_t before =
        restrictions.max_moves.value_or(std::numeric_limits<std::uint32_t>::max());
    restrictions.max_moves = static_cast<std::uint32_t>(std::min(before, moves));
}

}  // namespace

std::unique_ptr<World> restricted_world(const Game& game, LevelId level, Restrictions restrictions,
                                        const WorldOptions& options, Budget& budget,
                                        MoveLimitIn keeper) {
    std::unique_ptr<World> world = world_for(game, level, restrictions, options, budget);
    const WorldInfo& info = world->info();
    charge_opening(restrictions, info, options.opening);
    const auto takes_one_unit = [](const MoveInfo& move) { return move.cost == 1; };
    if (restrictions.max_game_time && std::ranges::all_of(info.moves, takes_one_unit)) {
        lower_max_moves(restrictions, *std::exchange(restrictions.max_game_time, std::nullopt));
    }
    if (restrictions.empty()) return world;
    std::optional<std::size_t> move_limit = info.move_limit;
    if (keeper == MoveLimitIn::WorldInfo) {
        if (move_limit) lower_max_moves(restrictions, *move_limit);
        move_limit = std::exchange(restrictions.max_moves, std::nullopt);
    }
    return std::make_unique<RestrictedWorld>(std::move(world), restrictions, move_limit);
}

}  // namespace rulewright
