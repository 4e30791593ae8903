// Official PuzzleScript makes the checks below on names as they are written, so a synonym can hide
// an object from them. We must do exactly the same, since a `no` that remains affects which new
// objects are made stationary.

#include <algorithm>

#include "interpreter/puzzlescript/compiler/draft.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

bool is_exclusion(Item item) {
    return item.modifier == syntax::Modifier::No;
}

void check_made_and_excluded(const Items& right, Position at, RuleContext& context) {
    if (std::ranges::none_of(right, is_exclusion)) return;
    std::vector<NameId> made;
    for (const Item item : right) {
        if (!is_exclusion(item)) made.push_back(item.name);
    }
    std::ranges::sort(made);
    const auto is_made = [&](NameId object) { return std::ranges::binary_search(made, object); };
    for (const Item item : right) {
        const Name& name = context.names[item.name];
        if (!is_exclusion(item) || name.kind == NameKind::Aggregate) continue;
        const auto both = std::ranges::find_if(name.members, is_made);
        if (both == name.members.end()) continue;
        context.reporter.error(at, "after the arrow, one cell both has {} and excludes {}",
                               quote(context.names[*both].word.text), quote(name.word.text));
    }
}

/// The item after each removed one is skipped, as it is in official PuzzleScript.
void drop_repeated_exclusions(CellPair& cell) {
    for (std::size_t i = 0; i < cell.right.size(); ++i) {
        if (is_exclusion(cell.right[i]) && std::ranges::count(cell.left, cell.right[i]) > 0) {
            cell.right.erase(cell.right.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

/// Removes a `no` that is implied, as in `[ Player no Wall ]` where the two share a layer.
void drop_implied_exclusions(Items& left, Position at, RuleContext& context) {
    if (std::ranges::none_of(left, is_exclusion)) return;
    const Names& names = context.names;
    std::vector<NameId> required;
    std::vector<std::optional<LayerId>> filled;
    for (const Item item : left) {
        const Name& name = names[item.name];
        if (is_exclusion(item) || name.kind == NameKind::Synonym) continue;
        if (name.kind == NameKind::Property && !name.layer) continue;
        for (const NameId member : name.members) {
            required.push_back(member);
            filled.push_back(names[member].layer);
        }
    }
    std::ranges::sort(required);
    std::ranges::sort(filled);
    const auto ruled_out = [&](NameId object) {
        return !std::ranges::binary_search(required, object) &&
               std::ranges::binary_search(filled, names[object].layer);
    };
    std::erase_if(left, [&](Item item) {
        const Name& name = names[item.name];
        const bool implied = is_exclusion(item) && name.kind != NameKind::Aggregate &&
                             !name.members.empty() && std::ranges::all_of(name.members, ruled_out);
        if (implied) {
            context.reporter.warning(at,
                                     "excluding {} adds nothing: the cell has another object "
                                     "in its layer",
                                     quote(name.word.text));
        }
        return implied;
    });
}

/// An aggregate's first object takes its place, and the others go to the end of the cell.
void spell_out(Items& items, Position at, RuleContext& context) {
    const auto stays = [&](Item item) {
        const Name& name = context.names[item.name];
        return name.kind == NameKind::Object ||
               (name.kind == NameKind::Property && !is_exclusion(item) && !name.members.empty());
    };
    if (std::ranges::all_of(items, stays)) return;
    Items plain;
    Items trailing;
    for (const Item item : items) {
        if (stays(item)) {
            plain.push_back(item);
            continue;
        }
        const Name& name = context.names[item.name];
        const bool is_aggregate = name.kind == NameKind::Aggregate;
        if (is_aggregate && is_exclusion(item)) {
            context.reporter.error(at, R"({} is made with "and", so "no" cannot stand before it)",
                                   quote(name.word.text));
        }
        for (const NameId member : name.members) {
            (is_aggregate && member != name.members[0] ? trailing : plain)
                .push_back({item.modifier, member});
        }
    }
    plain.insert(plain.end(), trailing.begin(), trailing.end());
    items = std::move(plain);
}

}  // namespace

void simplify(CellPair& cell, Position at, RuleContext& context) {
    for (const Items* side : {&cell.left, &cell.right}) {
        for (const Item item : *side) {
            context.mentions.add(context.names[item.name].members.size(), at);
        }
    }
    if (std::ranges::count(cell.left, syntax::Modifier::Random, &Item::modifier) > 0) {
        context.reporter.error(at, "\"random\" makes an object, so it belongs after the arrow");
    }
    check_made_and_excluded(cell.right, at, context);
    drop_repeated_exclusions(cell);
    drop_implied_exclusions(cell.left, at, context);
    spell_out(cell.left, at, context);
    spell_out(cell.right, at, context);
}

}  // namespace rulewright::puzzlescript::compiler
