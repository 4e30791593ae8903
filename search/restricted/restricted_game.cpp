#include "search/restricted/restricted_game.hpp"

#include "interpreter/anatomy.hpp"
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

/// Forwards to the inner game every question whose answer the restrictions do not change.
/// `as_puzzlescript` is not one of them, since that game would have to play exactly as this one
/// does.
template <class Kind>
class Restricted : public Kind {
public:
    Restricted(std::shared_ptr<const Kind> inner, Restrictions restrictions)
        : inner_(std::move(inner)), restrictions_(std::move(restrictions)) {}

    [[nodiscard]] const GameInfo& info() const override { return inner_->info(); }
    [[nodiscard]] std::size_t level_count() const override { return inner_->level_count(); }
    [[nodiscard]] std::vector<std::string> messages_before(LevelId level) const override {
        return inner_->messages_before(level);
    }
    void require_playable(LevelId level) const override { inner_->require_playable(level); }
    [[nodiscard]] const dungeon::DungeonGame* as_dungeon() const override {
        return inner_->as_dungeon();
    }
    [[nodiscard]] const platformer::PlatformerGame* as_platformer() const override {
        return inner_->as_platformer();
    }
    [[nodiscard]] Anatomy anatomy() const override { return inner_->anatomy(); }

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

protected:
    std::shared_ptr<const Kind> inner_;
    Restrictions restrictions_;
};

/// Every game that is made from this one has the same restricted player.
class RestrictedGridGame final : public Restricted<GridGame> {
public:
    using Restricted::Restricted;

    [[nodiscard]] std::vector<GlyphInfo> legend() const override { return inner_->legend(); }
    [[nodiscard]] Layout layout(LevelId level) const override { return inner_->layout(level); }
    [[nodiscard]] std::unique_ptr<GridGame> with_levels(
        std::vector<Layout> layouts) const override {
        return restricted(inner_->with_levels(std::move(layouts)));
    }
    [[nodiscard]] std::unique_ptr<GridGame> with_level_after(LevelId level,
                                                             Layout layout) const override {
        return restricted(inner_->with_level_after(level, std::move(layout)));
    }
    [[nodiscard]] std::unique_ptr<GridGame> without_rules(
        std::span<const RuleId> rules) const override {
        return restricted(inner_->without_rules(rules));
    }

    /// Restrictions belong to the player, so no format writes them.
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override {
        return inner_->files(stem);
    }
    /// Unlike `files`, this includes the restrictions, since they make it a different game to
    /// solve.
    [[nodiscard]] std::string canonical_text() const override {
        std::string text = inner_->canonical_text();
        for (const std::string& moves : restrictions_.without) text += "\nwithout " + moves;
        if (const auto moves = restrictions_.max_moves) text += "\nmoves " + std::to_string(*moves);
        if (const auto time = restrictions_.max_game_time)
            text += "\ntime " + std::to_string(*time);
        return text;
    }

private:
    [[nodiscard]] std::unique_ptr<GridGame> restricted(std::unique_ptr<GridGame> game) const {
        if (!game) return nullptr;
        return std::make_unique<RestrictedGridGame>(std::move(game), restrictions_);
    }
};

}  // namespace

std::shared_ptr<const Game> restrict_player(std::shared_ptr<const Game> game,
                                            Restrictions restrictions) {
    if (restrictions.empty()) return game;
    if (const GridGame* grid = game->grid()) {
        return std::make_shared<RestrictedGridGame>(std::shared_ptr<const GridGame>(game, grid),
                                                    std::move(restrictions));
    }
    return std::make_shared<Restricted<Game>>(std::move(game), std::move(restrictions));
}

}  // namespace rulewright
