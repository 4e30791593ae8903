#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

namespace rulewright::puzzlescript::lanes {
namespace {

template <class Item>
constexpr bool is_vector = false;
template <class Item>
constexpr bool is_vector<std::vector<Item>> = true;

/// With the allocator's own bytes, and those of vectors within the vector.
template <class Item>
std::size_t heap_bytes(const std::vector<Item>& items) {
    constexpr std::size_t beside_each_block = 24;
    std::size_t bytes = items.capacity() * sizeof(Item);
    if (bytes > 0) bytes += beside_each_block;
    if constexpr (is_vector<Item>) {
        for (const Item& item : items) bytes += heap_bytes(item);
    }
    return bytes;
}

template <class... Vectors>
std::size_t all_heap_bytes(const Vectors&... vectors) {
    return (heap_bytes(vectors) + ...);
}

std::size_t segment_bytes(const LaneSegment& segment) {
    std::size_t bytes = all_heap_bytes(segment.clear, segment.set, segment.drawn, segment.marks,
                                       segment.written_cells);
    for (const Condition* condition : {&segment.scan.filter, &segment.scan.test, &segment.retest})
        bytes += all_heap_bytes(condition->need, condition->deny, condition->any_of);
    for (const DrawnEdit& drawn : segment.drawn) {
        bytes += all_heap_bytes(drawn.clear, drawn.set, drawn.objects, drawn.written);
        for (const DrawnEdit::Choice& choice : drawn.objects) bytes += heap_bytes(choice.displaced);
    }
    return bytes;
}

}  // namespace

void SetupMeter::step(std::size_t bytes) {
    constexpr std::size_t steps_between_checks = 256;
    budget_.check_memory(bytes_ += bytes);
    if (++steps_ % steps_between_checks == 0) budget_.check();
}

void SetupMeter::note(const Rule& rule) {
    std::size_t bytes = sizeof(rule) + heap_bytes(rule.patterns);
    for_each_cell(rule.patterns, [&](const CellRule& cell) {
        const auto& [test, edit] = cell;
        bytes += all_heap_bytes(test.present, test.absent, test.any_of, test.moving,
                                test.stationary, edit.remove, edit.vacate, edit.add, edit.stop,
                                edit.redirect, edit.start, edit.random_object);
    });
    step(bytes);
}

void SetupMeter::note(const PlaneRule& rule) {
    std::size_t bytes = sizeof(rule) + heap_bytes(rule.patterns);
    for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
        bytes += all_heap_bytes(cell.need, cell.deny, cell.any_of, cell.clear, cell.set);
    });
    step(bytes);
}

void SetupMeter::note(const LaneRule& rule) {
    std::size_t bytes = sizeof(rule) + all_heap_bytes(rule.watched, rule.guards, rule.patterns);
    for (const std::vector<LanePattern>* patterns : {&rule.guards, &rule.patterns}) {
        for (const LanePattern& pattern : *patterns) {
            for (const LaneSegment& segment : pattern) bytes += segment_bytes(segment);
        }
    }
    step(bytes);
}

}  // namespace rulewright::puzzlescript::lanes
