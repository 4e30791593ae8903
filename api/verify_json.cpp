#include <nlohmann/json.hpp>

#include "api/json_lines.hpp"
#include "api/verify.hpp"

namespace rulewright::api {
namespace {

Json verify_moves_json(const std::optional<Moves>& moves) {
    return moves ? Json(format_moves(*moves)) : Json();
}

Json verify_rules_json(const std::vector<RuleId>& rules, const GameInfo& game) {
    auto list = Json::array();
    for (const RuleId rule : rules) {
        const RuleInfo& info = game.rules[index(rule)];
        list.push_back({{"rule", index(rule) + 1}, {"line", info.line}, {"text", info.text}});
    }
    return list;
}

void add_finding(Json& line, const Finding& finding) {
    if (finding.limit) line["limit"] = limit_name(*finding.limit);
    if (finding.seed) line["seed"] = *finding.seed;
    if (finding.ignored_move_limit) line["ignored_move_limit"] = *finding.ignored_move_limit;
    line["seconds"] = finding.seconds.count();
}

Json class_json(const Verification& result, const GameInfo& game) {
    Json line{{"level", level_number(result.level)},
              {"class", viability_name(result.viability)},
              {"states", result.states},
              {"states_reaching_goal", nullptr},
              {"complete", result.survey.has_value()},
              {"solution", verify_moves_json(result.solution)},
              {"stuck", verify_moves_json(result.stuck)}};
    if (result.reduced) line["reduced"] = true;
    if (result.obstacle) line["obstacle"] = *result.obstacle;
    if (const auto& survey = result.survey) {
        line["states_reaching_goal"] = survey->states_reaching_goal;
        line["dead_share"] = survey->dead_share;
        line["lost_states"] = survey->lost_states;
        line["unreached_cells"] = survey->unreached_cells;
        if (survey->unreached_rooms) line["unreached_rooms"] = *survey->unreached_rooms;
        if (survey->unfired_rules)
            line["unfired_rules"] = verify_rules_json(*survey->unfired_rules, game);
    }
    if (const auto& variety = result.variety) {
        line["optional_rules"] = verify_rules_json(variety->optional_rules, game);
        line["shortest_solutions"] = variety->shortest_solutions;
        line["different_solution"] = verify_moves_json(variety->different);
    }
    add_finding(line, result);
    return line;
}

Json formula_json(const FormulaResult& result) {
    Json line{{"level", level_number(result.level)},
              {"holds", nullptr},
              {"moves", verify_moves_json(result.moves)}};
    if (result.holds) line["holds"] = *result.holds;
    if (!result.loop.empty()) line["loop"] = format_moves(result.loop);
    if (result.moves) line["shortest"] = result.shortest;
    line["states"] = result.states;
    add_finding(line, result);
    return line;
}

}  // namespace

Json json_of(const VerifiedLevel& level) {
    const auto* classified = std::get_if<Verification>(&level.answer);
    return classified != nullptr ? class_json(*classified, level.game->info())
                                 : formula_json(std::get<FormulaResult>(level.answer));
}

std::vector<Json> json_lines(const VerifyResult& result) {
    return json_line_each(result.levels, json_of);
}

}  // namespace rulewright::api
