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
    const EditableArea before(parent, palette_);
    if (!before.is_open() && EditableArea(*made, palette_).gaps() > before.gaps())
        return constraints.symmetry == Symmetry::None ? Gate::Habits : Gate::Constraints;
    return std::move(*made);
}

bool LevelStyle::looks_promising(const Layout& child, const Layout& parent, Random& random) const {
    // This is about the oddness that one stray wall adds.
    constexpr double bits_to_halve_the_chance = 16;
    const double added = shape_model_.oddness(child) - shape_model_.oddness(parent);
    return added <= 0 || random.chance(std::exp2(-added / bits_to_halve_the_chance));
}

}  // namespace rulewright::evolve
