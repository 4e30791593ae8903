#include "interpreter/puzzlescript/lanes/lane_world.hpp"

#include "interpreter/puzzlescript/lanes/batch_player.hpp"
#include "interpreter/puzzlescript/lanes/observer.hpp"
#include "interpreter/puzzlescript/lanes/plan_cache.hpp"

namespace rulewright::puzzlescript {
namespace lanes {
namespace {

/// What the forks of a World share.
struct LaneLevel {
    std::shared_ptr<const Program> program;
    Plan plan;
    WorldInfo info;
    WorldOptions options;
    Snapshot start;
    Outcome outcome = Outcome::Running;
    /// Of the rules, in all their forms.
    std::size_t bytes = 0;
    /// The limit on memory, which bounds the width of the words.
    std::optional<std::size_t> memory;
};

/// Cells where the player's layers hold an object that never changes.
std::vector<Cell> find_walls(const Outline& outline, const Snapshot& start) {
    std::vector<Cell> walls;
    for (const PlaneId player : outline.planes(outline.program->player.objects)) {
        for (const ObjectId object : outline.program->layers[index(outline.layer_of(player))]) {
            if (!outline.varies[index(object)]) append(walls, start.cells[index(object)]);
        }
    }
    sort_unique(walls);
    return walls;
}

class LaneWorld final : public World {
public:
    LaneWorld(std::shared_ptr<const LaneLevel> level, StateLayout layout)
        : level_(std::move(level)),
          layout_(std::move(layout)),
          player_(level_->plan, level_->info, level_->options, layout_, level_->memory) {}

    [[nodiscard]] const WorldInfo& info() const override { return level_->info; }
    [[nodiscard]] Start start() const override { return {{0}, level_->outcome}; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<LaneWorld>(level_, layout_.fork());
    }
    /// Searches add up their forks, so each answers for its share of what they hold together.
    [[nodiscard]] std::size_t bytes() const override {
        return player_.bytes() + level_->bytes / static_cast<std::size_t>(level_.use_count());
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        player_.expand(states, out, budget);
    }

    void step(const StateBatch& states, std::span<const Move> moves, Successors& out,
              Budget& budget) override {
        player_.step(states, moves, out, budget);
    }

    void observe(const StateBatch& states, std::span<std::uint8_t> planes) override {
        if (!observer_) observer_.emplace(level_->plan, level_->start, layout_);
        observer_->observe(states, planes);
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        if (const std::optional<Row> row = level_->plan.row_of[index(object)]) {
            layout_.locate(state, *row, cells);
        } else {
            append(cells, level_->start.cells[index(object)]);
        }
    }

    bool mark_bits(ObjectId object, OwnedState& bits) override {
        if (const std::optional<Row> row = level_->plan.row_of[index(object)])
            layout_.mark(*row, bits);
        return true;
    }

    bool explain_bits(BitMeanings& meanings) override {
        layout_.explain(meanings);
        return true;
    }

private:
    std::shared_ptr<const LaneLevel> level_;
    StateLayout layout_;
    BatchPlayer player_;
    std::optional<Observer> observer_;
};

}  // namespace
}  // namespace lanes

std::unique_ptr<World> make_lane_world(const decoration::ReducedLevel& reduced, bool won,
                                       const WorldOptions& options, const Budget& budget) {
    const Situation& start = reduced.start;
    std::shared_ptr<const Program> program = reduced.program;
    lanes::PlannedLevel planned = reduced.plans->plan(reduced, options, budget);
    const lanes::Outline& outline = *planned.outline;

    auto level = std::make_shared<lanes::LaneLevel>();
    level->plan = std::move(planned.plan);
    level->bytes = planned.bytes;
    level->plan.on_trial = reduced.on_trial;
    level->start = start.board.snapshot();
    level->outcome = won ? Outcome::Won : Outcome::Running;
    level->info = world_info(*program, start.board.size());
    level->info.walls = lanes::find_walls(outline, level->start);
    // Draws at the level's start may have shaped the board, even if no rule can draw again.
    level->info.uses_chance = outline.features.chance || start.draws > 0;
    describe_restart(level->info, program->switches, outline.features, outline.restart_key);
    level->info.omits_rerolls |= reduced.omits_rerolls;
    level->options = options;
    level->memory = budget.limits().memory;
    level->program = std::move(program);
    lanes::StateLayout layout(level->plan);
    return std::make_unique<lanes::LaneWorld>(std::move(level), std::move(layout));
}

}  // namespace rulewright::puzzlescript
