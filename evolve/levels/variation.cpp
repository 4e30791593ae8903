#include "evolve/levels/variation.hpp"

#include <algorithm>

#include "evolve/levels/edits.hpp"
#include "evolve/levels/resize.hpp"
#include "evolve/levels/solutions.hpp"

namespace rulewright::evolve {

LevelVariation::LevelVariation(const LevelOptions& options, const Palette& palette,
                               std::vector<ObjectId> wanted)
    : options_(options),
      palette_(palette),
      wanted_(std::move(wanted)),
      editable_(EditableArea(options.starts.front(), palette).editable()) {}

bool LevelVariation::is_start(const Layout& layout) const {
    return std::ranges::find(options_.starts, layout) != options_.starts.end();
}

bool LevelVariation::tries_every_edit(const Job& job) const {
    if (options_.aim != Aim::Repair) return false;
    const std::size_t glyphs = palette_.pieces().size() + 2;
    return job.serial < glyphs * editable_.size();
}

Layout LevelVariation::vary(const Layout& parent, Job& job, int tried) const {
    Random& random = job.random;
    if (tried == 0 && tries_every_edit(job)) return with_single_edit(job.serial);
    if (is_start(parent)) return first_draft(parent, job);
    if (options_.aim == Aim::Repair)
        return reverted(random.chance(0.5) ? mutated(parent, random) : parent, random);
    if (options_.aim == Aim::Shrink && random.chance(0.7)) return cut_down(parent, random);
    if (random.chance(0.1) && may_grow(parent) && is_stuck(job))
        return stretch(parent, 1, palette_, random);
    if (random.chance(0.1) && !job.archive.empty())
        return cross(parent, job.archive.pick(random, 0.1).levels.front().layout, random);
    return mutated(parent, random);
}

bool LevelVariation::may_grow(const Layout& layout) const {
    const Constraints& asked = options_.constraints;
    return !asked.size && asked.kept_cells.empty() && asked.symmetry == Symmetry::None &&
           layout.size.area() < palette_.anatomy().habits.largest.area();
}

bool LevelVariation::is_stuck(const Job& job) const {
    constexpr std::uint64_t many_tries = 250;
    if (options_.aim != Aim::Harder || options_.fitness || job.serial < many_tries) return false;
    const std::vector<Design>& designs = job.archive.designs();
    const auto best = std::ranges::find_if(designs, &Design::finished);
    return std::ranges::all_of(designs, [&](const Design& design) {
        return !design.finished ||
               solutions_alike(design.levels.front().solution, best->levels.front().solution);
    });
}

Layout LevelVariation::mutated(Layout layout, Random& random) const {
    const bool seeks_pieces = !options_.needs.empty() || options_.reshapes();
    BoardEditor(layout, palette_, random)
        .mutate(seeks_pieces ? wanted_ : std::span<const ObjectId>());
    return layout;
}

Layout LevelVariation::first_draft(const Layout& start, Job& job) const {
    Random& random = job.random;
    const Size size = options_.constraints.size.value_or(start.size);
    if (options_.from_scratch) {
        const bool keeps_counts = !options_.constraints.kept_counts.empty();
        return scatter(size, start, keeps_counts ? size.area() : 1 + random.below(3), palette_,
                       random);
    }
    if (options_.aim == Aim::Shrink) return cut_down(start, random);
    // If no edit of the start has worked after many jobs, make more edits at once.
    const bool is_lost = job.archive.empty() && job.serial >= 64;
    Layout draft = resize(start, size, palette_, random);
    do {
        draft = mutated(std::move(draft), random);
    } while (is_lost && random.chance(0.6));
    return draft;
}

Layout LevelVariation::with_single_edit(std::uint64_t serial) const {
    Layout layout = options_.starts.front();
    const std::size_t turn = serial / editable_.size();
    const std::size_t cell = index(editable_[serial % editable_.size()]);
    layout.glyphs[cell] = turn == 0   ? palette_.floor()
                          : turn == 1 ? palette_.wall()
                                      : palette_.pieces()[turn - 2];
    return layout;
}

/// Takes back some of a repair's edits.
Layout LevelVariation::reverted(Layout layout, Random& random) const {
    for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
        if (random.chance(chance_of_another))
            layout.glyphs[cell] = options_.starts.front().glyphs[cell];
    }
    return layout;
}

/// A row or column cut out, a cell walled in or a piece taken away.
Layout LevelVariation::cut_down(Layout layout, Random& random) const {
    if (random.below(3) == 0) return stretch(layout, -1, palette_, random);
    BoardEditor editor(layout, palette_, random);
    editor.apply(random.chance(0.5) ? BoardEdit::TakePiece : BoardEdit::ToggleWall);
    editor.mend_counts();
    return crop(std::move(layout), palette_);
}

}  // namespace rulewright::evolve
