#include "search/explore/beam.hpp"
#include "search/explore/goal_distance.hpp"
#include "search/explore/stubbornness.hpp"
#include "tests/search/explore/sketched.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {

using explore::Distance;
using explore::GoalDistance;

TEST_CASE("the distance by pushes knows that a crate cannot leave a wall") {
    Sketched level({push_rule, ".....\n.*.o.\n.p...\n.....", "all target on crate"});
    GoalDistance distance(*level.world);
    const OwnedState by_wall = level.after("U");
    distance.catch_up();
    const Distance start = distance(level.world->start().state);
    CHECK(start.unmet == 1);
    CHECK(distance(by_wall).by_walks == start.by_walks + 1);
    CHECK(distance(by_wall).by_pushes > start.by_pushes + 5);
}

TEST_CASE("losing a crate or making what is forbidden is a setback, unless the level starts so") {
    Sketched level({push_rule + "late [ crate a ] -> [ ]\nlate [ player c ] -> [ player b ]",
                    "p*a\nc.o", "all target on crate\nno b\nno c"});
    GoalDistance distance(*level.world);
    const OwnedState lost = level.after("R");
    const OwnedState forbidden = level.after("D");
    distance.catch_up();
    CHECK(distance(level.world->start().state).setbacks == 0);
    CHECK(distance(lost).setbacks == 0b01);
    CHECK(distance(forbidden).setbacks == 0b10);
}

TEST_CASE("a setback looks final after many tries, until it is mended once") {
    explore::Setbacks setbacks;
    setbacks.note_move(0b01, 0b01);
    CHECK(!setbacks.look_final(0b01));
    for (int move = 0; move < 5000; ++move) setbacks.note_move(0b01, 0b11);
    CHECK(setbacks.look_final(0b11));
    CHECK(!setbacks.look_final(0b10));
    setbacks.note_move(0b01, 0b00);
    CHECK(!setbacks.look_final(0b01));
}

TEST_CASE("a crate that never moves again comes to cost more, unless it is on a target") {
    Sketched level({push_rule, ".*p*o", "all target on crate\nall crate on target"});
    const OwnedState start = level.world->start().state;
    const OwnedState cornered = level.after("L");
    const OwnedState placed = level.after("R");
    const explore::Poses poses(*level.world, level.world->info().player.objects);
    explore::Stubbornness stubbornness(*level.world);
    std::vector<explore::Flip> room;
    for (int round = 0; round < 200; ++round) {
        stubbornness.catch_up(poses.mask());
        for (const OwnedState& state : {start, cornered, placed}) {
            stubbornness.note_expanded(state);
            stubbornness.note_move(explore::find_flips(start, state, room));
        }
    }
    CHECK(stubbornness.cost(cornered) > stubbornness.cost(start) + 30);
    CHECK(stubbornness.cost(placed) < stubbornness.cost(start));
}

TEST_CASE("a beam favours the siblings of an arrangement that was reached by a rare change") {
    using explore::Flip;
    explore::Beam beam(explore::Beam::Layering::UnmetGoals);
    const OwnedState arrangement{0};
    const auto add = [&](std::uint32_t id, Flip flip) {
        beam.add({.id = StateId{id}, .arrangement = arrangement, .flips = {&flip, 1}});
    };
    constexpr Flip common = 1;
    constexpr Flip rare = 3;
    for (std::uint32_t id = 0; id < 100; ++id) {
        add(id, common);
        if (id == 99) add(100, rare);
        beam.end_siblings();
    }
    const auto only_the_last = [](StateId id) {
        return index(id) >= 90 ? std::optional(0) : std::nullopt;
    };
    std::vector<std::size_t> order;
    while (const auto item = beam.take(only_the_last)) order.push_back(index(item->id));
    order.resize(3);
    CHECK(order == std::vector<std::size_t>{100, 99, 90});
}

}  // namespace rulewright::testing
