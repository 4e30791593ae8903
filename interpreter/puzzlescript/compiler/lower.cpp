#include <algorithm>

#include "interpreter/puzzlescript/compiler/draft.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

using syntax::Modifier;

/// Keeps the list ascending, with nothing twice.
template <class Id>
void include(std::vector<Id>& ids, Id id) {
    const auto place = std::ranges::lower_bound(ids, id);
    if (place == ids.end() || *place != id) ids.insert(place, id);
}

void include(std::vector<LayerMotions>& all, LayerMotions more) {
    if (more.motions == 0) return;
    const auto place = std::ranges::lower_bound(all, more.layer, {}, &LayerMotions::layer);
    if (place != all.end() && place->layer == more.layer) {
        place->motions |= more.motions;
    } else {
        all.insert(place, more);
    }
}

Motions motions_of(Modifier modifier) {
    switch (modifier) {
        case Modifier::Up: return motion_bit(Motion::Up);
        case Modifier::Down: return motion_bit(Motion::Down);
        case Modifier::Left: return motion_bit(Motion::Left);
        case Modifier::Right: return motion_bit(Motion::Right);
        case Modifier::Action: return motion_bit(Motion::Action);
        // On the left, official PuzzleScript tests for this pair.
        case Modifier::RandomDir: return motion_bit(Motion::Up) | motion_bit(Motion::Left);
        default: return 0;
    }
}

LayerId layer_of(const Name& name) {
    return name.layer.value_or(LayerId{});
}

/// Two names that one cell cannot hold together.
struct Clash {
    const Name* first = nullptr;
    const Name* second = nullptr;

    explicit operator bool() const { return first != nullptr; }
};

/// Lowers the forms of one rule, and remembers what was wrong with any of them.
class Lowering {
public:
    explicit Lowering(const Names& names) : names_(names) {}

    /// Nothing if the form can never match.
    std::optional<std::vector<Pattern>> lower(const Form& form, bool rewrites) {
        std::vector<Pattern> patterns;
        Clash clash;
        for (const CellPair& cell : form.cells) {
            if (cell.opens) patterns.emplace_back();
            if (cell.opens || cell.ellipsis) {
                patterns.back().emplace_back().reserve(span_from(cell, form));
            }
            if (cell.ellipsis) continue;
            CellRule& rule = patterns.back().back().emplace_back();
            lower_test(cell.left, rule.test, clash);
            if (const Name* name = required_and_excluded(cell.left, rule.test)) {
                contradiction = name;
                return std::nullopt;
            }
            Clash excused;  // clashes in a form that can never match are not reported
            if (rewrites) lower_edit(cell.right, rule, clash ? excused : made_clash);
        }
        if (!clash) return patterns;
        matched_clash = clash;
        return std::nullopt;
    }

    Clash matched_clash;
    Clash made_clash;
    const Name* contradiction = nullptr;

private:
    /// The length of the segment that starts at or just after this cell.
    static std::size_t span_from(const CellPair& cell, const Form& form) {
        const CellPair* end = std::find_if(&cell + 1, form.cells.data() + form.cells.size(),
                                           [](const CellPair& c) { return c.opens || c.ellipsis; });
        return static_cast<std::size_t>(end - &cell) - (cell.ellipsis ? 1 : 0);
    }

    static const Name* in_layer(const std::vector<const Name*>& names, LayerId layer) {
        const auto found =
            std::ranges::find(names, layer, [](auto* name) { return layer_of(*name); });
        return found == names.end() ? nullptr : *found;
    }

    /// Records that the name fills a layer of the cell. A second name in that layer is a clash.
    static void occupy(std::vector<const Name*>& occupants, const Name& name, Clash& clash) {
        if (const Name* other = in_layer(occupants, layer_of(name))) {
            clash = {other, &name};
        } else {
            occupants.push_back(&name);
        }
    }

    /// A property that has the name of an object is taken for that object.
    [[nodiscard]] const Name& occupant(Item item) const {
        const Name& name = names_[item.name];
        return name.namesake && item.modifier != Modifier::Random ? names_[*name.namesake] : name;
    }

    void lower_test(const Items& left, CellTest& test, Clash& clash) {
        matched_.clear();
        for (const Item item : left) {
            const Name& name = occupant(item);
            const Name& written = names_[item.name];
            if (item.modifier == Modifier::Random) continue;
            if (item.modifier == Modifier::No) {
                include(test.absent, name.object);
                continue;
            }
            occupy(matched_, name, clash);
            if (written.namesake) {
                for (const ObjectId object : names_.thing(*written.matches).objects)
                    include(test.present, object);
            } else if (name.kind == NameKind::Object) {
                include(test.present, name.object);
            } else {
                test.any_of.push_back(names_.thing(name.matches.value_or(item.name)).objects);
            }
            if (item.modifier == Modifier::Stationary) include(test.stationary, layer_of(name));
            include(test.moving, {layer_of(name), motions_of(item.modifier)});
        }
    }

    [[nodiscard]] const Name* required_and_excluded(const Items& left, const CellTest& test) const {
        for (const Item item : left) {
            const Name& name = names_[item.name];
            if (item.modifier != Modifier::No) continue;
            if (std::ranges::binary_search(test.present, name.object)) return &name;
        }
        return nullptr;
    }

    void lower_edit(const Items& right, CellRule& rule, Clash& clash) {
        CellEdit& edit = rule.edit;
        made_.clear();
        drawn_.clear();
        for (const Item item : right) {
            const Name& name = occupant(item);
            if (item.modifier == Modifier::No) {
                include(edit.remove, name.object);
            } else if (item.modifier == Modifier::Random) {
                for (const NameId member : name.members) {
                    include(edit.random_object, names_[member].object);
                    drawn_.push_back(&names_[member]);
                }
            } else {
                if (const Name* drawn = in_layer(drawn_, layer_of(name))) clash = {drawn, &name};
                occupy(made_, name, clash);
                put(name, item.modifier, edit);
            }
        }
        for (const Name* name : matched_) {
            if (in_layer(made_, layer_of(*name)) != nullptr) continue;
            include(edit.vacate, layer_of(*name));
            include(edit.redirect, layer_of(*name));
        }
        for (const LayerMotions moving : rule.test.moving) {
            if (std::ranges::count(edit.start, moving) == 0) include(edit.stop, moving);
        }
    }

    static void put(const Name& name, Modifier modifier, CellEdit& edit) {
        const LayerId layer = layer_of(name);
        if (name.kind == NameKind::Object) {
            include(edit.vacate, layer);
            include(edit.add, name.object);
        }
        if (modifier != Modifier::None) include(edit.redirect, layer);
        if (modifier == Modifier::Stationary) {
            include(edit.stop, {layer, every_motion});
        } else if (modifier == Modifier::RandomDir) {
            include(edit.random_direction, layer);
        } else {
            include(edit.start, {layer, motions_of(modifier)});
        }
    }

    const Names& names_;
    // For the current cell: the names on its left side, those on its right side, and those that
    // `random` may draw.
    std::vector<const Name*> matched_;
    std::vector<const Name*> made_;
    std::vector<const Name*> drawn_;
};

}  // namespace

std::vector<Rule> lower(const Draft& draft, const std::vector<Form>& forms, RuleContext& context) {
    Lowering lowering(context.names);
    std::vector<Rule> rules;
    rules.reserve(forms.size());
    for (const Form& form : forms) {
        if (auto patterns = lowering.lower(form, draft.frame.rewrites)) {
            Rule& rule = rules.emplace_back(draft.frame);
            rule.direction = form.direction;
            rule.patterns = std::move(*patterns);
        }
    }
    Reporter& reporter = context.reporter;
    if (const Clash clash = lowering.made_clash) {
        reporter.error(draft.at, "{} and {} share a layer, so the rule cannot put both in one cell",
                       quote(clash.first->word.text), quote(clash.second->word.text));
    }
    if (const Clash clash = lowering.matched_clash; clash && rules.empty()) {
        reporter.error(draft.at,
                       "{} and {} share a layer, so the rule can never find both in "
                       "one cell",
                       quote(clash.first->word.text), quote(clash.second->word.text));
    }
    if (lowering.contradiction != nullptr) {
        reporter.warning(draft.at, "one cell both needs and excludes {}, so {} can never match",
                         quote(lowering.contradiction->word.text),
                         rules.empty() ? "the rule" : "that case of the rule");
    }
    return rules;
}

}  // namespace rulewright::puzzlescript::compiler
