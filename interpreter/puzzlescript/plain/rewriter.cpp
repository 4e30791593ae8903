#include "interpreter/puzzlescript/plain/rewriter.hpp"

#include <algorithm>

#include "interpreter/puzzlescript/survey.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"

namespace rulewright::puzzlescript {

Rewriter::Rewriter(const Program& program, Board& board, Chance& chance, std::uint64_t& draws,
                   const RuleListener& listener, Budget& budget)
    : program_(program),
      board_(board),
      chance_(chance),
      draws_(draws),
      listener_(listener),
      budget_(budget) {}

void Rewriter::run(const Phase& phase, RigidGroups banned) {
    // As in the official engine, a change before a loop also repeats it once, and the loops of a
    // phase share one allowance of repeats.
    bool changed = false;
    int repeats = 0;
    for (const Block& block : phase) {
        while (true) {
            for (const Group& group : block.groups) {
                if (group.rigid_code != 0 && banned[group.rigid_code]) continue;
                changed |= group.random ? run_random_group(group) : run_group(group);
            }
            if (!block.loops || !std::exchange(changed, false)) break;
            if (++repeats > max_loop_repeats) return;
        }
    }
}

bool Rewriter::run_group(const Group& group) {
    int passes = 0;
    for (; passes < max_group_passes; ++passes) {
        bool changed = false;
        for (const Rule& rule : group.rules) changed |= run_rule(group, rule);
        if (!changed) break;
    }
    return passes > 0;
}

bool Rewriter::run_random_group(const Group& group) {
    std::vector<RuleMatches> matches;
    std::size_t total = 0;
    for (const Rule& rule : group.rules) {
        matches.emplace_back().find(board_, rule, budget_);
        total += matches.back().count();
    }
    if (total == 0) return false;

    std::size_t number = draw(total);
    std::size_t chosen = 0;
    while (number >= matches[chosen].count()) number -= matches[chosen++].count();
    matches[chosen].choose(number, tuple_);
    const bool changed = rewrite(group, group.rules[chosen]);
    give_commands(group.rules[chosen]);
    return changed;
}

bool Rewriter::run_rule(const Group& group, const Rule& rule) {
    // All matches are found first. Those that an earlier rewrite has spoilt are then passed over.
    matches_.find(board_, rule, budget_);
    bool changed = false;
    for (std::size_t number = 0; rule.rewrites && number < matches_.count(); ++number) {
        budget_.spend(rule.patterns.size());
        matches_.choose(number, tuple_);
        if (number == 0 || still_matches(board_, rule, tuple_)) changed |= rewrite(group, rule);
    }
    if (matches_.count() > 0) give_commands(rule);
    return changed;
}

bool Rewriter::rewrite(const Group& group, const Rule& rule) {
    bool changed = false;
    for (std::size_t pattern = 0; pattern < rule.patterns.size(); ++pattern) {
        for (std::size_t segment = 0; segment < rule.patterns[pattern].size(); ++segment) {
            Point at = tuple_[pattern][segment];
            for (const CellRule& cell : rule.patterns[pattern][segment]) {
                changed |= edit_cell(board_.size().cell(at), cell.edit,
                                     rule.rigid ? group.rigid_code : std::uint8_t{0});
                at = at.moved(rule.direction);
            }
        }
    }
    if (changed && listener_) listener_(Event::Kind::Rule, rule);
    return changed;
}

bool Rewriter::edit_cell(Cell cell, const CellEdit& edit, std::uint8_t rigid_code) {
    std::optional<ObjectId> drawn;
    if (!edit.random_object.empty()) drawn = edit.random_object[draw(edit.random_object.size())];
    const bool objects_changed = edit_objects(cell, edit, drawn);
    return edit_motions(cell, edit, drawn, rigid_code) || objects_changed;
}

bool Rewriter::edit_objects(Cell cell, const CellEdit& edit, std::optional<ObjectId> drawn) {
    bool changed = false;
    // An object that is taken away and put back is no change, so it is left in place.
    const auto remove = [&](std::span<const ObjectId> objects) {
        for (const ObjectId object : objects) {
            if (board_.has(cell, object) && object != drawn &&
                std::ranges::count(edit.add, object) == 0) {
                changed |= board_.set(cell, object, false);
            }
        }
    };
    remove(edit.remove);
    for (const LayerId layer : edit.vacate) remove(program_.layers[index(layer)]);
    if (drawn) {
        remove(program_.layers[index(program_.layer_of[index(*drawn)])]);
        changed |= board_.set(cell, *drawn, true);
    }
    for (const ObjectId object : edit.add) changed |= board_.set(cell, object, true);
    return changed;
}

bool Rewriter::edit_motions(Cell cell, const CellEdit& edit, std::optional<ObjectId> drawn,
                            std::uint8_t rigid_code) {
    if (edit.redirect.empty() && edit.stop.empty() && edit.start.empty() && !draws(edit))
        return false;
    const auto start = [&](LayerId layer, Motions motions) {
        board_.set_motions(cell, layer, board_.motions(cell, layer) | motions);
    };
    board_.copy_motions(cell, motions_before_);

    for (const LayerId layer : edit.redirect) board_.set_motions(cell, layer, 0);
    for (const auto& [layer, motions] : edit.stop) {
        board_.set_motions(cell, layer,
                           static_cast<Motions>(board_.motions(cell, layer) & ~motions));
    }
    if (drawn) board_.set_motions(cell, program_.layer_of[index(*drawn)], 0);
    for (const auto& [layer, motions] : edit.start) start(layer, motions);
    for (const LayerId layer : edit.random_direction) {
        start(layer, motion_bit(make_id<Motion>(draw(std::size(all_directions)))));
    }
    if (rigid_code != 0) mark_rigid(cell, edit.redirect, rigid_code);

    board_.copy_motions(cell, motions_after_);
    return motions_before_ != motions_after_;
}

/// Unless every layer is marked already, the code is merged into all of them, as the official
/// engine does. Where two groups meet in one cell, that can name a third.
void Rewriter::mark_rigid(Cell cell, std::span<const LayerId> layers, std::uint8_t code) {
    const auto marked = [&](LayerId layer) { return board_.rigid_code(cell, layer) != 0; };
    if (std::ranges::all_of(layers, marked)) return;
    for (const LayerId layer : layers) {
        board_.set_rigid_code(cell, layer, board_.rigid_code(cell, layer) | code);
    }
}

/// `cancel` outranks `restart`, which outranks the rest. A rule's commands go together.
void Rewriter::give_commands(const Rule& rule) {
    const Commands& given = rule.commands;
    if (!has_commands(given)) return;
    if (listener_) listener_(Event::Kind::Command, rule);
    if (commands_.cancel || (commands_.restart && !given.cancel)) return;
    if (given.cancel || given.restart) {
        commands_ = given;
        return;
    }
    commands_.again |= given.again;
    commands_.checkpoint |= given.checkpoint;
    commands_.win |= given.win;
    commands_.sound |= given.sound;
    if (!commands_.message) commands_.message = given.message;
}

}  // namespace rulewright::puzzlescript
