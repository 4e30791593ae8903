#pragma once

#include <unordered_map>

#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

namespace rulewright::puzzlescript::decoration {

/// How much of the engine's small print to heed.
enum class Caution {
    /// For the anatomy, which proves nothing: `again`, loops and draws tie no rules together.
    None,
    /// For searching, if no draw turns out to matter.
    Exact,
    /// For searching where a draw matters, so that every other draw must stay in the stream.
    ExactDraws,
};

/// What the outcome of a level depends on, by reachability in a graph of planes, rules and the
/// movement of each layer. It points into the outline.
class Dependencies {
public:
    Dependencies(const lanes::Outline& outline, Caution caution, lanes::SetupMeter& meter);

    [[nodiscard]] bool needs(lanes::PlaneId plane) const { return needed_[index(plane)]; }
    [[nodiscard]] bool needs(ObjectId object) const { return needed_[index(object)]; }
    /// False for a rule that cannot fire.
    [[nodiscard]] bool needs(const Rule& rule) const;
    /// Whether it matters that the rule changes anything at all, even decoration.
    [[nodiscard]] bool needs_every_change(const Rule& rule) const;
    /// Whether what the edit draws can affect the outcome.
    [[nodiscard]] bool needs_draw(const CellEdit& edit) const;
    [[nodiscard]] bool needs_chance() const;

private:
    /// Each rule has two: one for its effect on what is needed, and one for every change it makes.
    struct RuleVertices {
        std::size_t effect = 0;
        std::size_t changes = 0;
    };

    [[nodiscard]] std::size_t movement(LayerId layer) const {
        return outline_.possible.size() + index(layer);
    }
    void depend(std::size_t vertex, const lanes::PlaneList& planes);
    void add_outcome();
    void add_layer(LayerId layer);
    void add_phase(const std::vector<lanes::PlaneBlock>& phase, lanes::SetupMeter& meter);
    RuleVertices add_rule(const lanes::PlaneRule& rule, std::size_t effect);
    void find_needed();

    const lanes::Outline& outline_;
    Caution caution_;
    std::size_t outcome_;
    std::size_t vertices_;
    /// The first depends on the second.
    std::vector<std::pair<std::size_t, std::size_t>> edges_;
    std::unordered_map<const Rule*, RuleVertices> rules_;
    std::vector<bool> needed_;
};

/// Calls `visit(group, rule)` for each rule that can fire, in order.
template <class Visit>
void for_each_live_rule(const lanes::Outline& outline, Visit visit) {
    for (const auto& phase : outline.phases) {
        for (const lanes::PlaneBlock& block : phase) {
            for (const lanes::PlaneGroup& group : block.groups) {
                for (const lanes::PlaneRule& rule : group.rules) visit(*group.group, rule);
            }
        }
    }
}

/// The planes that a cell's test looks at.
[[nodiscard]] lanes::PlaneList planes_read(const lanes::PlaneCell& cell);

/// The rules that can fire in a turn without input: those that look for no motion, or only for
/// motions that such rules start.
[[nodiscard]] std::vector<const lanes::PlaneRule*> rules_without_input(
    const lanes::Outline& outline);

}  // namespace rulewright::puzzlescript::decoration
