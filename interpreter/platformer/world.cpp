#include "interpreter/platformer/world.hpp"

#include <algorithm>

#include "interpreter/history.hpp"
#include "interpreter/platformer/route_table.hpp"
#include "interpreter/state_bits.hpp"

namespace rulewright::platformer {
namespace {

/// A state is the player's cell, then a bit for each coin or enemy that is gone.
constexpr std::uint32_t cell_bits = 18;
constexpr std::uint64_t cell_mask = (std::uint64_t{1} << cell_bits) - 1;
static_assert(max_level_tiles <= cell_mask);

/// What the Worlds of one level share.
struct SharedLevel {
    WorldInfo info;
    Rules rules;
    RouteTable route_table;
    /// The cells that each object starts in.
    std::vector<std::vector<Cell>> placed;
    /// By `Cell`: the bit of its coin or enemy, or 0.
    std::vector<std::uint32_t> bits;
    std::size_t words = 1;
    /// Set only when reducing. Once the exit is out of reach it no longer matters which enemies
    /// were killed, so all such states get the same set, `all_killed`. Otherwise proving a level
    /// unplayable would mean trying every set of kills.
    std::optional<Reach> reach;
    OwnedState all_killed;
};

bool is_gone(State state, std::uint32_t bit) {
    return bit != 0 && has_bit(state, bit);
}

void place_objects(const Level& level, SharedLevel& shared) {
    shared.bits.resize(level.tiles.size());
    shared.placed.resize(shared.info.objects.size());
    std::uint32_t next_bit = cell_bits;
    for (std::size_t i = 0; i < level.tiles.size(); ++i) {
        const Cell cell = make_id<Cell>(i);
        const Tile tile = level.tiles[i];
        if (is_solid(tile)) {
            shared.info.walls.push_back(cell);
        } else if (level.size().point(cell).x == level.exit_column) {
            shared.placed[index(Tile::Exit)].push_back(cell);
        }
        const bool ignored = tile == Tile::Coin ? !shared.rules.coins
                                                : (tile == Tile::Enemy || tile == Tile::Spiky) &&
                                                      !shared.rules.enemies;
        if (ignored || tile == Tile::Air || tile == Tile::Start || tile == Tile::Exit) continue;
        shared.placed[index(tile)].push_back(cell);
        if (tile == Tile::Coin || tile == Tile::Enemy) shared.bits[i] = next_bit++;
    }
    shared.words = (next_bit + 63) / 64;
}

SharedLevel make_stage(const Level& level, Rules rules, const GameInfo& game, bool reduce,
                       Budget& budget) {
    if (reduce) rules.coins = false;
    SharedLevel shared{.rules = rules, .route_table = plan_routes(level, rules, budget)};
    const Thing player{game.player};
    shared.info = {.size = level.size(),
                   .player = player,
                   .goals = {{Quantifier::Some, player, Thing{{object_of(Tile::Exit)}}}}};
    for (const ObjectInfo& object : game.objects) shared.info.objects.push_back(object.name);
    for (const Action& action : shared.route_table.actions)
        shared.info.moves.push_back(action.info);
    place_objects(level, shared);
    if (reduce) {
        shared.reach = find_reach(shared.route_table);
        shared.all_killed.resize(shared.words);
        for (const Cell cell : shared.placed[index(Tile::Enemy)]) {
            if (shared.reach->killed[index(cell)])
                set_bit(shared.all_killed, shared.bits[index(cell)]);
        }
    }
    return shared;
}

class PlatformWorld final : public World {
public:
    PlatformWorld(SharedLevel shared, const WorldOptions& options, Budget& budget)
        : shared_(std::make_shared<SharedLevel>(std::move(shared))),
          track_rules_(options.track_rules),
          next_(shared_->words) {
        const Outcome outcome = follow(shared_->route_table.entry).outcome;
        start_ = {next_, outcome};
        start_ = after_opening(*this, options.opening, budget);
        keep_idle_moves_ = options.keep_idle_moves;
    }

    [[nodiscard]] const WorldInfo& info() const override { return shared_->info; }
    [[nodiscard]] Start start() const override { return start_; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<PlatformWorld>(*this);
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        const RouteTable& route_table = shared_->route_table;
        budget.spend(states.size() * route_table.actions.size() * shared_->words);
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            const State state = states[parent];
            const std::vector<Route>& routes = route_table.routes[state[0] & cell_mask];
            for (std::size_t action = 0; action < routes.size(); ++action) {
                next_.assign(state.begin(), state.end());
                next_.resize(shared_->words);
                Step step = follow(routes[action]);
                const bool idle = step.outcome == Outcome::Running && same_state(state, next_);
                if (idle && !keep_idle_moves_) continue;
                step.parent = parent;
                step.move = route_table.actions[action].info.move;
                out.steps.push_back(step);
                out.states.push_back(next_);
                if (track_rules_) out.fired.push_back({});
            }
        }
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        if (object == object_of(Tile::Start)) cells.push_back(make_id<Cell>(state[0] & cell_mask));
        for (const Cell cell : shared_->placed[index(object)]) {
            if (!is_gone(state, bit_of(object, cell))) cells.push_back(cell);
        }
    }

    bool mark_bits(ObjectId object, OwnedState& bits) override {
        bits.resize(std::max(bits.size(), shared_->words));
        if (object == object_of(Tile::Start)) bits[0] |= cell_mask;
        for (const Cell cell : shared_->placed[index(object)]) {
            if (const std::uint32_t bit = bit_of(object, cell)) set_bit(bits, bit);
        }
        return true;
    }

private:
    /// The exit can share its cell with a coin or an enemy, but stays when that goes.
    [[nodiscard]] std::uint32_t bit_of(ObjectId object, Cell cell) const {
        return object == object_of(Tile::Exit) ? 0 : shared_->bits[index(cell)];
    }

    /// Changes `next_` by the route, and gives the outcome and the score.
    Step follow(const Route& route) {
        Step step{.outcome = route.outcome};
        Cell end = route.end;
        for (const Touch& touch : route.touches) {
            const std::uint32_t bit = shared_->bits[index(touch.cell)];
            if (is_gone(next_, bit)) continue;
            if (touch.effect == Effect::Die) {
                step.outcome = Outcome::Lost;
                end = touch.cell;
                break;
            }
            set_bit(next_, bit);
            const Rules& rules = shared_->rules;
            step.score += touch.effect == Effect::Kill ? rules.kill_score : rules.coin_score;
        }
        if (shared_->reach && step.outcome == Outcome::Running &&
            !shared_->reach->leads_to_exit[index(end)]) {
            next_ = shared_->all_killed;
        }
        next_[0] = (next_[0] & ~cell_mask) | index(end);
        return step;
    }

    std::shared_ptr<const SharedLevel> shared_;
    /// True during the opening, where an idle move counts as one to undo.
    bool keep_idle_moves_ = true;
    bool track_rules_;
    OwnedState next_;
    Start start_;
};

}  // namespace

std::unique_ptr<World> make_world(const Level& level, const Rules& rules, const GameInfo& game,
                                  const WorldOptions& options, Budget& budget) {
    return std::make_unique<PlatformWorld>(make_stage(level, rules, game, options.reduce, budget),
                                           options, budget);
}

}  // namespace rulewright::platformer
