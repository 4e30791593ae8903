#include "interpreter/puzzlescript/lanes/lane_world.hpp"

#include "grammar/diagnostic.hpp"
#include "interpreter/puzzlescript/lanes/kernel.hpp"
#include "interpreter/puzzlescript/lanes/planner.hpp"
#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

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
};

std::size_t kernel_bytes(const Plan& plan, Engine engine) {
    constexpr std::size_t beside_each_word = 8;
    const std::size_t word = engine == Engine::Lanes512 ? 64 : engine == Engine::Lanes256 ? 32 : 8;
    return plan.rows * plan.stride * (word + beside_each_word);
}

/// The widest words, unless the level is so large that they would crowd out its states.
Engine choose_engine(const Plan& plan, Engine wanted, const Limits& limits) {
    std::vector<Engine> engines = lane_engines();
    if (wanted != Engine::Fastest) {
        if (!contains(engines, wanted)) throw InputError("this processor cannot run that engine");
        return wanted;
    }
    constexpr std::size_t roomy = std::size_t{1} << 30;
    const std::size_t room = std::min(limits.memory.value_or(roomy), roomy) / 4;
    while (engines.size() > 1 && kernel_bytes(plan, engines.back()) > room) engines.pop_back();
    return engines.back();
}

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
    LaneWorld(std::shared_ptr<const LaneLevel> level, Slots slots)
        : level_(std::move(level)), slots_(std::move(slots)) {}

    [[nodiscard]] const WorldInfo& info() const override { return level_->info; }
    [[nodiscard]] Start start() const override { return {{0}, level_->outcome}; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<LaneWorld>(level_, slots_.fork());
    }
    /// Searches add up their forks, so each answers for its share of what they hold together.
    [[nodiscard]] std::size_t bytes() const override {
        return kernel_bytes(level_->plan, level_->options.engine) +
               level_->bytes / static_cast<std::size_t>(level_.use_count());
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        // A kernel that throws is left in mid-move, and is not put back.
        std::unique_ptr<Kernel> kernel = std::move(kernel_);
        if (!kernel || kernel->worn()) {
            budget.check_memory(bytes());
            kernel = make_kernel();
        }
        kernel->expand(states, out, budget);
        kernel_ = std::move(kernel);
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        if (const std::optional<Row> row = level_->plan.row_of[index(object)]) {
            slots_.locate(state, *row, cells);
        } else {
            append(cells, level_->start.cells[index(object)]);
        }
    }

    bool mark_bits(ObjectId object, OwnedState& bits) override {
        if (const std::optional<Row> row = level_->plan.row_of[index(object)])
            slots_.mark(*row, bits);
        return true;
    }

private:
    std::unique_ptr<Kernel> make_kernel() {
        const KernelSetup setup{level_->plan, level_->info, level_->options, slots_};
#if defined(__x86_64__)
        if (level_->options.engine == Engine::Lanes512) return make_kernel_512(setup);
        if (level_->options.engine == Engine::Lanes256) return make_kernel_256(setup);
#endif
        return make_kernel_64(setup);
    }

    std::shared_ptr<const LaneLevel> level_;
    Slots slots_;
    std::unique_ptr<Kernel> kernel_;
};

}  // namespace
}  // namespace lanes

std::vector<Engine> lane_engines() {
    std::vector<Engine> engines{Engine::Lanes64};
#if defined(__x86_64__)
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2")) return engines;
    engines.push_back(Engine::Lanes256);
    if (__builtin_cpu_supports("avx512f")) engines.push_back(Engine::Lanes512);
#endif
    return engines;
}

std::unique_ptr<World> make_lane_world(const decoration::ReducedLevel& reduced, bool won,
                                       const WorldOptions& options, const Budget& budget) {
    const Situation& start = reduced.start;
    std::shared_ptr<const Program> program = reduced.program;
    lanes::SetupMeter meter(budget, reduced.bytes);
    lanes::Outline outline = lanes::outline_level(*program, start, options.rerolls, meter);
    if (reduced.on_trial.ways_to_draw > 0) outline.features.chance = false;

    auto level = std::make_shared<lanes::LaneLevel>();
    level->plan = lanes::plan_level(outline, start, options.track_rules, meter);
    level->bytes = meter.bytes();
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
    level->options.engine = lanes::choose_engine(level->plan, options.engine, budget.limits());
    level->program = std::move(program);
    lanes::Slots slots(level->plan);
    return std::make_unique<lanes::LaneWorld>(std::move(level), std::move(slots));
}

}  // namespace rulewright::puzzlescript
