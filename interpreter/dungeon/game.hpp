#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grammar/dungeon/parser.hpp"
#include "interpreter/game.hpp"

namespace rulewright {
namespace dungeon {

/// The most places, and the most transitions, that a net may have. Each needs an `ObjectId` or a
/// `Move`.
inline constexpr std::size_t max_nodes = 60'000;

/// The objects are `room`, `goal`, each place under its own name, and last `player`.
inline constexpr ObjectId room_object{0};
inline constexpr ObjectId goal_object{1};
inline constexpr std::size_t first_place_object = 2;

struct Model;

/// A net as a game of one level. Its cells are the rooms, and its moves and rules the transitions.
class DungeonGame final : public Game {
public:
    /// A move that would put over `token_limit` tokens in a place is left out, and sets
    /// `Successors::cut`. The default is 1,000 more than the net starts with. Throws `InputError`
    /// if the net is too large.
    explicit DungeonGame(Dungeon dungeon, std::optional<Tokens> token_limit = std::nullopt);
    explicit DungeonGame(const Map& map) : DungeonGame(Dungeon{net_of(map), map}) {}

    [[nodiscard]] const Dungeon& dungeon() const;

    [[nodiscard]] const GameInfo& info() const override { return info_; }
    [[nodiscard]] const DungeonGame* as_dungeon() const override { return this; }
    [[nodiscard]] std::size_t level_count() const override { return 1; }
    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override;
    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override;

private:
    GameInfo info_;
    std::shared_ptr<const Model> model_;
};

}  // namespace dungeon

/// The rooms' names by `Cell`, as the file spells them. Empty if the game is not a dungeon.
[[nodiscard]] std::vector<std::string> room_names(const Game& game);

}  // namespace rulewright
