#include "interpreter/puzzlescript/plain/plain_world.hpp"

#include "interpreter/puzzlescript/lanes/reach.hpp"
#include "interpreter/puzzlescript/lanes/setup_meter.hpp"
#include "interpreter/puzzlescript/restart_key.hpp"
#include "interpreter/state_bits.hpp"

namespace rulewright::puzzlescript {
namespace {

/// A `restart` rule that can never fire does not count. Otherwise states would hold a checkpoint
/// that nothing returns to, and equal boards would be told apart by it.
Features features_for(const Program& program, const Situation& start) {
    Features features = features_of(program);
    if (!features.restart || !features.checkpoint) return features;
    lanes::Outline outline{&program};
    lanes::SetupMeter meter{Budget()};
    lanes::find_possible_planes(outline, start, meter);
    features.restart = false;
    for_each_rule(program, [&](const Group& /*group*/, const Rule& rule) {
        features.restart |= rule.commands.restart && lanes::can_fire(outline, rule);
    });
    return features;
}

/// A state is the draws and the objects. Where they matter, the checkpoint's freshness, the
/// checkpoint and carried motions follow.
class PlainWorld final : public World {
public:
    PlainWorld(const PlainEngine& engine, const WorldOptions& options)
        : engine_(engine),
          origin_(engine.situation()),
          features_(features_for(engine.program(), origin_)),
          key_(restart_key(engine.program().switches, features_, origin_.fresh, options.rerolls)),
          info_(world_info(engine.program(), origin_.board.size())),
          start_{pack(origin_), engine.won() ? Outcome::Won : Outcome::Running},
          track_rules_(options.track_rules) {
        info_.uses_chance = features_.chance;
        describe_restart(info_, engine.program().switches, features_, key_);
    }

    [[nodiscard]] const WorldInfo& info() const override { return info_; }
    [[nodiscard]] Start start() const override { return start_; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<PlainWorld>(*this);
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        if (track_rules_) engine_.listen([this](const Event& event, bool) { note_rule(event); });
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            const Situation situation = unpack(states[parent]);
            for (const MoveInfo& move : info_.moves) {
                if (move.move == Move::Restart && key_ != RestartKey::Always && !situation.fresh)
                    continue;
                engine_.jump_to(situation);
                fired_.assign(info_.rule_count / 64 + 1, 0);
                const Ending ending = engine_.play(move.move, budget);
                if (ending == Ending::TooLong) out.cut = Limit::AgainTurns;
                if (ending != Ending::Settled) continue;
                out.states.push_back(pack(engine_.situation()));
                out.steps.push_back(
                    {parent, move.move, engine_.won() ? Outcome::Won : Outcome::Running});
                if (track_rules_) out.fired.push_back(fired_);
            }
        }
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        if (located_.cells.empty() || !same_state(state, located_state_)) {
            located_state_.assign(state.begin(), state.end());
            located_ = unpack(state).board.snapshot();
        }
        cells.insert(cells.end(), located_.cells[index(object)].begin(),
                     located_.cells[index(object)].end());
    }

private:
    void note_rule(const Event& event) {
        if (event.rule) set_bit(fired_, index(*event.rule));
    }

    [[nodiscard]] bool keeps_checkpoint(const Situation& situation) const {
        return features_.checkpoint && (keeps_stale_checkpoint(features_, key_) || situation.fresh);
    }

    template <class Visit>
    void for_each_carried_motion(Visit visit) const {
        if (!features_.carried_motion) return;
        for (std::size_t cell = 0; cell < info_.size.area(); ++cell) {
            for (std::size_t layer = 0; layer < engine_.program().layers.size(); ++layer) {
                visit(make_id<Cell>(cell), make_id<LayerId>(layer));
            }
        }
    }

    [[nodiscard]] OwnedState pack(const Situation& situation) const {
        OwnedState state{situation.draws};
        const auto append = [&](const Board::Objects& objects) {
            for (const std::uint64_t word : objects) state.push_back(word);
        };
        append(situation.board.objects());
        if (key_ == RestartKey::WhileFresh) state.push_back(situation.fresh ? 1 : 0);
        if (keeps_checkpoint(situation)) append(situation.checkpoint);
        for_each_carried_motion([&](Cell cell, LayerId layer) {
            state.push_back(situation.board.motions(cell, layer));
        });
        return state;
    }

    [[nodiscard]] Situation unpack(State state) const {
        std::size_t read = 0;
        const auto next = [&] { return read < state.size() ? state[read++] : 0; };
        Situation situation = origin_;
        situation.draws = next();
        Board::Objects objects = origin_.checkpoint;
        for (std::uint64_t& word : objects) word = next();
        situation.board.restore(objects);
        situation.fresh = key_ == RestartKey::WhileFresh && next() != 0;
        if (keeps_checkpoint(situation)) {
            for (std::uint64_t& word : situation.checkpoint) word = next();
        }
        for_each_carried_motion([&](Cell cell, LayerId layer) {
            situation.board.set_motions(cell, layer, static_cast<Motions>(next()));
        });
        return situation;
    }

    PlainEngine engine_;
    Situation origin_;
    Features features_;
    RestartKey key_;
    WorldInfo info_;
    Start start_;
    bool track_rules_;
    OwnedState fired_;
    OwnedState located_state_;
    Snapshot located_;
};

}  // namespace

std::unique_ptr<World> make_plain_world(const PlainEngine& engine, const WorldOptions& options) {
    return std::make_unique<PlainWorld>(engine, options);
}

}  // namespace rulewright::puzzlescript
