#include "evolve/levels/style.hpp"

#include <cmath>

#include "evolve/levels/edits.hpp"
#include "interpreter/anatomy/habits.hpp"

namespace rulewright::evolve {

Judged<Layout> LevelStyle::finish(Layout child, const Layout& parent,
                                  const Constraints& constraints, Random& random) const {
    seal_pockets(child, parent, palette_);
    tiling_.lay(child, parent, palette_);
    std::optional<Layout> made = constrain(std::move(child), parent, constraints, palette_, random);
    if (!made) return Gate::Constraints;
    const auto keeps = [&](const Layout& layout) {
        return keeps_habits(layout, anatomy().habits, palette_.reader());
    };
    if (!keeps(*made) && keeps(parent)) return Gate::Habits;
    if (opens_a_gap(*made, parent))
        return constraints.symmetry == Symmetry::None ? Gate::Habits : Gate::Constraints;
    return std::move(*made);
}

std::optional<Layout> LevelStyle::retiled(Layout child, const Layout& parent) const {
    tiling_.lay(child, parent, palette_);
    return opens_a_gap(child, parent) ? std::nullopt : std::optional(std::move(child));
}

bool LevelStyle::opens_a_gap(const Layout& child, const Layout& parent) const {
    const EditableArea before(parent, palette_);
    return !before.is_open() && EditableArea(child, palette_).gaps() > before.gaps();
}

bool LevelStyle::looks_promising(const Layout& child, double parents_oddness,
                                 Random& random) const {
    // This is about the oddness that one stray wall adds.
    constexpr double bits_to_halve_the_chance = 16;
    const double added = shape_model_.oddness(child) - parents_oddness;
    return added <= 0 || random.chance(std::exp2(-added / bits_to_halve_the_chance));
}

}  // namespace rulewright::evolve
