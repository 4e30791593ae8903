#include "api/check.hpp"

#include <nlohmann/json.hpp>

#include "interpreter/anatomy/describe.hpp"

namespace rulewright::api {

CheckResult check(const OpenedGame& game, const CheckOptions& options) {
    CheckResult result;
    result.game = game;
    result.faults = game.errors();
    if (!game.game || !result.faults.empty()) result.verdict = Verdict::BadInput;
    if (!game.game) return result;
    result.levels = game.game->level_count();
    if (options.anatomy) {
        result.anatomy = game.game->anatomy();
        result.anatomy_lines = describe(*result.anatomy, game.game->info());
    }
    return result;
}

Json json_of(const Diagnostic& diagnostic) {
    const auto if_known = [](int number) { return number > 0 ? Json(number) : Json(); };
    return {{"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
            {"file", diagnostic.file},
            {"line", if_known(diagnostic.at.line)},
            {"column", if_known(diagnostic.at.column)},
            {"message", diagnostic.message}};
}

std::vector<Json> json_lines(const CheckResult& result) {
    Json line{{"levels", result.levels}, {"diagnostics", Json::array()}};
    for (const Diagnostic& diagnostic : result.game.diagnostics)
        line["diagnostics"].push_back(json_of(diagnostic));
    if (result.anatomy) line["anatomy"] = anatomy_json(*result.anatomy, result.game.game->info());
    return std::vector<Json>(1, line);
}

}  // namespace rulewright::api
