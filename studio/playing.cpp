#include "studio/playing.hpp"

#include <nlohmann/json.hpp>

#include "api/attempt.hpp"
#include "api/drawing.hpp"
#include "api/editing/explain.hpp"
#include "api/editing/pictures.hpp"
#include "api/hinter.hpp"

namespace rulewright::studio {

struct Playing::LevelInPlay {
    LevelInPlay(const std::shared_ptr<const Game>& played, LevelId id)
        : game(played), level(id), attempt(played, id) {}

    /// What there was to see of the latest move.
    [[nodiscard]] Json news() const {
        const auto& footage = attempt.recorder().footage();
        Json json{{"outcome", api::outcome_name(attempt.outcome())},
                  {"count", attempt.count()},
                  {"messages", footage.messages},
                  {"led_somewhere", footage.led_somewhere},
                  {"frames", Json::array()}};
        for (const Snapshot& frame : footage.frames) json["frames"].push_back(api::json_of(frame));
        if (const auto score = attempt.recorder().play().score()) json["score"] = *score;
        return json;
    }

    [[nodiscard]] Moves moves() {
        const std::lock_guard lock(mutex);
        return attempt.moves();
    }

    std::shared_ptr<const Game> game;
    LevelId level;
    std::mutex mutex;
    api::Attempt attempt;
};

Playing::Playing(Bulletin& bulletin, Editing& editing, Evolving& evolving)
    : editing_(editing), evolving_(evolving), hints_(bulletin, "hint", Worker::Priority::Normal) {}

Actions Playing::actions() {
    Actions actions;
    actions["play"] = std::bind_front(&Playing::start, this);
    actions["move"] = [this](const Json& request) {
        const auto play = find(request);
        const Moves moves = parse_moves(request.at("move").get<std::string>());
        if (moves.size() != 1) throw InputError("give one move at a time");
        const std::lock_guard lock(play->mutex);
        play->attempt.step(moves.front());
        return play->news();
    };
    actions["explain"] = [this](const Json& request) {
        const auto play = find(request);
        return api::json_of(api::explain_last_move(*play->game, play->level, play->moves()),
                            play->game->info());
    };
    actions["hint"] = [this](const Json& request) {
        const auto play = find(request);
        hints_.start(request.at("ticket"),
                     [play, moves = play->moves()](const Limits& limits, const Worker::Report&) {
                         return api::json_of(api::hint(*play->game, play->level, moves,
                                                       {.limits = limits, .threads = 1}));
                     });
        return Json::object();
    };
    return actions;
}

Json Playing::start(const Json& request) {
    constexpr std::size_t most_plays = 16;
    const api::OpenedGame opened =
        request.contains("design") ? evolving_.design(request).game : editing_.draft()->opened();
    const Game& game = opened.usable();
    const LevelId level = api::LevelList(request.at("level").get<std::size_t>()).one(game);
    const auto play = std::make_shared<LevelInPlay>(opened.game, level);

    Json news = play->news();
    news["before"] = game.messages_before(level);
    const bool is_last = level_number(level) == game.level_count();
    news["after"] = is_last ? game.messages_before(make_id<LevelId>(game.level_count()))
                            : std::vector<std::string>();
    if (game.info().tick) news["tick"] = game.info().tick->count();
    news["moves"] = Json::object();
    for (const MoveInfo& known : play->attempt.known_moves())
        news["moves"][format_move(known.move)] = known.meaning;

    const std::lock_guard lock(mutex_);
    news["play"] = ++plays_started_;
    plays_[plays_started_] = play;
    if (plays_.size() > most_plays) plays_.erase(plays_.begin());
    return news;
}

std::shared_ptr<Playing::LevelInPlay> Playing::find(const Json& request) {
    const std::lock_guard lock(mutex_);
    const auto found = plays_.find(request.at("play"));
    if (found == plays_.end()) throw InputError("that play is over; choose the level again");
    return found->second;
}

}  // namespace rulewright::studio
