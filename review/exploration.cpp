#include "review/exploration.hpp"

#include <bit>

#include "review/landmarks.hpp"
#include "review/time_shares.hpp"
#include "review/trace.hpp"
#include "review/win_facts.hpp"
#include "verify/different_solution.hpp"

namespace rulewright {
namespace {

/// Builds the graph up to a limit on states. Returns false if time ran out first.
bool deepen_while_small(StateGraph& states, const Budget& budget) {
    // The rest of the time is for reading the graph.
    Limits limits = share_of(budget, 0.5);
    limits.states = std::min(limits.states.value_or(UINT64_MAX), most_states_to_explore);
    Budget part(limits);
    try {
        while (!states.complete()) states.deepen(part);
    } catch (const LimitReached& stop) {
        return !is_clock(stop.limit());
    }
    return true;
}

/// Empty unless the graph holds the whole of the win.
std::optional<Path> path_of_win(const StateGraph& states, const Moves& win) {
    Path path;
    Vertex at = 0;
    for (const Move move : win) {
        if (states.outcome(at) == Outcome::Won) break;
        if (at >= states.edges().written()) return std::nullopt;
        states.edges().for_each_edge(at, [&](Edge edge, Vertex target) {
            if (states.move(edge) != move) return;
            path.push_back(edge);
            at = target;
        });
    }
    return states.outcome(at) == Outcome::Won ? std::optional(path) : std::nullopt;
}

std::vector<bool> usable_mechanics(const StateGraph& states, const WinningPlays& plays,
                                   const Anatomy& anatomy, Budget& budget) {
    OwnedState fired;
    for (const Edge edge : plays.edges) {
        budget.spend(1);
        // Skip edges back to the start: a death that restarts the level does not count as using a
        // mechanic.
        if (states.edges().target(edge) != 0) add_bits(fired, states.fired(edge));
    }
    std::vector<bool> usable;
    for (const MechanicInfo& mechanic : anatomy.mechanics)
        usable.push_back(is_used(mechanic, fired));
    return usable;
}

/// By vertex of `plays`: a bit for each of the pieces that is not on its starting cell.
std::vector<std::uint64_t> pieces_gone(const StateGraph& states, const WinningPlays& plays,
                                       const Anatomy& anatomy, std::span<const Piece> pieces,
                                       Budget& budget) {
    PieceFinder finder(states.world(), anatomy);
    std::vector<std::uint64_t> gone(plays.vertices.size());
    for (std::size_t vertex = 0; vertex < gone.size(); ++vertex) {
        budget.spend(pieces.size());
        const State state = states.state(plays.vertices[vertex]);
        for (std::size_t i = 0; i < pieces.size();) {
            const ObjectId kind = pieces[i].kind;
            const std::vector<Cell>& cells = finder.cells_of(kind, state);
            for (; i < pieces.size() && pieces[i].kind == kind; ++i) {
                if (!std::ranges::binary_search(cells, pieces[i].cell))
                    gone[vertex] |= std::uint64_t{1} << i;
            }
        }
    }
    return gone;
}

/// A win that leaves alone one or more of up to 64 pieces.
std::optional<Shortcut> skip_a_piece(const StateGraph& states, const WinningPlays& plays,
                                     const Anatomy& anatomy, std::span<const Piece> pieces,
                                     Budget& budget) {
    const std::vector<std::uint64_t> gone = pieces_gone(states, plays, anatomy, pieces, budget);
    std::vector<std::uint64_t> marks(plays.edges.size());
    for (Edge edge = 0; edge < marks.size(); ++edge) marks[edge] = gone[plays.graph.target(edge)];
    const std::uint64_t avoidable = plays.avoidable(marks, first_marks(pieces.size()), budget);
    if (avoidable == 0) return std::nullopt;
    std::vector<bool> avoided;
    for (const std::uint64_t state_marks : gone)
        avoided.push_back((state_marks & std::bit_floor(avoidable)) != 0);
    Shortcut shortcut{Shortcut::Kind::SkipsPieces,
                      states.moves_along(plays.avoiding(avoided).first)};
    std::ranges::set_difference(pieces,
                                facts_of(states.world(), anatomy, shortcut.moves, budget).moved,
                                std::back_inserter(shortcut.pieces));
    return shortcut;
}

std::vector<Shortcut> other_wins(const StateGraph& states, const WinningPlays& plays,
                                 const Anatomy& anatomy, const Moves& solution,
                                 const AuthorsWins& authors, Budget& budget) {
    const Moves& intended = authors.best ? *authors.best : solution;
    WinFacts facts = facts_of(states.world(), anatomy, intended, budget);
    // Without an author's solution to compare with, a shortcut must move fewer pieces. Using
    // another of several equal pieces, or crumbling other tiles, skips nothing.
    const auto moves_fewer = [&](const Shortcut& other) {
        return authors.best || facts_of(states.world(), anatomy, other.moves, budget).moved.size() <
                                   facts.moved.size();
    };
    std::vector<Piece> pieces = facts.moved;
    std::erase_if(pieces, [&](Piece piece) { return anatomy[piece.kind].terrain; });
    for (std::size_t done = 0; done < pieces.size(); done += marks_at_once) {
        const auto some =
            std::span(pieces).subspan(done, std::min(marks_at_once, pieces.size() - done));
        std::optional<Shortcut> found = skip_a_piece(states, plays, anatomy, some, budget);
        if (!found || !moves_fewer(*found)) continue;
        found->against_author = authors.best.has_value();
        return {*found};
    }
    // An author who gives several solutions knows that there are others.
    const auto path = authors.winning == 1 ? path_of_win(states, intended) : std::nullopt;
    const auto other = path ? different_solution(states, plays, *path, budget) : std::nullopt;
    if (!other) return {};
    return {{.kind = Shortcut::Kind::Different,
             .moves = states.moves_along(*other),
             .against_author = true}};
}

}  // namespace

Exploration explore(const ReviewedLevel& level, const Moves& solution, const AuthorsWins& authors,
                    Budget& budget) {
    Exploration explored = level.on_world(budget, [&](World& world) {
        StateGraph states(world);
        Exploration found{.final = deepen_while_small(states, budget)};
        if (states.wins().empty()) return found;
        const WinningPlays plays(states, can_reach(states.edges(), states.wins()), budget);
        found.usable = usable_mechanics(states, plays, level.anatomy, budget);
        found.shortcuts = other_wins(states, plays, level.anatomy, solution, authors, budget);
        std::optional<Path> path = path_of_win(states, solution);
        found.complete = states.complete() && !states.cut() && path;
        if (!found.complete) return found;
        Landmarks landmarks(states, std::move(*path), budget);
        found.key_moves = landmarks.key_moves(plays, level.anatomy, budget);
        found.dead_end = landmarks.hidden_dead_end(budget);
        return found;
    });
    // The graph ignores a level's limit on moves, so drop the wins that are too long.
    std::erase_if(explored.shortcuts,
                  [&](const Shortcut& one) { return !level.is_won_by(one.moves, budget); });
    return explored;
}

}  // namespace rulewright
