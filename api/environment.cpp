#include "api/environment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "api/checks.hpp"

namespace rulewright::api {
namespace {

EnvironmentOptions checked_environment(EnvironmentOptions options) {
    constexpr Seconds default_time{60};
    require_within("the number of boards", options.boards, board_count_range);
    require_within("the limit on moves", options.max_moves.value_or(1), {});
    if (options.fixed_seed) require_seed(*options.fixed_seed);
    const Rewards& rewards = options.rewards;
    for (const double reward : {rewards.win, rewards.loss, rewards.move, rewards.score}) {
        if (!std::isfinite(reward)) throw InputError("a reward must be a finite number");
    }
    options.limits = checked_limits(options.limits, default_time);
    return options;
}

void require_length(std::string_view name, std::size_t length, std::size_t wanted) {
    if (length != wanted)
        throw InputError(fmt::format("expected {} {}, not {}", wanted, name, length));
}

double reward_for(const Step& step, const Rewards& rewards) {
    return rewards.move + rewards.score * step.score +
           (step.outcome == Outcome::Won ? rewards.win : 0) +
           (step.outcome == Outcome::Lost ? rewards.loss : 0);
}

}  // namespace

void Environment::Group::put_at_start(std::size_t row) {
    states.widen(start.size());
    const std::span<std::uint64_t> words = states.row(row);
    std::fill(std::ranges::copy(start, words.begin()).out, words.end(), 0);
}

Environment::Environment(const OpenedGame& game, EnvironmentOptions options)
    : game_(game.game),
      options_(checked_environment(std::move(options))),
      level_(options_.level.one(game.usable())),
      transitions_(options_.boards),
      moves_made_(options_.boards),
      moves_(options_.boards) {
    Budget budget(options_.limits);
    std::unique_ptr<World> world = game_->world(level_,
                                                {.seed = options_.fixed_seed.value_or("0"),
                                                 .keep_idle_moves = true,
                                                 .engine = options_.engine},
                                                budget);
    info_ = world->info();
    if (info_.moves.empty()) throw InputError("the level has no moves");
    // States do not hold the level's own count of moves, so it is kept here.
    if (info_.move_limit)
        options_.max_moves = std::min(*info_.move_limit, options_.max_moves.value_or(SIZE_MAX));
    is_random_ = info_.uses_chance && !options_.fixed_seed;
    if (is_random_) {
        for (std::size_t board = 0; board < boards(); ++board) {
            groups_.push_back({.first = board, .seed = std::to_string(board)});
            groups_.back().states.resize(1);
        }
    } else {
        const Start start = world->start();
        if (start.outcome != Outcome::Running)
            throw InputError("the level is over before the first move");
        groups_.push_back({.world = std::move(world), .start = start.state});
        groups_.back().states.resize(boards());
    }
    for (std::size_t board = 0; board < boards(); ++board) reset(board);
}

Environment::Group& Environment::group_of(std::size_t board) {
    require_within("the board", board, {0, boards() - 1});
    return groups_[is_random_ ? board : 0];
}

void Environment::seed(std::size_t board, const std::string& seed) {
    require_seed(seed);
    Group& group = group_of(board);
    group.seed = seed;
    group.episodes = 0;
}

void Environment::draw_world(Group& group) const {
    // A start that chance has already won is no episode, so it is drawn again.
    constexpr int most_draws = 1000;
    // Lanes only pay for their set-up when they are filled.
    const Engine engine = options_.engine == Engine::Fastest ? Engine::Plain : options_.engine;
    Budget budget(options_.limits);
    for (int draw = 0; draw < most_draws; ++draw) {
        const std::size_t episode = group.episodes++;
        const std::string seed =
            episode == 0 ? group.seed : fmt::format("{}/{}", group.seed, episode);
        auto world =
            game_->world(level_, {.seed = seed, .keep_idle_moves = true, .engine = engine}, budget);
        Start start = world->start();
        if (start.outcome != Outcome::Running) continue;
        group.world = std::move(world);
        group.start = std::move(start.state);
        return;
    }
    throw InputError("the level is over before the first move");
}

void Environment::reset(std::size_t board) {
    Group& group = group_of(board);
    if (is_random_) draw_world(group);
    group.put_at_start(board - group.first);
    transitions_[board] = {};
    moves_made_[board] = 0;
}

void Environment::step(std::span<const std::int64_t> actions) {
    require_length("actions", actions.size(), boards());
    for (std::size_t board = 0; board < boards(); ++board) {
        const auto action = static_cast<std::size_t>(actions[board]);
        if (action >= info_.moves.size()) {
            throw InputError(fmt::format("there is no action {}; they go from 0 to {}",
                                         actions[board], info_.moves.size() - 1));
        }
        moves_[board] = info_.moves[action].move;
    }
    Budget budget(options_.limits);
    for (Group& group : groups_) step_group(group, budget);
}

void Environment::step_group(Group& group, Budget& budget) {
    const std::size_t rows = group.states.size();
    // A World cannot step a state that has ended. Those boards go through the batch at the start.
    for (std::size_t row = 0; row < rows; ++row) {
        if (transitions_[group.first + row].ends_episode()) group.put_at_start(row);
    }
    group.world->step(group.states, std::span(moves_).subspan(group.first, rows), next_, budget);
    std::swap(group.states, next_.states);
    const std::size_t max_moves = options_.max_moves.value_or(SIZE_MAX);
    for (std::size_t row = 0; row < rows; ++row) {
        const std::size_t board = group.first + row;
        if (transitions_[board].ends_episode()) {
            reset(board);
        } else {
            const Step& made = next_.steps[row];
            transitions_[board] = {reward_for(made, options_.rewards), made.outcome,
                                   ++moves_made_[board] >= max_moves};
        }
    }
}

void Environment::observe(std::span<std::uint8_t> planes) {
    const std::size_t each = info_.objects.size() * info_.size.area();
    require_length("bytes for the planes", planes.size(), boards() * each);
    for (Group& group : groups_) {
        group.world->observe(group.states,
                             planes.subspan(group.first * each, group.states.size() * each));
    }
}

void Environment::find_legal_actions(std::span<std::uint8_t> legal) {
    const std::size_t actions = info_.moves.size();
    require_length("bytes for the actions", legal.size(), boards() * actions);
    Budget budget(options_.limits);
    for (Group& group : groups_) {
        StateBatch running;
        std::vector<std::size_t> boards_running;
        for (std::size_t row = 0; row < group.states.size(); ++row) {
            const std::size_t board = group.first + row;
            const bool has_ended = transitions_[board].ends_episode();
            std::ranges::fill(legal.subspan(board * actions, actions), has_ended ? 1 : 0);
            if (has_ended) continue;
            running.push_back(group.states[row]);
            boards_running.push_back(board);
        }
        if (running.empty()) continue;
        group.world->expand(running, next_, budget);
        for (const Step& made : next_.steps) {
            const auto action = static_cast<std::size_t>(
                std::ranges::find(info_.moves, made.move, &MoveInfo::move) - info_.moves.begin());
            if (action < actions) legal[boards_running[made.parent] * actions + action] = 1;
        }
    }
}

}  // namespace rulewright::api
