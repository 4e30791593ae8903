#include "evolve/scores.hpp"

#include <algorithm>
#include <cmath>

namespace rulewright::evolve {
namespace {

constexpr std::pair<const char*, LevelScores::Field> level_score_names[] = {
    {"moves", &LevelScores::moves},           {"hardness", &LevelScores::hardness},
    {"effort", &LevelScores::effort},         {"difficulty", &LevelScores::difficulty},
    {"states", &LevelScores::states},         {"use", &LevelScores::use},
    {"together", &LevelScores::together},     {"choices", &LevelScores::choices},
    {"traps", &LevelScores::traps},           {"random", &LevelScores::random},
    {"pieces", &LevelScores::pieces},         {"nooks", &LevelScores::nooks},
    {"edits", &LevelScores::edits},           {"area", &LevelScores::area},
    {"open cells", &LevelScores::open_cells}, {"oddness", &LevelScores::oddness},
};

constexpr std::pair<const char*, double DesignScores::*> design_score_names[] = {
    {"levels", &DesignScores::levels},
    {"quality", &DesignScores::quality},
    {"words", &DesignScores::words},
    {"departures", &DesignScores::departures},
};

}  // namespace

LevelScores LevelScores::from(const Scores& scores) {
    LevelScores fields;
    for (const auto& [name, field] : level_score_names) fields.*field = score_of(scores, name);
    return fields;
}

Scores LevelScores::listed(std::initializer_list<Field> fields) const {
    Scores scores;
    for (const auto& [name, field] : level_score_names) {
        if (std::ranges::count(fields, field) > 0) scores.push_back({name, this->*field});
    }
    return scores;
}

double LevelScores::fitness(const Weights& weights) const {
    const auto bits = [](double score) { return std::log2(1 + score); };
    return weights.hardness * hardness + weights.difficulty * bits(difficulty) +
           weights.use * (bits(use) + bits(together)) + weights.choices * bits(choices) +
           weights.traps * bits(traps) - weights.clutter * (pieces + (nooks + oddness) / 2);
}

DesignScores DesignScores::from(const Scores& scores) {
    DesignScores fields;
    for (const auto& [name, field] : design_score_names) fields.*field = score_of(scores, name);
    return fields;
}

Scores DesignScores::listed() const {
    Scores scores;
    for (const auto& [name, field] : design_score_names) {
        if (field != &DesignScores::departures || departures > 0)
            scores.push_back({name, this->*field});
    }
    return scores;
}

}  // namespace rulewright::evolve
