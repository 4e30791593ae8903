#include "interpreter/puzzlescript/decoration/reduction.hpp"

#include "interpreter/puzzlescript/decoration/settling.hpp"
#include "interpreter/puzzlescript/lanes/plan_cache.hpp"

namespace rulewright::puzzlescript::decoration {
namespace {

/// Enough for a flag to be put on any cell of a large board.
constexpr std::size_t most_ways_to_draw = 2048;

Rule without_decoration(Rule rule, const Core& core) {
    const Dependencies& dependencies = core.dependencies();
    for_each_cell(rule.patterns, [&](CellRule& cell) {
        CellEdit& edit = cell.edit;
        if (!dependencies.needs_draw(edit)) {
            edit.random_object.clear();
            edit.random_direction.clear();
        }
        std::erase_if(edit.add, [&](ObjectId object) { return !dependencies.needs(object); });
        std::erase_if(edit.start, [&](const LayerMotions& started) {
            const auto planes = core.outline().planes(started.layer, started.motions);
            return std::ranges::none_of(planes, [&](auto one) { return dependencies.needs(one); });
        });
    });
    return rule;
}

Phase without_decoration(const Phase& phase, const Core& core, lanes::SetupMeter& meter) {
    Phase kept;
    for (const Block& block : phase) {
        kept.push_back({.loops = block.loops});
        for (const Group& group : block.groups) {
            Group needed{.random = group.random, .rigid_code = group.rigid_code};
            for (const Rule& rule : group.rules) {
                if (core.dependencies().needs(rule))
                    meter.note(needed.rules.emplace_back(without_decoration(rule, core)));
            }
            if (!needed.rules.empty()) kept.back().groups.push_back(std::move(needed));
        }
    }
    return kept;
}

/// Whether anything that the core leaves out can change.
bool hides_changes(const lanes::Outline& whole, const Core& core) {
    for (std::size_t position = 0; position < whole.object_count(); ++position) {
        const auto object = make_id<ObjectId>(position);
        if (whole.varies[position] &&
            !(core.kinds().is_alone(object) && core.dependencies().needs(object))) {
            return true;
        }
    }
    return false;
}

std::shared_ptr<const Reduction> find_reduction(const Program& program, const Situation& start,
                                                const WorldOptions& options,
                                                lanes::SetupMeter meter) {
    const bool on_trial = options.reduce_on_trial;
    const lanes::Outline whole = lanes::outline_level(program, start, false, meter);
    if (whole.features.again && !on_trial) return nullptr;
    const auto split = [&](const Rule& rule, Kinds& kinds) { kinds.split(rule, program); };
    std::optional<Core> core(std::in_place, whole, start, Caution::Exact, split, meter);
    const bool needs_chance = core->dependencies().needs_chance();
    std::size_t ways = 0;
    if (needs_chance && on_trial && !options.rerolls)
        ways = options.try_every_draw && !options.track_rules ? most_ways_to_draw : 1;
    if (needs_chance && ways == 0) {
        // The trial run of an `again` turn draws too, and any change at all can cause one.
        if (whole.features.again) return nullptr;
        core.emplace(whole, start, Caution::ExactDraws, split, meter);
    }

    const std::size_t bytes_before = meter.bytes();
    auto reduced = std::make_shared<Program>(core->program());
    reduced->early = without_decoration(core->program().early, *core, meter);
    reduced->late = without_decoration(core->program().late, *core, meter);
    Reduction reduction{.program = std::move(reduced), .bytes = meter.bytes() - bytes_before};
    for (std::size_t object = 0; object < whole.object_count(); ++object) {
        const ObjectId kind = core->kinds().of(make_id<ObjectId>(object));
        reduction.stand_ins.push_back(core->dependencies().needs(kind) ? std::optional(kind)
                                                                       : std::nullopt);
    }
    const bool hidden_changes = whole.features.again && hides_changes(whole, *core);
    bool settles = hidden_changes && decoration_settles(whole, *core, false);
    // Where `random` only makes a rule apply once, that is the better thing to take on trial.
    if (hidden_changes && !settles && ways > 0 && decoration_settles(whole, *core, true)) {
        settles = true;
        ways = 1;
    }
    reduction.on_trial = {hidden_changes, settles, ways};
    return std::make_shared<const Reduction>(std::move(reduction));
}

/// A rule can put two objects in one layer of a cell, and an outline knows that only from the rule.
bool is_crowded(const Board& board, const Program& program) {
    for (const std::vector<ObjectId>& layer : program.layers) {
        for (std::ptrdiff_t first = 0; std::cmp_less(first, board.size().area()); first += 64) {
            std::uint64_t taken = 0;
            for (const ObjectId object : layer) {
                const std::uint64_t cells = board.holders().window(object, first);
                if ((taken & cells) != 0) return true;
                taken |= cells;
            }
        }
    }
    return false;
}

std::vector<std::uint8_t> key_of(const Situation& start, const Program& program,
                                 const WorldOptions& options) {
    std::vector<std::uint8_t> key{options.reduce_on_trial,
                                  options.try_every_draw && !options.track_rules, options.rerolls,
                                  start.fresh};
    CellSets<ObjectId> checkpoint = start.board.holders();
    checkpoint.assign(start.checkpoint);
    key.reserve(key.size() + program.layer_of.size() + program.layers.size());
    for (std::size_t position = 0; position < program.layer_of.size(); ++position) {
        const auto object = make_id<ObjectId>(position);
        key.push_back(start.board.has_somewhere(object) || !checkpoint.empty(object));
    }
    for (std::size_t layer = 0; layer < program.layers.size(); ++layer)
        key.push_back(start.board.motions_seen(make_id<LayerId>(layer)));
    return key;
}

std::size_t bytes_of(const Program& program) {
    lanes::SetupMeter meter{Budget()};
    for_each_rule(program, [&](const Group& /*group*/, const Rule& rule) { meter.note(rule); });
    return meter.bytes();
}

}  // namespace

Reducer::Reducer(std::shared_ptr<const Program> program)
    : program_(std::move(program)),
      rules_restart_(features_of(*program_).restart),
      bytes_(bytes_of(*program_)),
      plans_(std::make_shared<lanes::PlanCache>()) {}

ReducedLevel Reducer::reduce(const Situation& start, const WorldOptions& options,
                             Budget& budget) const {
    if (!options.reduce || (options.track_rules && !options.reduce_on_trial))
        return {.program = program_, .start = start, .bytes = bytes_, .plans = plans_};

    // If play never returns to the level as written, the rules that built it up are done with.
    Situation from = start;
    const bool forgets = from.checkpoint != from.board.objects() && !rules_restart_ &&
                         !from.fresh && !options.rerolls && !is_crowded(from.board, *program_);
    if (forgets) from.checkpoint = from.board.objects();

    std::vector<std::uint8_t> key = key_of(from, *program_, options);
    std::unique_lock lock(mutex_);
    auto found = known_.find(key);
    if (found == known_.end()) {
        lock.unlock();
        auto reduction =
            find_reduction(*program_, from, options, lanes::SetupMeter(budget, bytes_));
        lock.lock();
        found = known_.emplace(std::move(key), std::move(reduction)).first;
    }
    const std::shared_ptr<const Reduction> reduction = found->second;
    // Evolution can make levels with ever new sets of objects.
    constexpr std::size_t most_known = 256;
    if (known_.size() > most_known) known_.clear();
    lock.unlock();

    if (!reduction) return {.program = program_, .start = start, .bytes = bytes_, .plans = plans_};
    return {reduction->program,
            with_stand_ins(from, reduction->stand_ins),
            reduction->on_trial,
            (forgets || reduction->on_trial.ways_to_draw > 0) && start.draws > 0 &&
                !program_->switches.no_restart,
            bytes_ + reduction->bytes,
            plans_};
}

}  // namespace rulewright::puzzlescript::decoration
