#pragma once

#include "evolve/fitness.hpp"
#include "evolve/records.hpp"
#include "evolve/run.hpp"

/// Going on with a stored run.
namespace rulewright::evolve {

/// A run that was begun with version 1 of the checkpoint goes on by the weights and gates that it
/// began with, so that its designs keep their ranks. So where the options resume such a run, each
/// weight and gate that is at today's default is set to the stored one.
void keep_first_dials(Weights& weights, const Weights& default_weights, Gates& gates,
                      const Gates& default_gates, const RunOptions& options);

/// Throws `InputError` unless the run was given the same. Settings that did not exist when it was
/// begun are added to it.
void require_same_settings(Checkpoint& checkpoint, const Settings& given);

/// Keeps and drops results as the options say. Throws `InputError` for one that there is not.
void steer(Checkpoint& checkpoint, const RunOptions& options);

/// Whether the user has dropped a result like this design.
[[nodiscard]] bool is_dropped(const Design& design, const Checkpoint& checkpoint);

}  // namespace rulewright::evolve
