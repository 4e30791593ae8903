#include "interpreter/play.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/diagnostic.hpp"

namespace rulewright {
namespace {

class WorldPlay final : public Play {
public:
    WorldPlay(std::unique_ptr<World> world, bool keeps_score)
        : world_(std::move(world)), keeps_score_(keeps_score) {
        Start start = world_->start();
        history_.push_back({std::move(start.state), start.outcome, 0});
    }

    bool step(Move move, Budget& budget) override {
        if (move == Move::Undo) {
            if (history_.size() > 1) history_.pop_back();
            return true;
        }
        if (move == Move::Restart) {
            history_.push_back(history_.front());
            return true;
        }
        require_known(move);
        StateBatch present;
        present.push_back(history_.back().state);
        world_->expand(present, successors_, budget);
        const auto made = std::ranges::find(successors_.steps, move, &Step::move);
        if (made == successors_.steps.end()) return false;
        const State next =
            successors_.states[static_cast<std::size_t>(made - successors_.steps.begin())];
        history_.push_back(
            {{next.begin(), next.end()}, made->outcome, history_.back().score + made->score});
        return true;
    }

    [[nodiscard]] Outcome outcome() const override { return history_.back().outcome; }
    [[nodiscard]] Snapshot snapshot() const override {
        return snapshot_of(*world_, history_.back().state);
    }
    [[nodiscard]] std::optional<int> score() const override {
        return keeps_score_ ? std::optional(history_.back().score) : std::nullopt;
    }

private:
    struct Moment {
        OwnedState state;
        Outcome outcome;
        int score;
    };

    void require_known(Move move) const {
        Moves known;
        for (const MoveInfo& info : world_->info().moves) known.push_back(info.move);
        if (std::ranges::find(known, move) != known.end()) return;
        throw InputError(fmt::format("this game has no move {}; its moves are {}",
                                     format_move(move), format_moves(known)));
    }

    std::unique_ptr<World> world_;
    bool keeps_score_;
    std::vector<Moment> history_;
    Successors successors_;
};

}  // namespace

Snapshot snapshot_of(World& world, State state) {
    Snapshot snapshot{world.info().size, {}};
    snapshot.cells.resize(world.info().objects.size());
    for (std::size_t object = 0; object < snapshot.cells.size(); ++object) {
        world.locate(state, make_id<ObjectId>(object), snapshot.cells[object]);
        std::ranges::sort(snapshot.cells[object]);
    }
    return snapshot;
}

std::unique_ptr<Play> play_world(std::unique_ptr<World> world, bool keeps_score) {
    return std::make_unique<WorldPlay>(std::move(world), keeps_score);
}

bool play_moves(Play& play, std::span<const Move> moves, Budget& budget) {
    bool all_led_somewhere = true;
    for (const Move move : moves) {
        if (play.outcome() != Outcome::Running) break;
        if (!play.step(move, budget)) all_led_somewhere = false;
    }
    return all_led_somewhere;
}

}  // namespace rulewright
