#include "interpreter/puzzlescript/decoration/kinds.hpp"

#include <map>

#include "interpreter/puzzlescript/lanes/outline.hpp"

namespace rulewright::puzzlescript::decoration {
namespace {

Board with_stand_ins(const Board& board, const StandIns& stand_ins) {
    Board changed = board;
    for (std::size_t position = 0; position < stand_ins.size(); ++position) {
        const auto object = make_id<ObjectId>(position);
        if (stand_ins[position] == object) continue;
        board.holders().for_each(object, [&](Cell cell) {
            changed.set(cell, object, false);
            if (stand_ins[position]) changed.set(cell, *stand_ins[position], true);
        });
    }
    return changed;
}

}  // namespace

Kinds::Kinds(const Program& program, const std::vector<bool>& possible)
    : kinds_(program.layer_of.size()), sizes_(kinds_.size()) {
    for (const std::vector<ObjectId>& layer : program.layers) {
        std::optional<ObjectId> first;
        for (const ObjectId object : layer) {
            if (possible[index(object)] && !first) first = object;
            kinds_[index(object)] = possible[index(object)] ? *first : object;
            if (sizes_[index(of(object))]++ == 0) ++count_;
        }
    }
}

std::vector<ObjectId> Kinds::wholly_in(std::span<const ObjectId> objects) const {
    std::map<ObjectId, std::size_t> members;
    for (const ObjectId object : objects) ++members[of(object)];
    std::vector<ObjectId> whole;
    for (const auto& [kind, count] : members) {
        if (count >= sizes_[index(kind)]) whole.push_back(kind);
    }
    return whole;
}

void Kinds::split(std::span<const ObjectId> objects) {
    if (std::ranges::all_of(objects, [&](ObjectId object) { return is_alone(object); })) return;
    std::vector<bool> listed(kinds_.size());
    for (const ObjectId object : objects) listed[index(object)] = true;
    // The members that are not on their first object's side leave it, for a kind of their own.
    std::map<ObjectId, ObjectId> offshoots;
    for (std::size_t object = 0; object < kinds_.size(); ++object) {
        const ObjectId kind = kinds_[object];
        if (listed[object] == listed[index(kind)]) continue;
        kinds_[object] = offshoots.try_emplace(kind, make_id<ObjectId>(object)).first->second;
        --sizes_[index(kind)];
        ++sizes_[index(kinds_[object])];
    }
    count_ += offshoots.size();
}

void Kinds::isolate(std::span<const ObjectId> objects) {
    for (const ObjectId& object : objects) split({&object, 1});
}

void Kinds::split(const Thing& thing) {
    thing.together ? isolate(thing.objects) : split(thing.objects);
}

void Kinds::split(const Rule& rule, const Program& program) {
    for_each_cell(rule.patterns, [&](const CellRule& cell) {
        isolate(cell.test.present);
        split(cell.test.absent);
        for (const auto& objects : cell.test.any_of) split(objects);
        std::vector<ObjectId> removed = cell.edit.remove;
        std::erase_if(removed, [&](ObjectId object) {
            return lanes::contains(cell.edit.vacate, program.layer_of[index(object)]);
        });
        split(removed);
    });
}

Rule Kinds::merged(Rule rule, const Program& program, bool keep_draws) const {
    for_each_cell(rule.patterns, [&](CellRule& cell) {
        rename(cell.test.present);
        cell.test.absent = wholly_in(cell.test.absent);
        for (auto& objects : cell.test.any_of) rename(objects);
        CellEdit& edit = cell.edit;
        rename(edit.remove);
        std::vector<ObjectId> drawn = edit.random_object;
        rename(drawn);
        if (drawn.size() == 1 && !keep_draws && !rule.rigid) {
            // A drawn object displaces its layer's objects and motions.
            const LayerId layer = program.layer_of[index(drawn.front())];
            edit.random_object.clear();
            edit.add.push_back(drawn.front());
            for (auto* layers : {&edit.vacate, &edit.redirect}) {
                layers->push_back(layer);
                lanes::sort_unique(*layers);
            }
        }
        // Each keeps its place in the list, so that the odds stay the same.
        for (ObjectId& object : edit.random_object) object = of(object);
        rename(edit.add);
    });
    return rule;
}

void Kinds::rename(std::vector<ObjectId>& objects) const {
    for (ObjectId& object : objects) object = of(object);
    lanes::sort_unique(objects);
}

Situation with_stand_ins(const Situation& situation, const StandIns& stand_ins) {
    Situation changed{
        with_stand_ins(situation.board, stand_ins), {}, situation.draws, situation.fresh};
    if (situation.checkpoint == situation.board.objects()) {
        changed.checkpoint = changed.board.objects();
        return changed;
    }
    Board checkpoint = situation.board;
    checkpoint.restore(situation.checkpoint);
    changed.checkpoint = with_stand_ins(checkpoint, stand_ins).objects();
    return changed;
}

}  // namespace rulewright::puzzlescript::decoration
