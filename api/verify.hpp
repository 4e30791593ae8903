#pragma once

#include <optional>
#include <variant>

#include "api/game.hpp"
#include "api/result.hpp"
#include "render/report.hpp"
#include "verify/check_formula.hpp"
#include "verify/viability.hpp"

namespace rulewright::api {

struct VerifiedLevel {
    std::shared_ptr<const Game> game;
    /// The level's class or, if a formula was given, whether it holds.
    std::variant<Verification, FormulaResult> answer;
    /// The answer in words, as both the report and the terminal show it.
    ReportLevel summary;

    /// What both kinds of answer have.
    [[nodiscard]] const Finding& finding() const;
    [[nodiscard]] Verdict verdict() const;
};

struct VerifyOptions {
    LevelList levels;
    /// A temporal formula that must be true of every play, or of some. Give at most one.
    std::optional<std::string> ltl;
    std::optional<std::string> exists;
    Restrictions restrictions;
    /// Leave out of states what cannot affect the outcome. If this is not set, that is done only
    /// where decoration swamps a large search.
    std::optional<bool> reduce;
    Engine engine = Engine::Fastest;
    /// The time is for each level, and by default there is no limit to it.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    bool report = false;
    /// Told a level's states so far, often, and by several threads at once.
    std::function<void(LevelId, std::uint64_t states)> on_progress;
    std::function<void(const VerifiedLevel&)> on_level;
    OnFault on_fault;
};

struct VerifyResult : CallResult {
    std::vector<VerifiedLevel> levels;
};

/// Finds each level's dead ends, or checks a formula about its plays.
[[nodiscard]] VerifyResult verify(const OpenedGame& game, const VerifyOptions& options = {});

[[nodiscard]] Json json_of(const VerifiedLevel& level);
[[nodiscard]] std::vector<Json> json_lines(const VerifyResult& result);

}  // namespace rulewright::api
