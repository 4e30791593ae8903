#include "interpreter/puzzlescript/decoration/dependencies.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace rulewright::puzzlescript::decoration {

using namespace lanes;

namespace {

bool group_draws(const PlaneGroup& group) {
    return group.group->random || std::ranges::any_of(group.rules, &PlaneRule::draws);
}

bool block_draws(const PlaneBlock& block) {
    return std::ranges::any_of(block.groups, group_draws);
}

}  // namespace

Dependencies::Dependencies(const Outline& outline, Caution caution, SetupMeter& meter)
    : outline_(outline),
      caution_(caution),
      outcome_(outline.possible.size() + outline.mobile.size()),
      vertices_(outcome_ + 1) {
    add_outcome();
    for (std::size_t layer = 0; layer < outline.mobile.size(); ++layer)
        add_layer(make_id<LayerId>(layer));
    for (const auto& phase : outline.phases) add_phase(phase, meter);
    find_needed();
}

bool Dependencies::needs(const Rule& rule) const {
    const auto found = rules_.find(&rule);
    return found != rules_.end() && needed_[found->second.effect];
}

bool Dependencies::needs_every_change(const Rule& rule) const {
    const auto found = rules_.find(&rule);
    return found != rules_.end() && needed_[found->second.changes];
}

bool Dependencies::needs_draw(const CellEdit& edit) const {
    PlaneList planes;
    for (const ObjectId object : edit.random_object) append(planes, outline_.displaced_by(object));
    for (const LayerId layer : edit.random_direction) append(planes, outline_.planes(layer));
    return std::ranges::any_of(planes, [&](PlaneId plane) { return needs(plane); });
}

bool Dependencies::needs_chance() const {
    bool needed = false;
    for_each_live_rule(outline_, [&](const Group& group, const PlaneRule& rule) {
        if (!needs(*rule.rule)) return;
        needed |= group.random;
        for_each_cell(rule.patterns,
                      [&](const PlaneCell& cell) { needed |= needs_draw(*cell.edit); });
    });
    return needed;
}

void Dependencies::depend(std::size_t vertex, const PlaneList& planes) {
    for (const PlaneId plane : planes) edges_.emplace_back(vertex, index(plane));
}

void Dependencies::add_outcome() {
    const Program& program = *outline_.program;
    for (const Goal& goal : program.win_conditions) {
        depend(outcome_, outline_.planes(goal.subject.objects));
        if (goal.place) depend(outcome_, outline_.planes(goal.place->objects));
    }
    depend(outcome_, outline_.planes(program.player.objects));
}

void Dependencies::add_layer(LayerId layer) {
    if (!outline_.mobile[index(layer)]) return;
    const PlaneList objects = outline_.planes(outline_.program->layers[index(layer)]);
    depend(movement(layer), objects);
    depend(movement(layer), outline_.planes(layer));
    for (const PlaneId object : objects) {
        if (outline_.varies[index(object)]) edges_.emplace_back(index(object), movement(layer));
    }
}

/// Any change at all repeats a loop, and a loop that repeats too often skips the rest of its phase.
/// So later rules depend on every change made in it. A change before a loop also repeats it once,
/// which matters if it draws, or if there are several loops to share the allowance of repeats.
void Dependencies::add_phase(const std::vector<PlaneBlock>& phase, SetupMeter& meter) {
    const bool exact = caution_ != Caution::None;
    const bool exact_draws = caution_ == Caution::ExactDraws;
    const bool several_loops = std::ranges::count_if(phase, &PlaneBlock::loops) > 1;
    // These two stand for the repeats used so far, and for every change made so far.
    std::size_t repeats = vertices_++;
    std::size_t changes = vertices_++;
    for (const PlaneBlock& block : phase) {
        const std::size_t changes_before = std::exchange(changes, vertices_++);
        const std::size_t changes_here = vertices_++;
        edges_.insert(edges_.end(), {{changes, changes_before}, {changes, changes_here}});
        for (const PlaneGroup& group : block.groups) {
            // The rules of a random group compete, so they stand or fall together.
            const std::size_t shared = vertices_++;
            for (const PlaneRule& rule : group.rules) {
                const std::size_t known_edges = edges_.size();
                const RuleVertices added =
                    add_rule(rule, group.group->random ? shared : vertices_++);
                edges_.emplace_back(changes_here, added.changes);
                if (exact) edges_.emplace_back(added.effect, repeats);
                // A group runs until nothing changes, and may draw in every pass.
                if (exact_draws && group_draws(group)) edges_.emplace_back(outcome_, added.changes);
                // Each edge is held in the list and again in the graph.
                meter.step((edges_.size() - known_edges) * (sizeof(edges_[0]) + sizeof(outcome_)));
            }
        }
        if (!block.loops) continue;
        if (exact_draws && block_draws(block)) edges_.emplace_back(outcome_, changes);
        repeats = several_loops ? changes : changes_here;
    }
}

Dependencies::RuleVertices Dependencies::add_rule(const PlaneRule& rule, std::size_t effect) {
    const RuleVertices added{effect, vertices_++};
    rules_.emplace(rule.rule, added);
    edges_.emplace_back(added.changes, effect);
    const Commands& given = rule.rule->commands;
    if (given.cancel || given.restart || given.win || given.checkpoint ||
        (given.again && caution_ != Caution::None)) {
        edges_.emplace_back(outcome_, effect);
    }
    // Whatever a rigid rule directs can make the turn start over by being blocked.
    if (rule.rule->rigid) edges_.emplace_back(outcome_, added.changes);
    for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
        depend(effect, planes_read(cell));
        const PlaneList written = outline_.written(cell);
        for (const PlaneId plane : written) edges_.emplace_back(index(plane), effect);
        depend(added.changes, written);
        if (!rule.rule->rigid) return;
        for (const LayerId layer : cell.edit->redirect)
            edges_.emplace_back(effect, movement(layer));
    });
    return added;
}

void Dependencies::find_needed() {
    const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass,
                                                     edges_.begin(), edges_.end(), vertices_);
    std::vector<boost::default_color_type> colours(vertices_);
    boost::breadth_first_search(graph, outcome_, boost::color_map(colours.data()));
    for (const auto colour : colours) needed_.push_back(colour != boost::white_color);
    edges_ = {};
}

PlaneList planes_read(const PlaneCell& cell) {
    PlaneList planes = cell.need;
    append(planes, cell.deny);
    for (const PlaneList& some : cell.any_of) append(planes, some);
    return planes;
}

std::vector<const PlaneRule*> rules_without_input(const Outline& outline) {
    std::vector<bool> possible(outline.possible.size(), outline.features.carried_motion);
    std::fill_n(possible.begin(), outline.object_count(), true);
    std::vector<const PlaneRule*> waiting;
    for_each_live_rule(
        outline, [&](const Group& /*group*/, const PlaneRule& rule) { waiting.push_back(&rule); });
    std::vector<const PlaneRule*> firing;
    const auto fires = [&](const PlaneRule* rule) {
        bool can = true;
        for_each_cell(rule->patterns, [&](const PlaneCell& cell) {
            for (const PlaneId plane : cell.need) can = can && possible[index(plane)];
        });
        if (!can) return false;
        for_each_cell(rule->patterns, [&](const PlaneCell& cell) {
            for (const PlaneId plane : cell.set) possible[index(plane)] = true;
            for (const LayerId layer : cell.edit->random_direction) {
                for (const PlaneId plane : outline.planes(layer)) possible[index(plane)] = true;
            }
        });
        firing.push_back(rule);
        return true;
    };
    while (std::erase_if(waiting, fires) > 0) {
    }
    return firing;
}

}  // namespace rulewright::puzzlescript::decoration
