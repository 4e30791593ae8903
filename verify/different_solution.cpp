#include "verify/different_solution.hpp"

#include <bit>
#include <set>

#include "interpreter/play.hpp"

namespace rulewright {
namespace {

/// An object other than the player is on a cell that it did not start on, or is off one that it
/// did.
struct BoardChange {
    ObjectId object{};
    Cell cell{};
    bool at_start = false;

    friend auto operator<=>(const BoardChange&, const BoardChange&) = default;
};

/// Sorted by object.
std::vector<BoardChange> board_changes_of(const StateGraph& states, const Path& path) {
    World& world = states.world();
    const Snapshot start = snapshot_of(world, states.state(0));
    std::set<BoardChange> changes;
    for (const Edge edge : path) {
        const Snapshot now = snapshot_of(world, states.state(states.edges().target(edge)));
        for (std::size_t i = 0; i < now.cells.size(); ++i) {
            const auto object = make_id<ObjectId>(i);
            if (std::ranges::count(world.info().player.objects, object) > 0) continue;
            std::vector<Cell> changed;
            std::ranges::set_symmetric_difference(start.cells[i], now.cells[i],
                                                  std::back_inserter(changed));
            for (const Cell cell : changed) {
                changes.insert({object, cell, std::ranges::binary_search(start.cells[i], cell)});
            }
        }
    }
    return {changes.begin(), changes.end()};
}

/// By vertex of `plays`: a bit for each of the changes that its state shows.
std::vector<std::uint64_t> changes_shown(const StateGraph& states, const WinningPlays& plays,
                                         std::span<const BoardChange> changes, Budget& budget) {
    std::vector<std::uint64_t> shown(plays.vertices.size());
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < changes.size();) {
        const ObjectId object = changes[i].object;
        std::vector<std::uint64_t> mark_at(states.world().info().size.area());
        std::uint64_t at_start = 0;
        for (; i < changes.size() && changes[i].object == object; ++i) {
            mark_at[index(changes[i].cell)] = std::uint64_t{1} << i;
            if (changes[i].at_start) at_start |= std::uint64_t{1} << i;
        }
        for (std::size_t vertex = 0; vertex < shown.size(); ++vertex) {
            cells.clear();
            states.world().locate(states.state(plays.vertices[vertex]), object, cells);
            budget.spend(1 + cells.size());
            shown[vertex] ^= at_start;
            for (const Cell cell : cells) shown[vertex] ^= mark_at[index(cell)];
        }
    }
    return shown;
}

std::optional<Path> without_a_deed(const StateGraph& states, const WinningPlays& plays,
                                   std::span<const BoardChange> changes, Budget& budget) {
    const std::vector<std::uint64_t> shown = changes_shown(states, plays, changes, budget);
    std::vector<std::uint64_t> marks(plays.edges.size());
    for (Edge edge = 0; edge < marks.size(); ++edge) marks[edge] = shown[plays.graph.target(edge)];
    const std::uint64_t avoidable = plays.avoidable(marks, first_marks(changes.size()), budget);
    if (avoidable == 0) return std::nullopt;
    std::vector<bool> avoided;
    for (const std::uint64_t state_marks : shown) {
        avoided.push_back((state_marks & std::bit_floor(avoidable)) != 0);
    }
    return plays.avoiding(avoided).first;
}

std::optional<Path> by_another_route(const StateGraph& states, const WinningPlays& plays,
                                     const Path& first, Budget& budget) {
    World& world = states.world();
    std::vector<Cell> cells;
    std::vector<bool> on_route(world.info().size.area());
    const auto mark_player = [&](Vertex state, bool mark) {
        locate(world, states.state(state), world.info().player, cells);
        for (const Cell cell : cells) on_route[index(cell)] = mark;
    };
    for (const Edge edge : first) mark_player(states.edges().target(edge), true);
    mark_player(0, false);
    // With several players one step enters several cells, so cap the route's length at the play's.
    const std::size_t length =
        std::min(first.size(), static_cast<std::size_t>(std::ranges::count(on_route, true)));
    if (length == 0) return std::nullopt;

    std::vector<bool> avoided;
    for (const Vertex state : plays.vertices) {
        budget.spend(1);
        locate(world, states.state(state), world.info().player, cells);
        avoided.push_back(
            std::ranges::any_of(cells, [&](Cell cell) { return on_route[index(cell)]; }));
    }
    auto [path, shared] = plays.avoiding(avoided);
    return 2 * shared <= length ? std::optional(std::move(path)) : std::nullopt;
}

}  // namespace

std::optional<Path> different_solution(const StateGraph& states, const WinningPlays& plays,
                                       const Path& first, Budget& budget) {
    const std::vector<BoardChange> changes = board_changes_of(states, first);
    for (std::size_t done = 0; done < changes.size(); done += marks_at_once) {
        const auto some =
            std::span(changes).subspan(done, std::min(marks_at_once, changes.size() - done));
        if (auto path = without_a_deed(states, plays, some, budget)) return path;
    }
    return by_another_route(states, plays, first, budget);
}

}  // namespace rulewright
