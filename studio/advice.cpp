#include "studio/advice.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/editing/pictures.hpp"
#include "api/editing/suggestions.hpp"
#include "api/editing/wall_effects.hpp"
#include "api/review.hpp"

namespace rulewright::studio {
namespace {

Json review_news(const api::ReviewResult& result, const api::Draft& draft) {
    const std::vector<Json> lines = api::json_lines(result);
    Json news = lines.front();
    news["undecided"] = result.undecided;
    news["levels"] = Json::object();
    for (const Json& line : std::span(lines).subspan(1))
        news["levels"][draft.level_key(draft.level(line.at("level")))] = line;
    return news;
}

}  // namespace

Advice::Advice(Bulletin& bulletin)
    : findings_(bulletin, "findings", Worker::Priority::Normal),
      verdict_(bulletin, "verdict", Worker::Priority::Urgent),
      survey_(bulletin, "survey", Worker::Priority::Spare),
      suggestions_(bulletin, "suggestions", Worker::Priority::Spare),
      walls_(bulletin, "walls", Worker::Priority::Spare),
      review_(bulletin, "review", Worker::Priority::Spare) {}

void Advice::judge(const DraftPointer& draft, std::size_t number) {
    findings_.cancel();
    const Game* game = draft->opened().game.get();
    if (game == nullptr || game->level_count() == 0) return verdict_.cancel();
    const LevelId level = draft->level(std::clamp<std::size_t>(number, 1, game->level_count()));
    const std::string ticket = fmt::format("{} {}", level_number(level), draft->level_key(level));
    verdict_.start(ticket, [=, this](const Limits& limits, const Worker::Report&) {
        const Solution solution = api::solve_soon(*draft, level, limits);
        Json verdict = api::json_of(solution);
        if (*limits.interrupt) return verdict;
        findings_.start(ticket, [=](const Limits& own, const Worker::Report& report) {
            const auto on_progress = [&](const api::LevelFindings& known) {
                report(api::json_of(known, *draft));
            };
            return api::json_of(api::examine_level(*draft, solution, own, on_progress), *draft);
        });
        return verdict;
    });
}

void Advice::survey(const DraftPointer& draft) {
    if (!draft->opened().game) return survey_.cancel();
    survey_.start("", [=, this](Limits limits, const Worker::Report& report) {
        limits.time = Seconds(60);
        const Budget clock;
        Seconds next_report{};
        levels_.update(*draft, limits, [&] {
            if (clock.elapsed() < next_report) return;
            next_report = clock.elapsed() + Seconds(0.1);
            report({{"levels", levels_.json(*draft)}});
        });
        return Json{{"levels", levels_.json(*draft)}};
    });
}

void Advice::suggest(const DraftPointer& draft, const Json& request) {
    const LevelId level = draft->level(request.at("level"));
    api::SuggestOptions asked{
        .aim = api::parse_choice(request.at("aim"), api::suggestion_aim_choices()),
        .locked = request.at("locked"),
        .needs = request.at("needs"),
        // No two requests have the same ticket, so asking again tries other changes.
        .seed = request.at("ticket")};
    for (const Json& layout : request.value("seen", Json::array()))
        asked.seen.push_back(api::layout_from(layout));
    suggestions_.start(request.at("ticket"), [=](const Limits& limits,
                                                 const Worker::Report& report) {
        api::SuggestOptions options = asked;
        options.limits = limits;
        options.on_progress = [&](const api::Suggestions& found) { report(api::json_of(found)); };
        return api::json_of(api::suggest(*draft, level, options));
    });
}

void Advice::try_walls(const DraftPointer& draft, const Json& request) {
    const LevelId level = draft->level(request.at("level"));
    walls_.start(request.at("ticket"), [=](const Limits& limits, const Worker::Report& report) {
        const auto news = [](const std::vector<api::WallEffect>& effects, std::size_t count) {
            Json json{{"count", count}, {"effects", Json::array()}};
            for (const api::WallEffect& one : effects) json["effects"].push_back(api::json_of(one));
            return json;
        };
        const auto effects = api::wall_effects(
            *draft, level, limits,
            [&](const auto& so_far, std::size_t count) { report(news(so_far, count)); });
        return news(effects, effects.size());
    });
}

void Advice::review(const DraftPointer& draft, const Json& request) {
    review_.start(request.at("ticket"), [=](Limits limits, const Worker::Report& report) {
        // A first look gives the author something to read while the hard levels are searched.
        limits.time = Seconds(2);
        const api::ReviewResult first = api::review(draft->opened(), {.limits = limits});
        if (first.undecided.empty()) return review_news(first, *draft);
        report(review_news(first, *draft));
        limits.time.reset();
        return review_news(api::review(draft->opened(), {.limits = limits}), *draft);
    });
}

void Advice::cancel(const std::string& topic) {
    const api::Choices<Worker*> workers{
        {"suggestions", &suggestions_}, {"walls", &walls_}, {"review", &review_}};
    api::parse_choice(topic, workers)->cancel();
}

}  // namespace rulewright::studio
