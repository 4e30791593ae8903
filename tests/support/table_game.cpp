#include "tests/support/table_game.hpp"

#include <algorithm>

namespace rulewright::testing {
namespace {

class TableWorld final : public World {
public:
    TableWorld(std::vector<TableGame::Room> rooms, std::size_t first)
        : rooms_(std::move(rooms)),
          first_(first),
          info_{.size = {static_cast<int>(rooms_.size()), 1},
                .objects = {"player", "p", "q"},
                .moves = {{Move::Up, 1, "step up"}, {Move::Left, 2, "long jump left"}},
                .rule_count = 2,
                .player = {{ObjectId{0}}}} {}

    [[nodiscard]] const WorldInfo& info() const override { return info_; }
    [[nodiscard]] Start start() const override { return {{first_}}; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<TableWorld>(*this);
    }

    void expand(const StateBatch& states, Successors& out, Budget& /*budget*/) override {
        out.clear();
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            for (TableGame::Arrow arrow : rooms_[states[parent][0]].arrows) {
                arrow.step.parent = parent;
                out.steps.push_back(arrow.step);
                out.states.push_back(OwnedState{arrow.to});
                out.fired.push_back({&arrow.fired, 1});
            }
        }
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        const TableGame::Room& room = rooms_[state[0]];
        const bool present[] = {true, room.p, room.q};
        if (present[index(object)]) cells.push_back(make_id<Cell>(state[0]));
    }

private:
    std::vector<TableGame::Room> rooms_;
    std::size_t first_;
    WorldInfo info_;
};

}  // namespace

TableGame::TableGame(Random& random)
    : rooms(2 + random.below(4)),
      info_{.objects = {{"player"}, {"p"}, {"q"}},
            .rules = {{10, "one"}, {20, "two"}},
            .player = {ObjectId{0}}} {
    for (Room& room : rooms) {
        room.p = random.chance(0.5);
        room.q = random.chance(0.5);
        for (const Move move : {Move::Up, Move::Left}) {
            if (random.chance(0.15)) continue;
            const Outcome outcome = random.chance(0.15)   ? Outcome::Won
                                    : random.chance(0.07) ? Outcome::Lost
                                                          : Outcome::Running;
            room.arrows.push_back({{0, move, outcome, random.between(-1, 2)},
                                   random.below(rooms.size()),
                                   random.below(4)});
        }
    }
}

std::unique_ptr<World> TableGame::world(LevelId /*level*/, const WorldOptions& options,
                                        Budget& /*budget*/) const {
    return std::make_unique<TableWorld>(rooms, room_after(walk_of(options.opening)));
}

std::unique_ptr<Play> TableGame::play(LevelId level, const PlayOptions& /*options*/,
                                      Budget& budget) const {
    return play_world(world(level, {}, budget), true);
}

std::vector<TableGame::Walk> TableGame::walks(std::size_t longest) const {
    std::vector<Walk> all(1);
    for (std::size_t next = 0; next < all.size() && all[next].size() < longest; ++next) {
        if (outcome_of(all[next]) != Outcome::Running) continue;
        for (const Arrow& arrow : rooms[room_after(all[next])].arrows) {
            Walk longer = all[next];
            longer.push_back(arrow);
            all.push_back(std::move(longer));
        }
    }
    return all;
}

TableGame::Walk TableGame::walk_of(const Moves& moves) const {
    Walk walk;
    for (const Move move : moves) {
        const std::vector<Arrow>& arrows = rooms[room_after(walk)].arrows;
        const auto found =
            std::ranges::find(arrows, move, [](const Arrow& arrow) { return arrow.step.move; });
        walk.push_back(arrows.at(static_cast<std::size_t>(found - arrows.begin())));
    }
    return walk;
}

}  // namespace rulewright::testing
