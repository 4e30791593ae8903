// While the core stands still, each turn does the same to it as the last. A plane of decoration
// whose writers read only planes at rest is then set and cleared in the same cells every turn, so
// it is at rest one turn later. It follows that all comes to rest unless decoration depends on
// itself, moves, or is drawn by chance.

#include "interpreter/puzzlescript/decoration/settling.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <set>

namespace rulewright::puzzlescript::decoration {

using namespace lanes;

namespace {

class DecorationGraph {
public:
    DecorationGraph(const Outline& whole, const Core& core) : whole_(whole), core_(core) {}

    /// Returns false if the rule alone can keep decoration changing.
    bool add(const PlaneRule& rule) {
        std::vector<std::pair<const PlaneCell*, PlaneId>> reads;
        for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
            for (const PlaneId plane : decoration_read(cell)) reads.emplace_back(&cell, plane);
        });
        bool settles = true;
        for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
            for (const PlaneId written : whole_.written(cell)) {
                if (!is_decoration(written)) continue;
                settles &=
                    !rule.draws && (whole_.is_object(written) || !contains(cell.set, written));
                for (const auto& [reader, plane] : reads) {
                    // Clearing a plane where it is set is the same as clearing it regardless.
                    if (reader == &cell && plane == written) continue;
                    settles &= plane != written;
                    edges_.emplace_back(index(written), index(plane));
                }
            }
        });
        return settles;
    }

    [[nodiscard]] bool has_cycle() const {
        const std::size_t planes = whole_.possible.size();
        const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass,
                                                         edges_.begin(), edges_.end(), planes);
        std::vector<std::size_t> components(planes);
        const auto by_plane =
            boost::make_iterator_property_map(components.begin(), get(boost::vertex_index, graph));
        return boost::strong_components(graph, by_plane) < planes;
    }

private:
    /// Which member of its kind an object is counts as decoration too.
    [[nodiscard]] bool is_decoration(PlaneId plane) const {
        return !core_.dependencies().needs(plane) ||
               (whole_.is_object(plane) &&
                !core_.kinds().is_alone(make_id<ObjectId>(index(plane))));
    }

    /// A test of all the members of a needed kind at once looks only at the core.
    [[nodiscard]] PlaneList decoration_read(const PlaneCell& cell) const {
        PlaneList read;
        const auto add_test = [&](std::span<const PlaneId> planes) {
            std::vector<ObjectId> objects;
            for (const PlaneId plane : planes) {
                if (whole_.is_object(plane)) objects.push_back(make_id<ObjectId>(index(plane)));
            }
            const std::vector<ObjectId> covered = core_.kinds().wholly_in(objects);
            std::ranges::copy_if(planes, std::back_inserter(read), [&](PlaneId plane) {
                if (!whole_.is_object(plane)) return is_decoration(plane);
                const ObjectId kind = core_.kinds().of(make_id<ObjectId>(index(plane)));
                return !core_.dependencies().needs(kind) || !contains(covered, kind);
            });
        };
        for (const PlaneId& plane : cell.need) add_test({&plane, 1});
        add_test(cell.deny);
        for (const PlaneList& planes : cell.any_of) add_test(planes);
        return read;
    }

    const Outline& whole_;
    const Core& core_;
    std::vector<std::pair<std::size_t, std::size_t>> edges_;
};

}  // namespace

bool decoration_settles(const Outline& whole, const Core& core, bool has_no_choices) {
    const std::vector<const PlaneRule*> rules = rules_without_input(whole);
    std::set<RuleId> drawn;
    for_each_live_rule(whole, [&](const Group& group, const PlaneRule& rule) {
        if (group.random || rule.draws) drawn.insert(rule.rule->source);
    });
    for_each_live_rule(core.outline(), [&](const Group& /*group*/, const PlaneRule& rule) {
        if (has_no_choices && core.dependencies().needs(*rule.rule)) drawn.erase(rule.rule->source);
    });
    DecorationGraph graph(whole, core);
    const auto settles = [&](const PlaneRule* rule) {
        return !drawn.contains(rule->rule->source) && graph.add(*rule);
    };
    return std::ranges::all_of(rules, settles) && !graph.has_cycle();
}

}  // namespace rulewright::puzzlescript::decoration
