#include "api/verify.hpp"

#include "api/reports.hpp"
#include "api/side_by_side.hpp"
#include "api/verify_summary.hpp"
#include "grammar/formula/parser.hpp"

namespace rulewright::api {
namespace {

std::optional<formula::Formula> verify_formula(const VerifyOptions& options) {
    if (!options.ltl && !options.exists) return std::nullopt;
    if (options.ltl && options.exists) throw InputError("give either --ltl or --exists, not both");
    if (options.reduce.value_or(false))
        throw InputError("--reduce leaves out what a formula may ask about");
    return formula::parse(options.ltl ? decode_source("--ltl", *options.ltl)
                                      : decode_source("--exists", *options.exists));
}

VerifiedLevel verify_level(const std::shared_ptr<const Game>& game, LevelId level,
                           const std::optional<formula::Formula>& formula,
                           const VerifyOptions& options, const Limits& limits) {
    rulewright::VerifyOptions verifying{.restrictions = options.restrictions,
                                        .seed = options.seed,
                                        .engine = options.engine,
                                        .reduce = options.reduce.value_or(false),
                                        .limits = limits,
                                        .keep_decoration = !options.reduce.value_or(true)};
    if (options.on_progress)
        verifying.on_progress = [&](std::uint64_t states) { options.on_progress(level, states); };
    if (formula) {
        const Plays plays = options.ltl ? Plays::Every : Plays::Some;
        const FormulaResult answer = check_formula(game, level, *formula, plays, verifying);
        return {game, answer, page_of(answer, plays)};
    }
    const Verification answer = rulewright::verify(game, level, verifying);
    return {game, answer, page_of(answer, game->info())};
}

}  // namespace

const Finding& VerifiedLevel::finding() const {
    return std::visit([](const Finding& either) { return std::cref(either); }, answer);
}

Verdict VerifiedLevel::verdict() const {
    if (summary.tone == Tone::Bad) return Verdict::ProvedNo;
    return summary.tone == Tone::Undecided ? Verdict::Undecided : Verdict::Done;
}

VerifyResult verify(const OpenedGame& game, const VerifyOptions& options) {
    require_seed(options.seed);
    const std::optional<formula::Formula> formula = verify_formula(options);
    const std::vector<LevelId> levels = options.levels.chosen(game.usable());
    const SideBySide team(levels.size(), options.limits, options.threads);
    std::vector<VerifiedLevel> answers(levels.size());
    VerifyResult result;
    team.run(
        result, options.on_fault,
        [&](std::size_t job) {
            answers[job] = verify_level(game.game, levels[job], formula, options, team.limits());
        },
        [&](std::size_t job) {
            const VerifiedLevel& level = result.levels.emplace_back(std::move(answers[job]));
            if (options.on_level) options.on_level(level);
            return level.verdict();
        });
    if (!options.report) return result;
    ReportEntry entry{
        .game = game.game, .source = source_to_copy(*game.game), .seed = options.seed};
    for (const VerifiedLevel& level : result.levels) entry.levels.push_back(level.summary);
    result.report =
        report_html({.title = "Verification of " + game.name,
                     .summary = formula ? formula->source.name + " " + formula->source.text : "",
                     .entries = {entry}});
    return result;
}

}  // namespace rulewright::api
