#include "interpreter/vgdl/world.hpp"

#include <algorithm>

#include "interpreter/state_bits.hpp"
#include "interpreter/vgdl/clock.hpp"
#include "interpreter/vgdl/hints.hpp"
#include "interpreter/vgdl/packer.hpp"
#include "interpreter/vgdl/play.hpp"

namespace rulewright::vgdl {
namespace {

/// What a World and its forks share.
struct Setup {
    std::shared_ptr<const Level> level;
    WorldOptions options;
    Clock clock;
    WorldInfo info;
    Packing packing;
    /// The scenery that the board must hold, because some rule can detect it.
    TypeSet noticed;
};

TypeSet types_that_rules_notice(const Rules& rules) {
    TypeSet types;
    for (const Rule& rule : rules.rules) types |= rule.first | rule.second | rule.others;
    for (const SpriteType& type : rules.types) {
        types |= type.singletons | type.destination.value_or(TypeSet());
    }
    for (const Termination& termination : rules.terminations) {
        for (const TypeId type : termination.counted) types.add(type);
    }
    return types;
}

Board scenery_board(const Setup& setup) {
    const Level& level = *setup.level;
    Board board(level, setup.noticed);
    for (const TypeId type : setup.packing.analysis.scenery - setup.noticed) {
        board.count_absent(level.counts[index(type)]);
    }
    return board;
}

class LevelWorld final : public World {
public:
    LevelWorld(std::shared_ptr<const Setup> setup, Start start)
        : setup_(std::move(setup)),
          start_(std::move(start)),
          board_(scenery_board(*setup_)),
          packer_(setup_->packing, *setup_->level->rules, board_),
          engine_(*setup_->level, board_, setup_->packing.analysis.needs_update, rule_tracker()),
          fired_(setup_->info.rule_count / 64 + 1) {}
    LevelWorld(const LevelWorld&) = delete;
    LevelWorld& operator=(const LevelWorld&) = delete;

    void start_from(const Board& board, int tick, Outcome outcome) {
        const State state = packer_.pack(board, Clock::encode(setup_->clock.at(tick)));
        start_ = {{state.begin(), state.end()}, outcome};
    }

    [[nodiscard]] const WorldInfo& info() const override { return setup_->info; }
    [[nodiscard]] Start start() const override { return start_; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<LevelWorld>(setup_, start_);
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        is_located_ = false;
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            const Tick tick = Clock::decode(packer_.load(states[parent]));
            for (const MoveInfo& move : setup_->info.moves) {
                try_move({parent, move.move}, states[parent], tick, out, budget);
                board_.take_back();
            }
        }
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        const auto type = make_id<TypeId>(index(object));
        if (setup_->packing.analysis.scenery.has(type)) return locate_scenery(type, cells);
        if (!is_located_ || !same_state(located_, state)) {
            packer_.load(state);
            located_.assign(state.begin(), state.end());
            is_located_ = true;
        }
        board_.locate(type, cells);
    }

    bool mark_bits(ObjectId object, OwnedState& bits) override {
        packer_.mark_bits(make_id<TypeId>(index(object)), bits);
        return true;
    }

private:
    Engine::Listener rule_tracker() {
        if (!setup_->options.track_rules) return {};
        return [this](const Rule* rule) {
            if (rule != nullptr) set_bit(fired_, index(rule->id));
        };
    }

    void try_move(Step step, State from, Tick tick, Successors& out, Budget& budget) {
        const bool tracking = setup_->options.track_rules;
        if (tracking) std::ranges::fill(fired_, 0);
        const TickResult result = engine_.play(step.move, tick, budget);
        if (result.refused != nullptr || result.full) {
            out.cut = Limit::Incomplete;
            return;
        }
        const State next =
            packer_.pack_changes(Clock::encode(setup_->clock.after(tick, step.move)));
        if (!setup_->options.keep_idle_moves && result.outcome == Outcome::Running &&
            result.score == 0 && same_state(next, from)) {
            return;
        }
        step.outcome = result.outcome;
        step.score = result.score;
        out.states.push_back(next);
        out.steps.push_back(step);
        if (tracking) out.fired.push_back(fired_);
    }

    void locate_scenery(TypeId type, std::vector<Cell>& cells) {
        const Level& level = *setup_->level;
        if (scenery_cells_.empty()) {
            scenery_cells_.resize(level.counts.size());
            for (const Sprite& sprite : level.sprites) {
                std::vector<Cell>& known = scenery_cells_[index(sprite.type)];
                const Cell cell = level.size().cell(sprite.at.point());
                if (known.empty() || known.back() != cell) known.push_back(cell);
            }
        }
        const std::vector<Cell>& known = scenery_cells_[index(type)];
        cells.insert(cells.end(), known.begin(), known.end());
    }

    std::shared_ptr<const Setup> setup_;
    Start start_;
    Board board_;
    Packer packer_;
    Engine engine_;
    OwnedState fired_;
    /// The state that the board holds, if `locate` loaded it.
    OwnedState located_;
    bool is_located_ = false;
    std::vector<std::vector<Cell>> scenery_cells_;
};

bool waiting_wins(const Level& level, const TypeAnalysis& analysis, Board board, int tick,
                  Budget& budget) {
    Engine engine(level, board, analysis.needs_update);
    for (;; ++tick) {
        const TickResult result = engine.play(Move::Wait, {tick}, budget);
        if (result.refused != nullptr || result.full) return false;
        if (result.outcome != Outcome::Running) return result.outcome == Outcome::Won;
        board.keep();
    }
}

}  // namespace

std::unique_ptr<World> make_world(const std::shared_ptr<const Level>& level,
                                  const WorldOptions& options, Budget& budget) {
    LevelPlay opening(level, {});
    play_moves(opening, options.opening, budget);

    const TypeAnalysis found = analyse_types(*level);
    const Clock clock(*level, options, [&] {
        return waiting_wins(*level, found, opening.board(), opening.tick(), budget);
    });
    WorldInfo info = describe_level(*level, found);
    if (clock.only_waiting()) info.moves = {{Move::Wait}};
    if (const std::optional<std::size_t> limit = clock.move_limit()) {
        info.move_limit = *limit - std::min(*limit, static_cast<std::size_t>(opening.tick()));
    }
    Packing packing(*level, found, info.walls, clock.bits());
    auto world =
        std::make_unique<LevelWorld>(std::make_shared<const Setup>(Setup{
                                         level, options, clock, std::move(info), std::move(packing),
                                         found.scenery & types_that_rules_notice(*level->rules)}),
                                     Start{});
    world->start_from(opening.board(), opening.tick(), opening.outcome());
    return world;
}

}  // namespace rulewright::vgdl
