#pragma once

#include <initializer_list>

#include "evolve/fitness.hpp"

namespace rulewright::evolve {

/// What is measured of a level. docs/evolution.md says what each means.
struct LevelScores {
    using Field = double LevelScores::*;

    double moves = 0;
    double hardness = 0;
    double effort = 0;
    double difficulty = 0;
    double states = 0;
    double use = 0;
    double together = 0;
    double choices = 0;
    double traps = 0;
    double random = 0;
    double pieces = 0;
    double nooks = 0;
    double oddness = 0;
    double edits = 0;
    double area = 0;
    double open_cells = 0;

    /// A score that is not in the list is 0.
    [[nodiscard]] static LevelScores from(const Scores& scores);
    /// These fields with their names, as results and checkpoints store them.
    [[nodiscard]] Scores listed(std::initializer_list<Field> fields) const;

    [[nodiscard]] double fitness(const Weights& weights) const;
};

/// What is measured of a mechanic with its levels.
struct DesignScores {
    double levels = 0;
    double quality = 0;
    double words = 0;
    double departures = 0;

    [[nodiscard]] static DesignScores from(const Scores& scores);
    [[nodiscard]] Scores listed() const;
};

}  // namespace rulewright::evolve
