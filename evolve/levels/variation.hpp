#pragma once

#include "evolve/levels/levels.hpp"

namespace rulewright::evolve {

/// Makes a child of a board, in the way that suits the aim of `evolve levels`.
class LevelVariation {
public:
    /// `wanted` are the kinds of piece that the level has to be about.
    LevelVariation(const LevelOptions& options, const Palette& palette,
                   std::vector<ObjectId> wanted);

    [[nodiscard]] bool is_start(const Layout& layout) const;
    /// Whether this job is part of a repair's first phase, which tries every glyph in every cell so
    /// as to miss no repair of one edit.
    [[nodiscard]] bool tries_every_edit(const Job& job) const;
    /// Whether, after many jobs, the island has no harder level or only ones with similar
    /// solutions.
    [[nodiscard]] bool is_stuck(const Job& job) const;
    /// `tried` counts the children of this job that have already been rejected.
    [[nodiscard]] Layout vary(const Layout& parent, Job& job, int tried) const;

private:
    [[nodiscard]] bool may_grow(const Layout& layout) const;
    [[nodiscard]] Layout mutated(Layout layout, Random& random) const;
    [[nodiscard]] Layout first_draft(const Layout& start, Job& job) const;
    [[nodiscard]] Layout with_single_edit(std::uint64_t serial) const;
    [[nodiscard]] Layout reverted(Layout layout, Random& random) const;
    [[nodiscard]] Layout cut_down(Layout layout, Random& random) const;

    const LevelOptions& options_;
    const Palette& palette_;
    std::vector<ObjectId> wanted_;
    /// The cells of the first start that may change.
    std::vector<Cell> editable_;
};

}  // namespace rulewright::evolve
