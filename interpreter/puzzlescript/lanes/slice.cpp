#include "interpreter/puzzlescript/lanes/slice.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace rulewright::puzzlescript::lanes {
namespace {

/// An edge says that one thing depends on another. The things are the planes, the movement of each
/// layer, the outcome, chance, and the groups or rules.
class Dependencies {
public:
    explicit Dependencies(const Outline& outline)
        : outline_(outline),
          outcome_(outline.possible.size() + outline.mobile.size()),
          vertices_(outcome_ + 1) {
        add_outcome();
        for (std::size_t layer = 0; layer < outline.mobile.size(); ++layer)
            add_layer(make_id<LayerId>(layer));
        for (const auto& phase : outline.phases) add_phase(phase);
        find_needed();
    }

    [[nodiscard]] bool needs(PlaneId plane) const { return reached(index(plane)); }
    [[nodiscard]] bool needs_movement(LayerId layer) const { return reached(movement(layer)); }
    /// Rules are numbered in the order of the outline.
    [[nodiscard]] bool needs_rule(std::size_t number) const { return reached(rules_[number]); }
    [[nodiscard]] bool needs_chance() const {
        return std::ranges::any_of(chance_, [&](std::size_t vertex) { return reached(vertex); });
    }

private:
    [[nodiscard]] bool reached(std::size_t vertex) const {
        return colours_[vertex] != boost::white_color;
    }
    [[nodiscard]] std::size_t movement(LayerId layer) const {
        return outline_.possible.size() + index(layer);
    }

    void depend(std::size_t vertex, const PlaneList& planes) {
        for (const PlaneId plane : planes) edges_.emplace_back(vertex, index(plane));
    }

    void add_outcome() {
        const Program& program = *outline_.program;
        for (const Goal& goal : program.win_conditions) {
            depend(outcome_, outline_.planes(goal.subject.objects));
            if (goal.place) depend(outcome_, outline_.planes(goal.place->objects));
        }
        depend(outcome_, outline_.planes(program.player.objects));
    }

    void add_layer(LayerId layer) {
        if (!outline_.mobile[index(layer)]) return;
        const PlaneList objects = outline_.planes(outline_.program->layers[index(layer)]);
        depend(movement(layer), objects);
        depend(movement(layer), outline_.planes(layer));
        for (const PlaneId object : objects) {
            if (outline_.varies[index(object)]) edges_.emplace_back(index(object), movement(layer));
        }
    }

    /// A loop that repeats too often skips the rest of its phase, and changes made before it use up
    /// repeats that a later loop then lacks. So all that such rules change is kept.
    void add_phase(const std::vector<PlaneBlock>& phase) {
        auto loops_to_come = std::ranges::count_if(phase, &PlaneBlock::loops);
        const bool several_loops = loops_to_come > 1;
        for (const PlaneBlock& block : phase) {
            const bool pinned = block.loops || (several_loops && loops_to_come > 0);
            if (block.loops) --loops_to_come;
            for (const PlaneGroup& group : block.groups) {
                // The rules of a random group compete, so they stand or fall together.
                const std::size_t shared = vertices_++;
                for (const PlaneRule& rule : group.rules) {
                    const std::size_t vertex = group.group->random ? shared : vertices_++;
                    if (group.group->random || rule.draws) chance_.push_back(vertex);
                    add_rule(rule, vertex, pinned);
                }
            }
        }
    }

    void add_rule(const PlaneRule& rule, std::size_t vertex, bool pinned) {
        rules_.push_back(vertex);
        const Commands& given = rule.rule->commands;
        if (pinned || given.cancel || given.restart || given.win || given.checkpoint) {
            edges_.emplace_back(outcome_, vertex);
        }
        for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
            depend(vertex, cell.need);
            depend(vertex, cell.deny);
            for (const PlaneList& planes : cell.any_of) depend(vertex, planes);
            const PlaneList written = outline_.written(cell);
            for (const PlaneId plane : written) edges_.emplace_back(index(plane), vertex);
            if (pinned) depend(vertex, written);
        });
    }

    void find_needed() {
        const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass,
                                                         edges_.begin(), edges_.end(), vertices_);
        colours_.resize(vertices_);
        boost::breadth_first_search(graph, outcome_, boost::color_map(colours_.data()));
    }

    const Outline& outline_;
    std::size_t outcome_;
    std::size_t vertices_;
    std::vector<std::pair<std::size_t, std::size_t>> edges_;
    std::vector<std::size_t> rules_;
    std::vector<std::size_t> chance_;
    std::vector<boost::default_color_type> colours_;
};

}  // namespace

void slice(Outline& outline) {
    if (outline.features.again || outline.features.rigid) return;
    const Dependencies dependencies(outline);
    if (dependencies.needs_chance()) return;

    const auto unneeded = [&](PlaneId plane) { return !dependencies.needs(plane); };
    std::size_t number = 0;
    for (auto& phase : outline.phases) {
        for (PlaneBlock& block : phase) {
            for (PlaneGroup& group : block.groups) {
                std::vector<PlaneRule> kept;
                for (PlaneRule& rule : group.rules) {
                    if (!dependencies.needs_rule(number++)) continue;
                    for_each_cell(rule.patterns, [&](PlaneCell& cell) {
                        std::erase_if(cell.clear, unneeded);
                        std::erase_if(cell.set, unneeded);
                    });
                    kept.push_back(std::move(rule));
                }
                group.rules = std::move(kept);
            }
        }
    }
    for (std::size_t plane = 0; plane < outline.possible.size(); ++plane) {
        if (unneeded(make_id<PlaneId>(plane)))
            outline.possible[plane] = outline.varies[plane] = false;
    }
    for (std::size_t layer = 0; layer < outline.mobile.size(); ++layer) {
        if (!dependencies.needs_movement(make_id<LayerId>(layer))) outline.mobile[layer] = false;
    }
    outline.features.chance = false;
}

}  // namespace rulewright::puzzlescript::lanes
