#pragma once

#include "evolve/fitness.hpp"
#include "evolve/records.hpp"
#include "evolve/run.hpp"

/// Resuming a stored run.
namespace rulewright::evolve {

/// A run that began with a version 1 checkpoint must keep the weights and gates that it began with,
/// or its designs would change rank. So if the options resume such a run, this sets each weight and
/// gate that is at today's default to the stored value.
void restore_version_1_options(Weights& weights, const Weights& default_weights, Gates& gates,
                               const Gates& default_gates, const RunOptions& options);

/// Throws `InputError` unless the stored run had the same settings. Settings that did not exist
/// when it began are added to the checkpoint.
void require_same_settings(Checkpoint& checkpoint, const Settings& given);

/// Keeps and drops results as the options say. Throws `InputError` for a result that does not
/// exist.
void steer(Checkpoint& checkpoint, const RunOptions& options);

/// Whether the user has dropped a result with this design's niche or behaviour, or a pack with its
/// level.
[[nodiscard]] bool is_dropped(const Design& design, const Checkpoint& checkpoint);
/// Whether the user has kept a result with this design's behaviour, or a pack with its level.
[[nodiscard]] bool is_kept(const Design& design, const Checkpoint& checkpoint);

/// The designs that a result is presented from: itself, or for a pack one for each level.
[[nodiscard]] std::vector<Design> parts_of(const Design& result, const Checkpoint& checkpoint);

}  // namespace rulewright::evolve
