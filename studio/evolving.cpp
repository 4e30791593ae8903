#include "studio/evolving.hpp"

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/editing/pictures.hpp"

namespace rulewright::studio {
namespace {

Json design_news(const api::EvolvedGame& design) {
    const GridGame& game = *design.game.usable().grid();
    Json news{{"file", design.file.filename().string()},
              {"title", game.info().title},
              {"summary", design.summary},
              {"new_rules", design.new_rules},
              {"looks", api::looks_of(game)},
              {"levels", Json::array()}};
    for (const LevelId level : design.levels)
        news["levels"].emplace_back(api::json_of(game.layout(level)))["number"] =
            level_number(level);
    return news;
}

}  // namespace

Evolving::Evolving(Bulletin& bulletin, Editing& editing, std::optional<api::DesignFolder> folder)
    : bulletin_(bulletin),
      editing_(editing),
      edits_in_place_(folder.has_value()),
      worker_(bulletin, "evolve", Worker::Priority::Spare) {
    if (folder) {
        show(std::move(*folder));
        return;
    }
    worker_.start("", [this, draft = editing.draft()](const Limits&, const Worker::Report&) {
        if (auto latest = api::latest_designs(draft->opened())) show(std::move(*latest));
        return Json::object();
    });
}

Actions Evolving::actions() {
    Actions actions;
    actions["evolve"] = [this](const Json& request) {
        const auto kind = api::parse_choice(request.at("kind"), api::design_kind_choices());
        start(request, [kind, draft = editing_.draft()](const api::EvolveRun& run) {
            return api::evolve_designs(draft->opened(), kind, run);
        });
        return Json::object();
    };
    actions["breed"] = [this](const Json& request) {
        // The run numbers its results anew, so the edits would end up in another game.
        if (edits_in_place_ && !editing_.is_saved())
            throw InputError(
                "save or undo your edits first, since breeding on replaces the results");
        const std::vector<std::size_t> keep = request.at("keep");
        const std::vector<std::size_t> drop = request.at("drop");
        start(request, [keep, drop, parents = folder(request)](api::EvolveRun run) {
            run.keep_results = keep;
            run.drop_results = drop;
            return api::breed_on(*parents, run);
        });
        return Json::object();
    };
    actions["stop-evolving"] = [this](const Json&) {
        worker_.stop();
        return Json::object();
    };
    actions["take-design"] = [this](const Json& request) {
        if (edits_in_place_) return editing_.open(design(request).file);
        return editing_.change(api::adopt_design(*editing_.draft(), design(request)));
    };
    return actions;
}

api::EvolvedGame Evolving::design(const Json& request) {
    const auto results = folder(request);
    const std::size_t number = request.at("design");
    api::require_within("a result's number", number, {1, results->games.size()});
    return results->games[number - 1];
}

std::shared_ptr<const api::DesignFolder> Evolving::folder(const Json& request) {
    const std::lock_guard lock(mutex_);
    if (!folder_ || request.at("edition") != edition_)
        throw InputError("those results have been replaced by newer ones");
    return folder_;
}

void Evolving::start(const Json& request, const Run& run) {
    constexpr double longest_run = 3600;
    const double seconds = request.at("seconds");
    api::require_number("the time", seconds, longest_run);
    worker_.start("", [=, this](Limits limits, const Worker::Report& report) {
        limits.time = Seconds(seconds);
        const Budget clock;
        const auto tell = [&](std::uint64_t tried, double found) {
            report({{"seconds", seconds},
                    {"elapsed", clock.elapsed().count()},
                    {"tried", tried},
                    {"found", found}});
        };
        tell(0, 0);
        show(run({.limits = limits, .on_progress = [&](const evolve::Progress& progress) {
                      tell(progress.total.candidates(),
                           evolve::score_of(progress.latest.measures, "finished"));
                  }}));
        return Json::object();
    });
}

void Evolving::show(api::DesignFolder folder) {
    Json news{{"path", folder.path.string()},
              {"kind", api::design_kind_choices().at(index(folder.kind)).first},
              {"resumes", folder.resumes},
              {"in_place", edits_in_place_},
              {"notes", folder.notes},
              {"games", Json::array()}};
    for (const api::EvolvedGame& game : folder.games) news["games"].push_back(design_news(game));
    const std::lock_guard lock(mutex_);
    folder_ = std::make_shared<const api::DesignFolder>(std::move(folder));
    news["edition"] = ++edition_;
    bulletin_.post("designs", news);
}

}  // namespace rulewright::studio
