#include "interpreter/play.hpp"

#include <algorithm>

#include "interpreter/history.hpp"

namespace rulewright {
namespace {

class WorldPlay final : public Play {
public:
    WorldPlay(std::unique_ptr<World> world, bool keeps_score)
        : world_(std::move(world)), history_(*world_), keeps_score_(keeps_score) {}

    bool step(Move move, Budget& budget) override { return history_.step(move, budget); }

    [[nodiscard]] Outcome outcome() const override { return history_.now().outcome; }
    [[nodiscard]] Snapshot snapshot() const override {
        return snapshot_of(*world_, history_.now().state);
    }
    [[nodiscard]] std::optional<int> score() const override {
        return keeps_score_ ? std::optional(history_.now().score) : std::nullopt;
    }

private:
    std::unique_ptr<World> world_;
    History history_;
    bool keeps_score_;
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
