#include "search/restricted/restricted_game.hpp"

#include "search/restricted/restricted_world.hpp"

namespace rulewright {
namespace {

class RestrictedPlay final : public Play {
public:
    RestrictedPlay(std::unique_ptr<Play> inner, Allowance allowance)
        : inner_(std::move(inner)), allowance_(std::move(allowance)) {}

    bool step(Move move, Budget& budget) override {
        const std::optional<Spent> spent = allowance_.after(spent_, move);
        if (!spent || !inner_->step(move, budget)) return false;
        spent_ = *spent;
        return true;
    }

    [[nodiscard]] Outcome outcome() const override { return inner_->outcome(); }
    [[nodiscard]] Snapshot snapshot() const override { return inner_->snapshot(); }
    [[nodiscard]] std::optional<int> score() const override { return inner_->score(); }
    [[nodiscard]] bool offers(Move move) const override { return inner_->offers(move); }

private:
    std::unique_ptr<Play> inner_;
    Allowance allowance_;
    Spent spent_;
};

class RestrictedGame final : public Game {
public:
    RestrictedGame(std::shared_ptr<const Game> inner, Restrictions restrictions)
        : inner_(std::move(inner)), restrictions_(std::move(restrictions)) {}

    [[nodiscard]] const GameInfo& info() const override { return inner_->info(); }
    [[nodiscard]] std::size_t level_count() const override { return inner_->level_count(); }
    [[nodiscard]] std::vector<std::string> messages_before(LevelId level) const override {
        return inner_->messages_before(level);
    }
    void require_playable(LevelId level) const override { inner_->require_playable(level); }

    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override {
        return restricted_world(*inner_, level, restrictions_, options, budget,
                                options.reduce ? MoveLimitIn::WorldInfo : MoveLimitIn::States);
    }

    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override {
        const auto world = inner_->world(level, {.seed = options.seed}, budget);
        return std::make_unique<RestrictedPlay>(inner_->play(level, options, budget),
                                                Allowance(restrictions_, world->info()));
    }

private:
    std::shared_ptr<const Game> inner_;
    Restrictions restrictions_;
};

}  // namespace

std::shared_ptr<const Game> restrict_player(std::shared_ptr<const Game> game,
                                            Restrictions restrictions) {
    if (restrictions.empty()) return game;
    return std::make_shared<RestrictedGame>(std::move(game), std::move(restrictions));
}

}  // namespace rulewright
