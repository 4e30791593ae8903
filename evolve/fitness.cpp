#include "evolve/fitness.hpp"

#include <fmt/format.h>

#include <cmath>

namespace rulewright::evolve {

double level_fitness(const Scores& scores, const Weights& weights) {
    const auto bits = [&](std::string_view name) { return std::log2(1 + score_of(scores, name)); };
    return weights.difficulty * bits("difficulty") + weights.use * bits("use") +
           weights.choices * bits("choices") + weights.traps * bits("traps") -
           weights.clutter * score_of(scores, "pieces");
}

Settings settings_of(const Weights& weights, const Gates& gates) {
    Settings settings;
    for (const auto& dial : weight_dials) {
        settings[fmt::format("weight {}", dial.name)] = fmt::format("{}", weights.*dial.value);
    }
    for (const auto& dial : gate_dials) {
        settings[fmt::format("gate {}", dial.name)] = fmt::format("{}", gates.*dial.value);
    }
    return settings;
}

}  // namespace rulewright::evolve
