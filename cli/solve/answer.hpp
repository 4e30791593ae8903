#pragma once

#include <nlohmann/json_fwd.hpp>
#include <span>
#include <string>

#include "search/restricted/challenge.hpp"

/// What `solve` found, and the forms that it is shown in.
namespace rulewright::cli {

struct SolveAnswer {
    std::string path;
    std::shared_ptr<const Game> game;
    ChallengeSolution solution;
};

/// "level 3", after the file's name if there are several files.
[[nodiscard]] std::string answer_name(const SolveAnswer& answer, bool several_games);

/// The verdict on one line, then the moves on the next.
[[nodiscard]] std::string answer_text(const SolveAnswer& answer);
[[nodiscard]] nlohmann::ordered_json answer_json(const SolveAnswer& answer, bool several_games);

void print_answer_table(std::span<const SolveAnswer> answers, bool several_games);
[[nodiscard]] std::string answer_report(std::span<const SolveAnswer> answers,
                                        const std::string& seed);

}  // namespace rulewright::cli
