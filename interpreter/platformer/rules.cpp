#include "interpreter/platformer/rules.hpp"

#include "interpreter/platformer/level.hpp"
#include "interpreter/settings.hpp"

namespace rulewright::platformer {

Rules read_rules(std::span<const std::string> settings) {
    constexpr int largest_amount = 1000;
    const Settings given(settings,
                         {"jumps", "high-jump-height", "high-jump-length", "long-jump-height",
                          "long-jump-length", "step-time", "jump-time", "coin-score", "kill-score",
                          "coins", "enemies", "start-column", "start-row"});
    Rules rules;
    if (given.choice("jumps", {"default", "paper"}) == "paper") {
        rules.high_jump = {.height = 2, .length = 1};
        rules.long_jump = {.height = 1, .length = 3};
    }
    const auto read = [&](const std::string& name, int& value, int low, int high) {
        value = given.number(name, low, high).value_or(value);
    };
    read("high-jump-height", rules.high_jump.height, 0, largest_jump);
    read("high-jump-length", rules.high_jump.length, 0, largest_jump);
    read("long-jump-height", rules.long_jump.height, 0, largest_jump);
    read("long-jump-length", rules.long_jump.length, 0, largest_jump);
    read("step-time", rules.step_time, 1, largest_amount);
    read("jump-time", rules.jump_time, 1, largest_amount);
    read("coin-score", rules.coin_score, 0, largest_amount);
    read("kill-score", rules.kill_score, 0, largest_amount);
    rules.coins = given.choice("coins", {"keep", "ignore"}) == "keep";
    rules.enemies = given.choice("enemies", {"keep", "ignore"}) == "keep";
    constexpr int furthest = max_level_tiles;
    if (const auto column = given.number("start-column", 1, furthest))
        rules.start_column = *column - 1;
    if (const auto row = given.number("start-row", 1, furthest)) rules.start_row = *row - 1;
    return rules;
}

std::vector<Action> actions_of(const Rules& rules) {
    constexpr JumpSize step{.height = 0, .length = 1};
    std::vector<Action> actions{
        {{Move::Left, rules.step_time, "walk left"}, step, Direction::Left},
        {{Move::Right, rules.step_time, "walk right"}, step, Direction::Right}};
    if (rules.high_jump.height > 0) {
        actions.push_back({{Move::Up, rules.jump_time, "jump up"}, {rules.high_jump.height, 0}});
    }
    const auto add_pair = [&](const std::string& name, Move left, Move right, JumpSize size,
                              Aim aim) {
        if (size.height == 0 || size.length == 0) return;
        actions.push_back({{left, rules.jump_time, name + " left"}, size, Direction::Left, aim});
        actions.push_back({{right, rules.jump_time, name + " right"}, size, Direction::Right, aim});
    };
    add_pair("high jump", Move{'G'}, Move{'H'}, rules.high_jump, Aim::Highest);
    add_pair("long jump", Move{'J'}, Move{'K'}, rules.long_jump, Aim::Furthest);
    return actions;
}

}  // namespace rulewright::platformer
