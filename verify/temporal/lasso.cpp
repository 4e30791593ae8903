#include "verify/temporal/lasso.hpp"

#include <limits>
#include <unordered_map>

namespace rulewright::temporal {
namespace {

constexpr std::uint64_t every_until = ~std::uint64_t{0};

std::uint64_t postponed_by(const StateGraph& product, Edge edge) {
    const State row = product.fired(edge);
    return row.empty() ? 0 : row[0];
}

/// By strongly connected component: the untils that all edges inside it postpone. The component has
/// an accepting loop if there are none.
std::vector<std::uint64_t> always_postponed(const StateGraph& product,
                                            const std::vector<Vertex>& components) {
    std::vector<std::uint64_t> postponed(product.size(), every_until);
    for (Vertex vertex = 0; vertex < product.size(); ++vertex) {
        std::uint64_t& own = postponed[components[vertex]];
        product.edges().for_each_edge(vertex, [&](Edge edge, Vertex target) {
            if (own != 0 && components[target] == components[vertex])
                own &= postponed_by(product, edge);
        });
    }
    return postponed;
}

/// The shortest accepting loop through `entry` that has at most `longest` edges and no vertex
/// before `entry`. The search is breadth first, over pairs of a vertex and the untils that every
/// edge so far has postponed.
std::optional<Path> loop_from(const StateGraph& product, const std::vector<Vertex>& components,
                              Vertex entry, std::size_t longest, Budget& budget) {
    struct Visit {
        Vertex vertex;
        std::uint64_t postponed;
        std::size_t parent;
        Edge edge;
        std::uint32_t length;
    };
    std::vector<Visit> visits{{entry, every_until, 0, 0, 0}};
    std::unordered_multimap<Vertex, std::uint64_t> seen;
    for (std::size_t next = 0; next < visits.size() && visits[next].length < longest; ++next) {
        const Visit from = visits[next];
        const Digraph& graph = product.edges();
        budget.check_memory(product.bytes() + visits.size() * 4 * sizeof(Visit));
        for (Edge edge = graph.first_edge(from.vertex); edge < graph.first_edge(from.vertex + 1);
             ++edge) {
            budget.spend(1);
            const Vertex target = graph.target(edge);
            if (target < entry || components[target] != components[entry]) continue;
            const std::uint64_t postponed = from.postponed & postponed_by(product, edge);
            const auto [first, last] = seen.equal_range(target);
            if (std::any_of(first, last,
                            [&](const auto& known) { return (known.second & ~postponed) == 0; }))
                continue;
            seen.emplace(target, postponed);
            visits.push_back({target, postponed, next, edge, from.length + 1});
            if (target != entry || postponed != 0) continue;
            Path loop(from.length + 1);
            for (Visit visit = visits.back(); visit.length > 0; visit = visits[visit.parent]) {
                loop[visit.length - 1] = visit.edge;
            }
            return loop;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Lasso> find_lasso(const StateGraph& product, Budget& budget) {
    constexpr std::size_t component_bytes = 48;
    constexpr std::uint64_t most_extra_work = 20'000'000;
    budget.check_memory(product.bytes() + std::size_t{product.size()} * component_bytes);
    const std::vector<Vertex> components = components_of(product.edges());
    const std::vector<std::uint64_t> postponed = always_postponed(product, components);
    const std::uint64_t enough = budget.spent() + most_extra_work;
    std::optional<Lasso> best;
    std::size_t length = std::numeric_limits<std::size_t>::max();
    for (Vertex entry = 0; entry < product.size(); ++entry) {
        if (postponed[components[entry]] != 0) continue;
        const std::size_t depth = product.depth_of(entry);
        if (depth + 1 >= length) break;
        if (best && budget.spent() > enough) return best;
        if (auto loop = loop_from(product, components, entry, length - depth - 1, budget)) {
            length = depth + loop->size();
            best = {product.path_to(entry), std::move(*loop)};
        }
    }
    if (best) best->shortest = true;
    return best;
}

}  // namespace rulewright::temporal
