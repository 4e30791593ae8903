#include "evolve/fitness.hpp"

#include <fmt/format.h>

#include "evolve/scores.hpp"

namespace rulewright::evolve {

double level_fitness(const Scores& scores, const Weights& weights) {
    return LevelScores::from(scores).fitness(weights);
}

Settings settings_of(const Weights& weights, const Gates& gates) {
    Settings settings;
    for (const auto& dial : weight_dials) {
        settings[fmt::format("weight {}", dial.name)] = fmt::format("{}", weights.*dial.value);
    }
    for (const auto& dial : gate_dials) {
        settings[fmt::format("gate {}", dial.name)] = fmt::format("{}", gates.*dial.value);
    }
    settings["firm gates"] = gates.firm ? "on" : "off";
    return settings;
}

}  // namespace rulewright::evolve
