#include "api/verify_summary.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>

#include "api/text.hpp"

namespace rulewright::api {
namespace {

std::string meaning_of(Viability viability) {
    if (viability == Viability::Unknown) return "";
    if (viability == Viability::Inviable) return "it cannot be won";
    return viability == Viability::Nonviable ? "it can be won, but a player can get stuck"
                                             : "it can be won, whatever the player has done";
}

/// The first few; JSON has them all.
std::string verify_list(std::vector<std::string> items, std::size_t most,
                        std::string_view between) {
    if (items.empty()) return "none";
    const std::size_t count = items.size();
    items.resize(std::min(count, most));
    return fmt::format("{}{}", fmt::join(items, between),
                       count > most ? fmt::format(" and {} more", count - most) : "");
}

std::string verify_rule_list(const std::vector<RuleId>& rules, const GameInfo& game) {
    constexpr std::size_t most_spelt_out = 3;
    constexpr std::size_t most_lines = 20;
    std::vector<std::string> items;
    for (const RuleId rule : rules) {
        const RuleInfo& info = game.rules[index(rule)];
        const std::string name = info.line > 0 ? fmt::format("line {}", info.line)
                                               : fmt::format("rule {}", index(rule) + 1);
        items.push_back(rules.size() > most_spelt_out ? name : name + ": " + info.text);
    }
    return verify_list(items, most_lines, rules.size() > most_spelt_out ? ", " : "; ");
}

void add_survey_facts(ReportLevel& page, const Survey& survey, std::uint64_t states,
                      const GameInfo& game) {
    constexpr std::size_t most_places = 12;
    page.facts.push_back(
        {"dead states",
         fmt::format("{} ({:.1f}%){}", with_commas(states - survey.states_reaching_goal),
                     100 * survey.dead_share,
                     survey.lost_states > 0
                         ? ", " + with_commas(survey.lost_states) + " of them lost"
                         : "")});
    std::vector<std::string> cells;
    for (const Cell cell : survey.unreached_cells) {
        cells.push_back(
            fmt::format("({},{})", survey.size.point(cell).x, survey.size.point(cell).y));
    }
    page.facts.push_back({survey.unreached_rooms ? "rooms never reached" : "cells never reached",
                          verify_list(survey.unreached_rooms.value_or(cells), most_places, ", ")});
    if (survey.unfired_rules && !game.rules.empty()) {
        page.facts.push_back(
            {"rules that never fire", verify_rule_list(*survey.unfired_rules, game)});
    }
    if (std::ranges::any_of(survey.fatal_moves, [](std::uint64_t count) { return count > 0; })) {
        page.heat = {"Where players get stuck",
                     {survey.fatal_moves.begin(), survey.fatal_moves.end()}};
    }
}

void add_variety_facts(ReportLevel& page, const Variety& variety, const GameInfo& game) {
    if (!game.rules.empty()) {
        page.facts.push_back(
            {"rules not needed to win", verify_rule_list(variety.optional_rules, game)});
    }
    const bool more = variety.shortest_solutions == std::numeric_limits<std::uint64_t>::max();
    page.facts.push_back(
        {"shortest solutions", with_commas(variety.shortest_solutions) + (more ? " or more" : "")});
    if (variety.different) {
        page.plays.push_back({"A really different solution", *variety.different});
    } else {
        page.facts.push_back({"really different solutions", "none"});
    }
}

void add_caveats(ReportLevel& page, const Finding& finding) {
    if (finding.limit) page.facts.push_back({"cut short", describe_limit(*finding.limit)});
    if (finding.ignored_move_limit)
        page.facts.push_back(
            {"set aside", "the limit of " + counted(*finding.ignored_move_limit, "move")});
    if (finding.seed)
        page.facts.push_back({"chance", "this holds for seed " + *finding.seed + " only"});
}

}  // namespace

ReportLevel page_of(const Verification& result, const GameInfo& game) {
    ReportLevel page{result.level, std::string(viability_name(result.viability)), Tone::Good};
    if (result.viability == Viability::Inviable || result.viability == Viability::Nonviable)
        page.tone = Tone::Bad;
    if (result.viability == Viability::Unknown) page.tone = Tone::Undecided;
    if (const std::string meaning = meaning_of(result.viability); !meaning.empty())
        page.facts.push_back({"meaning", meaning});
    if (result.obstacle) page.facts.push_back({"obstacle", *result.obstacle});
    page.facts.push_back(
        {"states", with_commas(result.states) + (result.survey ? "" : " or more") +
                       (result.reduced ? ", without what cannot affect the outcome" : "")});
    if (result.solution) page.plays.push_back({"Solution", *result.solution});
    if (result.survey) add_survey_facts(page, *result.survey, result.states, game);
    if (result.variety) add_variety_facts(page, *result.variety, game);
    if (result.stuck)
        page.plays.push_back(
            {result.survey ? "Shortest way to get stuck" : "A way to get stuck", *result.stuck});
    add_caveats(page, result);
    return page;
}

ReportLevel page_of(const FormulaResult& result, Plays plays) {
    ReportLevel page{
        result.level, "unknown", Tone::Undecided, {{"states", with_commas(result.states)}}};
    const bool every = plays == Plays::Every;
    if (result.holds) {
        page.tone = *result.holds ? Tone::Good : Tone::Bad;
        page.status = *result.holds ? (every ? "holds of every play" : "holds of some play")
                                    : (every ? "violated" : "holds of no play");
    }
    if (result.moves) {
        ReportPlay play{every ? "Counterexample" : "Witness", *result.moves};
        if (result.shortest) play.label = "Shortest " + lower_case(play.label);
        if (!result.loop.empty()) play.loop_from = play.moves.size();
        play.moves.insert(play.moves.end(), result.loop.begin(), result.loop.end());
        page.plays.push_back(play);
    }
    add_caveats(page, result);
    return page;
}

}  // namespace rulewright::api
