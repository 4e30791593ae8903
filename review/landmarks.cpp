#include "review/landmarks.hpp"

#include <map>
#include <set>
#include <unordered_set>

#include "review/trace.hpp"
#include "review/win_facts.hpp"

namespace rulewright {
namespace {

/// A dead end counts as hidden if the player can go on for this long, and make this many more of
/// the solution's interactions.
constexpr std::size_t hidden_for_moves = 20;
constexpr std::size_t hidden_for_interactions = 3;

}  // namespace

Landmarks::Landmarks(const StateGraph& states, Path solution, Budget& budget)
    : states_(states),
      regions_(states, budget),
      solution_(std::move(solution)),
      walking_(walking_bits(states.world())) {
    for (std::size_t step = 0; step < solution_.size(); ++step) {
        if (regions_.region_of(before(step)) == regions_.region_of(before(step + 1))) continue;
        make_key(before(step), solution_[step]);
        if (index(keys_.insert(key_)) == steps_.size()) steps_.push_back(step);
    }
}

Vertex Landmarks::before(std::size_t step) const {
    return step == 0 ? 0 : states_.edges().target(solution_[step - 1]);
}

bool Landmarks::make_key(Vertex source, Edge edge) {
    const State from = states_.state(source);
    source_.assign(from.begin(), from.end());
    const State to = states_.state(states_.edges().target(edge));
    find_change(source_, to, walking_, key_);
    const bool only_walks = same_state(key_, {});
    // If no piece changes, as in a fall or a slide, the key is where the player starts and ends.
    if (only_walks) find_change(source_, to, {}, key_);
    key_.insert(key_.begin(), index(states_.move(edge)));
    return only_walks;
}

Landmarks::Effect Landmarks::effect_of(Vertex source, Edge edge) {
    const bool only_walks = make_key(source, edge);
    const std::optional<StateId> id = keys_.find(key_);
    return {only_walks, id ? std::optional(steps_[index(*id)]) : std::nullopt};
}

/// What a step acts on: a piece that leaves its cell, or else the player.
std::optional<Piece> Landmarks::subject_of(std::size_t step, const Anatomy& anatomy) const {
    World& world = states_.world();
    PieceFinder finder(world, anatomy);
    const std::vector<Piece> pieces = finder.pieces(states_.state(before(step)));
    std::vector<Piece> gone;
    std::ranges::set_difference(pieces, finder.pieces(states_.state(before(step + 1))),
                                std::back_inserter(gone));
    const auto mover =
        std::ranges::find_if(gone, [&](Piece one) { return anatomy[one.kind].moves; });
    if (!gone.empty()) return mover != gone.end() ? *mover : gone.front();
    std::vector<Cell> cells;
    for (const ObjectId player : world.info().player.objects) {
        world.locate(states_.state(before(step)), player, cells);
        if (!cells.empty()) return Piece{anatomy[player].kind, cells.front()};
    }
    return std::nullopt;
}

std::vector<KeyMove> Landmarks::key_moves(const WinningPlays& plays, const Anatomy& anatomy,
                                          Budget& budget) {
    std::vector<std::optional<StateId>> ids(plays.edges.size());
    for (Vertex vertex = 0; vertex < plays.vertices.size(); ++vertex) {
        budget.spend(1);
        plays.graph.for_each_edge(vertex, [&](Edge edge, Vertex /*target*/) {
            make_key(plays.vertices[vertex], plays.edges[edge]);
            ids[edge] = keys_.find(key_);
        });
    }
    std::vector<KeyMove> moves;
    std::optional<std::size_t> last;
    std::vector<std::uint64_t> marks(ids.size());
    for (std::size_t done = 0; done < steps_.size(); done += marks_at_once) {
        const std::size_t count = std::min(marks_at_once, steps_.size() - done);
        for (std::size_t edge = 0; edge < ids.size(); ++edge) {
            const std::optional<StateId> id = ids[edge];
            const bool marked = id && index(*id) >= done && index(*id) < done + count;
            marks[edge] = marked ? std::uint64_t{1} << (index(*id) - done) : 0;
        }
        const std::uint64_t avoidable = plays.avoidable(marks, first_marks(count), budget);
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t step = steps_[done + i];
            if ((avoidable >> i & 1U) != 0 || step + 1 == solution_.size()) continue;
            const bool continues = last && *last + 1 == step &&
                                   states_.move(solution_[*last]) == states_.move(solution_[step]);
            last = step;
            if (continues) continue;
            if (const auto piece = subject_of(step, anatomy)) moves.push_back({step, *piece});
        }
    }
    return moves;
}

/// Searches on from a dead state, allowing only walks and the solution's interactions, in any
/// order. Returns how many moves it takes until the last of the solution's remaining interactions
/// is first made, or 0 if too few of them can be made.
std::size_t Landmarks::false_progress(Vertex lost, std::size_t steps_made, Budget& budget) {
    std::unordered_set<Vertex> seen{lost};
    std::set<std::size_t> made;
    std::size_t latest = 0;
    std::vector<Vertex> layer{lost};
    for (std::size_t depth = 1; !layer.empty(); ++depth) {
        std::vector<Vertex> next;
        for (const Vertex vertex : layer) {
            budget.spend(1);
            states_.edges().for_each_edge(vertex, [&](Edge edge, Vertex target) {
                const auto [only_walks, step] = effect_of(vertex, edge);
                if (!only_walks && !step) return;
                if (step && *step >= steps_made && made.insert(*step).second) latest = depth;
                if (seen.insert(target).second) next.push_back(target);
            });
        }
        layer = std::move(next);
    }
    return made.size() >= hidden_for_interactions ? latest : 0;
}

std::optional<HiddenDeadEnd> Landmarks::hidden_dead_end(Budget& budget) {
    std::map<Vertex, std::size_t> steps_to_region;
    for (std::size_t step = 0; step < solution_.size(); ++step)
        steps_to_region.try_emplace(regions_.region_of(before(step)), step);
    std::optional<Edge> worst;
    std::size_t longest = hidden_for_moves - 1;
    for (const auto& [region, steps_made] : steps_to_region) {
        regions_.edges().for_each_edge(region, [&, steps = steps_made](Edge edge, Vertex target) {
            if (regions_.live(target)) return;
            const Edge mistake = regions_[edge].edge;
            const auto [only_walks, step] = effect_of(states_.edges().source(mistake), mistake);
            if (!only_walks && !step) return;
            const std::size_t moves =
                false_progress(states_.edges().target(mistake), steps, budget);
            if (moves <= longest) return;
            longest = moves;
            worst = mistake;
        });
    }
    if (!worst) return std::nullopt;
    Path path = states_.path_to(states_.edges().source(*worst));
    path.push_back(*worst);
    return HiddenDeadEnd{states_.moves_along(path), longest};
}

}  // namespace rulewright
