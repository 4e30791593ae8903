#include <algorithm>
#include <ranges>
#include <set>
#include <span>

#include "grammar/puzzlescript/keywords.hpp"
#include "interpreter/puzzlescript/compiler/draft.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

using syntax::Modifier;

constexpr std::array<Modifier, 5> single_movements{Modifier::Up, Modifier::Down, Modifier::Left,
                                                   Modifier::Right, Modifier::Action};

/// The movements that a word such as `moving` ranges over. None for any other word.
std::span<const Modifier> range_of(Modifier modifier, Direction direction) {
    const std::span<const Modifier> all = single_movements;
    const auto axis = [&](bool horizontal) { return all.subspan(horizontal ? 2 : 0, 2); };
    switch (modifier) {
        case Modifier::Moving: return all;
        case Modifier::Orthogonal: return all.first(4);
        case Modifier::Horizontal: return axis(true);
        case Modifier::Vertical: return axis(false);
        case Modifier::Parallel: return axis(is_horizontal(direction));
        case Modifier::Perpendicular: return axis(!is_horizontal(direction));
        default: return {};
    }
}

Modifier made_absolute(Modifier modifier, Direction forward) {
    constexpr std::array<Direction, 4> left_of{Direction::Left, Direction::Right, Direction::Down,
                                               Direction::Up};
    switch (modifier) {
        case Modifier::Forward: return single_movements[index(forward)];
        case Modifier::Backward: return single_movements[index(opposite(forward))];
        case Modifier::TurnLeft: return single_movements[index(left_of[index(forward)])];
        case Modifier::TurnRight: return single_movements[index(opposite(left_of[index(forward)]))];
        default: return modifier;
    }
}

/// Unless it has an ellipsis, a rule that faces up or left is turned round to face down or right.
/// That decides the order in which its matches are found.
Form facing(const Draft& draft, Direction direction) {
    Form form{direction, draft.cells};
    for (CellPair& cell : form.cells) {
        for (Items* side : {&cell.left, &cell.right}) {
            for (Item& item : *side) item.modifier = made_absolute(item.modifier, direction);
        }
    }
    if (direction == Direction::Down || direction == Direction::Right) return form;
    if (std::ranges::any_of(form.cells, &CellPair::ellipsis)) return form;
    form.direction = opposite(direction);
    for (auto first = form.cells.begin(); first != form.cells.end();) {
        const auto end = std::ranges::find(first + 1, form.cells.end(), true, &CellPair::opens);
        first->opens = false;
        std::reverse(first, end);
        first->opens = true;
        first = end;
    }
    return form;
}

/// A movement or a property on the left that is tried in each of its values.
struct Choice {
    const CellPair* cell = nullptr;
    /// The item as it was written, and its possible values. One of the two lists is empty.
    Item item;
    std::span<const Modifier> movements;
    std::span<const NameId> objects;
    /// The items of the form that take the value.
    std::vector<Item*> takers;

    [[nodiscard]] std::size_t size() const { return movements.size() + objects.size(); }
};

/// All choices of one form. Combinations are counted like digits, with the first choice changing
/// slowest.
class Choices {
public:
    Choices(Form& form, const Draft& draft, RuleContext& context)
        : form_(form), draft_(draft), context_(context) {}

    /// Finds the choices. Returns false if something on the right cannot be inferred from the left.
    bool find() {
        // Movements change slowest in the last cell, and properties in the first.
        for (CellPair& cell : std::views::reverse(form_.cells)) {
            for (Item& item : cell.left) {
                const auto range = range_of(item.modifier, form_.direction);
                if (!range.empty()) offer({&cell, item, range, {}}, item);
            }
        }
        for (CellPair& cell : form_.cells) {
            for (Item& item : cell.left) {
                if (!must_spell_out(item)) continue;
                offer({&cell, {.name = item.name}, {}, context_.names[item.name].members}, item);
            }
        }
        bool told = true;
        for (CellPair& cell : form_.cells) {
            for (Item& item : cell.right) {
                told = infer_movement(cell, item) && told;
                told = infer_object(cell, item) && told;
            }
        }
        return told;
    }

    [[nodiscard]] std::size_t combinations() const { return combinations_; }

    /// Writes one of the combinations into the form.
    void choose(std::size_t combination) {
        for (const Choice& choice : std::views::reverse(choices_)) {
            const std::size_t value = combination % choice.size();
            combination /= choice.size();
            for (Item* item : choice.takers) {
                if (choice.objects.empty()) {
                    item->modifier = choice.movements[value];
                } else {
                    item->name = choice.objects[value];
                }
            }
        }
    }

private:
    [[nodiscard]] bool is_open_property(Item item) const {
        return context_.names[item.name].kind == NameKind::Property &&
               item.modifier != Modifier::Random;
    }

    [[nodiscard]] bool names_property(const Items& items, NameId property) const {
        return std::ranges::any_of(
            items, [&](Item item) { return item.name == property && is_open_property(item); });
    }

    /// A property can stay whole if it lies in one layer and never has to be put in a new cell.
    [[nodiscard]] bool must_spell_out(Item item) const {
        if (!is_open_property(item)) return false;
        return !context_.names[item.name].layer ||
               std::ranges::any_of(form_.cells, [&](const CellPair& cell) {
                   return names_property(cell.right, item.name) &&
                          !names_property(cell.left, item.name);
               });
    }

    void offer(Choice choice, Item& taker) {
        Choice* same = only([&](const Choice& other) {
            return other.cell == choice.cell && other.item == choice.item;
        });
        if (same == nullptr) {
            enforce(form_limit, combinations_ *= choice.size(), draft_.at, context_.reporter);
            same = &choices_.emplace_back(std::move(choice));
        }
        same->takers.push_back(&taker);
    }

    /// The choice that fits, if exactly one does.
    template <class Fits>
    Choice* only(Fits fits) {
        if (std::ranges::count_if(choices_, fits) != 1) return nullptr;
        return &*std::ranges::find_if(choices_, fits);
    }

    /// The choice for this item in the same cell or, failing that, the only one anywhere.
    Choice* source_of(const CellPair& cell, Item item) {
        Choice* choice = only([&](const Choice& c) { return c.cell == &cell && c.item == item; });
        return choice != nullptr ? choice : only([&](const Choice& c) { return c.item == item; });
    }

    bool infer_movement(const CellPair& cell, Item& item) {
        if (range_of(item.modifier, form_.direction).empty()) return true;
        Choice* choice = source_of(cell, item);
        if (choice == nullptr) {
            choice = only([&](const Choice& c) { return c.item.modifier == item.modifier; });
        }
        if (choice != nullptr) {
            choice->takers.push_back(&item);
            return true;
        }
        context_.reporter.error(draft_.at,
                                "cannot tell which way {0} is after the arrow: put {0} "
                                "on the same object before the arrow, or use it there just once",
                                quote(spelling(item.modifier)));
        context_.playable = false;
        return false;
    }

    bool infer_object(const CellPair& cell, Item& item) {
        if (!must_spell_out(item)) return true;
        if (Choice* choice = source_of(cell, {.name = item.name})) {
            choice->takers.push_back(&item);
            return true;
        }
        context_.reporter.error(draft_.at,
                                "cannot tell which object {0} is after the arrow: put "
                                "{0} in the same cell before the arrow, or use it there just once",
                                quote(context_.names[item.name].word.text));
        return false;
    }

    Form& form_;
    const Draft& draft_;
    RuleContext& context_;
    std::vector<Choice> choices_;
    std::size_t combinations_ = 1;
};

/// An object put on a layer that the left side says nothing of must not inherit a movement.
void stop_new_objects(CellPair& cell, const Names& names) {
    for (Item& item : cell.right) {
        const Name& made = names[item.name];
        if (item.modifier != Modifier::None || made.kind != NameKind::Object) continue;
        const auto same_layer = [&](Item old) { return names[old.name].layer == made.layer; };
        if (std::ranges::none_of(cell.left, same_layer)) item.modifier = Modifier::Stationary;
    }
}

/// Of equal forms, keeps only the last. Their directions matter only if some bracket has more than
/// one cell.
void drop_repeated_forms(std::vector<Form>& forms) {
    const bool directed = !std::ranges::all_of(forms[0].cells, &CellPair::opens);
    const auto before = [directed](const Form* a, const Form* b) {
        if (directed && a->direction != b->direction) return a->direction < b->direction;
        return a->cells < b->cells;
    };
    std::set<const Form*, decltype(before)> seen(before);
    for (Form& form : std::views::reverse(forms)) {
        if (!seen.insert(&form).second) form.cells.clear();
    }
    std::erase_if(forms, [](const Form& form) { return form.cells.empty(); });
}

std::size_t objects_named(const Form& form, const Names& names) {
    std::size_t count = 0;
    for (const CellPair& cell : form.cells) {
        for (const Items* side : {&cell.left, &cell.right}) {
            for (const Item item : *side) count += names[item.name].members.size();
        }
    }
    return count;
}

}  // namespace

std::vector<Form> expand(const Draft& draft, RuleContext& context) {
    std::vector<Form> forms;
    if (draft.cells.empty()) return forms;
    forms.reserve(draft.directions.size());
    for (const Direction direction : draft.directions) {
        Form form = facing(draft, direction);
        Choices choices(form, draft, context);
        if (!choices.find()) return {};
        const std::size_t count = choices.combinations();
        choices.choose(0);
        context.forms.add(count, draft.at);
        context.form_cells.add(count * form.cells.size(), draft.at);
        context.mentions.add(count * objects_named(form, context.names), draft.at);
        for (std::size_t next = 1; next < count; ++next) {
            forms.push_back(form);
            choices.choose(next);
        }
        forms.push_back(std::move(form));
    }
    if (!draft.late) {
        for (Form& form : forms) {
            for (CellPair& cell : form.cells) stop_new_objects(cell, context.names);
        }
    }
    if (draft.directions.size() > 1) drop_repeated_forms(forms);
    return forms;
}

}  // namespace rulewright::puzzlescript::compiler
