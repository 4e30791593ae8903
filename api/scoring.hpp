#pragma once

#include <string>
#include <vector>

#include "evolve/fitness.hpp"

namespace rulewright::api {

/// How a kind of evolution ranks its candidates, and what they must pass.
struct Scoring {
    evolve::Weights weights;
    evolve::Gates gates;
    /// The weights and gates that this kind heeds. If empty, all of them.
    std::vector<std::string> names;

    /// Each takes `NAME=VALUE`, and throws `InputError`. A gate on `moves` or `random` that is set
    /// this way holds for every level, where its default would give way.
    void set_weight(const std::string& setting);
    void set_gate(const std::string& setting);

    /// Those that are heeded, with their present values.
    [[nodiscard]] evolve::Scores weight_values() const;
    [[nodiscard]] evolve::Scores gate_values() const;

    /// Throws `InputError` for a value out of its range.
    void require_valid() const;
};

/// The defaults of each kind.
[[nodiscard]] Scoring level_scoring();
[[nodiscard]] Scoring pack_scoring();
[[nodiscard]] Scoring rule_scoring();
[[nodiscard]] Scoring game_scoring();

}  // namespace rulewright::api
