#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "api/game.hpp"

/// Many boards of one level, stepped together, for reinforcement learning.
///
///     api::Environment boards(game, {.level = 1, .boards = 1024});
///     boards.step(actions);  // for each board, a position in `boards.info().moves`
///     boards.observe(planes);
///     use(boards.transitions());
///
/// A board whose episode has ended stays as it is until the next step. That step ignores its action
/// and starts it afresh, which Gymnasium calls next-step autoreset.
///
/// Where chance plays no part, all boards share one World, so the lane engine steps hundreds at
/// once. A World has only one seed, so with chance each episode needs a World of its own.
namespace rulewright::api {

inline constexpr Range board_count_range{1, 1 << 20};

/// A step's reward is the sum of those that apply.
struct Rewards {
    double win = 1;
    double loss = -1;
    double move = 0;
    /// For each point that the move adds to the game's own score.
    double score = 1;
};

struct EnvironmentOptions {
    LevelList level;
    std::size_t boards = 1;
    /// An episode is truncated after this many moves.
    std::optional<std::size_t> max_moves;
    Rewards rewards;
    /// Play every episode with this seed, whatever `Environment::seed` is told.
    std::optional<std::string> fixed_seed;
    Engine engine = Engine::Fastest;
    /// The time is for each call, and by default a minute. It stops rules that never end.
    Limits limits;
};

/// What the last step did to a board.
struct Transition {
    double reward = 0;
    /// `Won` and `Lost` end the episode.
    Outcome outcome = Outcome::Running;
    /// The episode ran out of moves. It may have been won or lost on that move too.
    bool truncated = false;

    [[nodiscard]] bool ends_episode() const { return truncated || outcome != Outcome::Running; }
};

/// It serves one thread at a time. Each function may throw `InputError` and `LimitReached`. After
/// the latter, reset every board.
class Environment {
public:
    /// Board `i` starts with the seed `i`.
    explicit Environment(const OpenedGame& game, EnvironmentOptions options = {});

    [[nodiscard]] std::size_t boards() const { return transitions_.size(); }
    [[nodiscard]] const WorldInfo& info() const { return info_; }
    /// Whether episodes differ by their seeds.
    [[nodiscard]] bool is_random() const { return is_random_; }

    /// The board's next episode plays with this seed, as `run` and `solve` would. Those after it
    /// play with `SEED/1`, `SEED/2` and so on.
    void seed(std::size_t board, const std::string& seed);
    void reset(std::size_t board);

    /// Takes an action for each board. A move that cannot be made leaves its board as it is.
    void step(std::span<const std::int64_t> actions);
    [[nodiscard]] const std::vector<Transition>& transitions() const { return transitions_; }

    /// Fills in a byte for each board, object, row and column: 1 where the object is.
    void observe(std::span<std::uint8_t> planes);
    /// Fills in a byte for each board and action: 1 if the move can be made. Where the episode has
    /// ended, any action will do.
    void find_legal_actions(std::span<std::uint8_t> legal);

private:
    /// Boards that share a World, and are numbered on from `first`.
    struct Group {
        std::size_t first = 0;
        std::unique_ptr<World> world;
        OwnedState start;
        StateBatch states;
        /// Only with chance: the board's seed, and the episodes that it has begun since.
        std::string seed;
        std::size_t episodes = 0;

        void put_at_start(std::size_t row);
    };

    [[nodiscard]] Group& group_of(std::size_t board);
    void draw_world(Group& group) const;
    void step_group(Group& group, Budget& budget);

    std::shared_ptr<const Game> game_;
    EnvironmentOptions options_;
    LevelId level_{};
    WorldInfo info_;
    bool is_random_ = false;
    std::vector<Group> groups_;
    /// By board.
    std::vector<Transition> transitions_;
    std::vector<std::size_t> moves_made_;
    Moves moves_;
    /// Kept between steps only so that its memory is used again.
    Successors next_;
};

}  // namespace rulewright::api
