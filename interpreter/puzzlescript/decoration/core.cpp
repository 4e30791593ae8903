#include "interpreter/puzzlescript/decoration/core.hpp"

namespace rulewright::puzzlescript::decoration {

Core::Core(const lanes::Outline& whole, const Situation& start, Caution caution,
           const Splitter& split, lanes::SetupMeter& meter)
    : kinds_(*whole.program, whole.possible) {
    const Program& original = *whole.program;
    program_ = {.info = original.info,
                .layer_of = original.layer_of,
                .layers = original.layers,
                .background = original.background,
                .player = original.player,
                .win_conditions = original.win_conditions,
                .switches = original.switches};

    // What is not needed even while every object is its own kind can be set aside at once.
    const Dependencies unmerged(whole, caution, meter);
    std::vector<ObjectId> needed;
    for (std::size_t object = 0; object < whole.object_count(); ++object) {
        if (unmerged.needs(make_id<ObjectId>(object))) needed.push_back(make_id<ObjectId>(object));
    }
    kinds_.split(needed);
    kinds_.split(original.player);
    for (const Goal& goal : original.win_conditions) {
        kinds_.split(goal.subject);
        if (goal.place) kinds_.split(*goal.place);
    }

    const lanes::SetupMeter before_rounds = meter;
    for (std::size_t before = 0; before != kinds_.count();) {
        meter = before_rounds;  // each round replaces what the last one made
        before = kinds_.count();
        merge(whole, unmerged, caution == Caution::ExactDraws, meter);
        StandIns stand_ins;
        for (std::size_t object = 0; object < whole.object_count(); ++object)
            stand_ins.emplace_back(kinds_.of(make_id<ObjectId>(object)));
        outline_ = lanes::outline_level(program_, with_stand_ins(start, stand_ins), false, meter);
        dependencies_.emplace(outline_, caution, meter);

        auto next = originals_.begin();
        for_each_rule(program_, [&](const Group& /*group*/, const Rule& merged) {
            meter.step();
            const Rule& rule = **next++;
            if (dependencies_->needs(merged)) split(rule, kinds_);
            if (!dependencies_->needs_every_change(merged)) return;
            for_each_cell(rule.patterns, [&](const CellRule& cell) {
                kinds_.isolate(cell.edit.add);
                kinds_.isolate(cell.edit.random_object);
            });
        });
    }
}

void Core::merge(const lanes::Outline& whole, const Dependencies& unmerged, bool keep_draws,
                 lanes::SetupMeter& meter) {
    originals_.clear();
    const std::array phases{&program_.early, &program_.late};
    for (std::size_t phase = 0; phase < phases.size(); ++phase) {
        phases[phase]->clear();
        for (const lanes::PlaneBlock& block : whole.phases[phase]) {
            Block& merged = phases[phase]->emplace_back(Block{.loops = block.loops});
            for (const auto& [group, rules] : block.groups) {
                Group kept{.random = group->random, .rigid_code = group->rigid_code};
                for (const lanes::PlaneRule& rule : rules) {
                    if (!unmerged.needs(*rule.rule)) continue;
                    originals_.push_back(rule.rule);
                    meter.note(
                        kept.rules.emplace_back(kinds_.merged(*rule.rule, program_, keep_draws)));
                }
                if (!kept.rules.empty()) merged.groups.push_back(std::move(kept));
            }
        }
    }
}

}  // namespace rulewright::puzzlescript::decoration
