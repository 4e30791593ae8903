#include "evolve/script/graft.hpp"

#include <algorithm>
#include <regex>

#include "evolve/script/additions.hpp"
#include "evolve/script/changes.hpp"
#include "evolve/script/titles.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

/// A graft that needs more than this would be a whole other game rather than one mechanic.
constexpr std::size_t most_rules_lifted = 40;
constexpr std::size_t most_objects_lifted = 14;
constexpr std::size_t most_examples = 8;

class Grafter {
public:
    Grafter(const Lender& lender, Mechanic& mechanic, const DesignContext& context, Random& random)
        : lender_(lender),
          anatomy_(lender.anatomy),
          program_(lender.script->program()),
          mechanic_(mechanic),
          context_(context),
          random_(random),
          adder_(mechanic, context),
          host_names_(context.tree(), context.game().program()) {
        const Vocabulary& words = adder_.words();
        if (lender.crate && !words.crates.empty() && (lender.is_stock || random.chance(0.7)))
            crate_ = random.pick(words.crates);
    }

    std::vector<syntax::Statement> lift() {
        const std::optional<MechanicId> first = choose_first();
        if (!first) return {};
        gather(*first);
        if (rules_.size() > most_rules_lifted || imported_.size() > most_objects_lifted ||
            (context_.makes_twists() && !imported_.empty()))
            return {};
        import_objects();
        std::vector<syntax::Statement> statements = translated_rules();
        if (statements.empty() || !add_examples()) return {};
        if (program_.switches.run_rules_on_level_start)
            mechanic_.additions.prelude = {{{"run_rules_on_level_start"}}};
        mechanic_.borrowed.push_back({anatomy_[*first].name, program_.info.title,
                                      program_.info.author, message(), rules_of({statements}),
                                      !program_.switches.no_action});
        return statements;
    }

private:
    [[nodiscard]] Role role(ObjectId kind) const { return anatomy_[kind].role; }
    [[nodiscard]] bool is_bound(ObjectId kind) const { return crate_ && kind == lender_.crate; }
    /// Whether the lender's kind has no counterpart in the host game, and so must be imported.
    [[nodiscard]] bool is_foreign(ObjectId kind) const {
        if (role(kind) == Role::Player) return keeps_other_players_ && kind != lender_.player;
        return role(kind) >= Role::Piece && role(kind) <= Role::Fixture && !is_bound(kind);
    }

    [[nodiscard]] std::set<ObjectId> kinds_named(const syntax::Term& term) const {
        std::set<ObjectId> kinds;
        for (const ObjectId object : lender_.dictionary[term.name.text].objects)
            kinds.insert(anatomy_[object].kind);
        return kinds;
    }

    [[nodiscard]] std::optional<MechanicId> choose_first() {
        std::vector<MechanicId> choices;
        for (std::size_t position = 0; position < anatomy_.mechanics.size(); ++position) {
            if (make_id<MechanicId>(position) != lender_.pushing)
                choices.push_back(make_id<MechanicId>(position));
        }
        if (choices.empty() && !crate_) return lender_.pushing;
        return choices.empty() ? std::nullopt : std::optional(random_.pick(choices));
    }

    /// Takes a mechanic's rules, and marks the objects that they name for import. Those of a name
    /// that also stands for something of the host's are often left out, unless the lender is from
    /// the stock.
    void take(MechanicId mechanic) {
        taken_.insert(mechanic);
        for (const RuleId rule : anatomy_[mechanic].rules) {
            rules_.insert(rule);
            for_each_term(lender_.rules[index(rule)], [&](const syntax::Term& term) {
                std::set<ObjectId> kinds = kinds_named(term);
                const bool has_own =
                    std::erase_if(kinds, [&](ObjectId kind) { return !is_foreign(kind); }) > 0;
                if (lender_.is_stock) {
                    if (!crate_ && has_own && lender_.crate) kinds.erase(*lender_.crate);
                } else if ((!is_present(term) && kinds.size() > 1) ||
                           (has_own && random_.chance(0.7))) {
                    return;
                }
                imported_.merge(kinds);
            });
        }
    }

    /// Takes the first mechanic and those that it depends on: the ones that push the imported
    /// objects, or that make those which no level holds. For the stock, and for half of other
    /// grafts, it takes every mechanic that changes them.
    void gather(MechanicId first) {
        const bool takes_all_related = lender_.is_stock || random_.chance(0.5);
        take(first);
        for (std::size_t before = 0; before != taken_.size();) {
            before = taken_.size();
            for (std::size_t position = 0; position < anatomy_.mechanics.size(); ++position) {
                const auto other = make_id<MechanicId>(position);
                if (!taken_.contains(other) && acts_on_imported_objects(other, takes_all_related))
                    take(other);
            }
        }
    }

    [[nodiscard]] bool acts_on_imported_objects(MechanicId mechanic, bool takes_all_related) const {
        bool serves = false;
        for (const RuleId rule : anatomy_[mechanic].rules) {
            for (const Change& change :
                 changes_of(lender_.rules[index(rule)], {.players = {"player"}})) {
                for (const ObjectId kind : kinds_named(change.after.term)) {
                    const bool is_vital =
                        !lender_.placed.contains(kind) || change.effect == Effect::Push;
                    serves |= imported_.contains(kind) && (takes_all_related || is_vital);
                }
            }
        }
        return serves;
    }

    void import_objects() {
        using Height = ObjectAdder::Height;
        const puzzlescript::LayerId solid = program_.layer_of[index(lender_.player)];
        for (const ObjectId kind : imported_) {
            const puzzlescript::LayerId layer = program_.layer_of[index(kind)];
            const Height height = layer < solid    ? Height::Floor
                                  : layer == solid ? Height::Solid
                                                   : Height::Overlay;
            const auto object =
                std::ranges::find(lender_.tree.objects, lender_.dictionary.name_of(kind),
                                  [](const syntax::Object& one) { return one.name.text; });
            names_[kind] = adder_.add(*object, height, index(layer));
        }
    }

    /// The game's objects that a noun of its vocabulary stands for.
    [[nodiscard]] std::vector<std::string> objects_of(const std::string& noun) {
        std::vector<std::string> names;
        for (const ObjectId object : host_names_[noun].objects)
            names.push_back(host_names_.name_of(object));
        for (const syntax::LegendEntry& own : adder_.words().properties) {
            if (own.name.text != noun) continue;
            for (const syntax::Word& member : own.members) names.push_back(member.text);
        }
        return names;
    }

    /// The host's name for these kinds of the lender's. Empty if none of them exists in the host.
    [[nodiscard]] std::string translated(const std::set<ObjectId>& kinds,
                                         const std::string& written) {
        const Vocabulary& words = adder_.words();
        std::vector<std::string> nouns;
        bool has_wall = false;
        bool has_piece = false;
        for (const ObjectId kind : kinds) {
            has_wall |= role(kind) == Role::Wall;
            has_piece |= role(kind) != Role::Wall && anatomy_[kind].moves;
            if (kind == lender_.player) nouns.emplace_back("Player");
            if (role(kind) == Role::Wall && !words.wall.empty()) nouns.push_back(words.wall);
            if (is_bound(kind)) nouns.push_back(*crate_);
            if (names_.contains(kind)) nouns.push_back(names_.at(kind));
        }
        if (nouns.size() <= 1 && !(has_wall && has_piece))
            return nouns.empty() ? "" : nouns.front();
        std::set<std::string> objects;
        for (const std::string& noun : nouns) {
            const std::vector<std::string> own = objects_of(noun);
            own.empty() ? void(objects.insert(noun)) : objects.insert(own.begin(), own.end());
        }
        // A name that covers both walls and pieces means "anything in the way", so it must cover
        // the host's other obstacles too.
        for (const syntax::Word& member : words.obstacle.members) {
            const bool is_imported = std::ranges::count(names_, member.text, [](const auto& entry) {
                                         return entry.second;
                                     }) > 0;
            const bool is_player = words.players.contains(lower_case(member.text));
            if (has_wall && has_piece && !is_imported && !is_player) objects.insert(member.text);
        }
        return objects.empty() ? ""
                               : adder_.property_for({objects.begin(), objects.end()}, written);
    }

    /// Rewrites a cell in the host's names. Returns false if it looks for something that the host
    /// will not have.
    bool translate(syntax::Cell& cell) {
        std::vector<syntax::Term> terms;
        bool is_possible = true;
        for (const syntax::Term& term : cell.terms) {
            const std::set<ObjectId> kinds = kinds_named(term);
            std::vector<std::set<ObjectId>> parts{kinds};
            if (lender_.dictionary[term.name.text].together) {
                parts.clear();
                for (const ObjectId kind : kinds) parts.push_back({kind});
            }
            for (const std::set<ObjectId>& part : parts) {
                const std::string name = translated(part, term.name.text);
                if (!name.empty()) terms.push_back({term.modifier, {name}});
                const auto is_scenery = [&](ObjectId kind) {
                    return role(kind) == Role::Floor || role(kind) == Role::Decoration;
                };
                is_possible &=
                    !name.empty() || !is_present(term) || std::ranges::any_of(part, is_scenery);
            }
        }
        cell.terms = std::move(terms);
        return is_possible;
    }

    /// The host's wall may be a property, which a rule cannot create. So a rule that makes a wall
    /// gets one particular object.
    void name_walls_that_are_made(syntax::Rule& rule) {
        const std::string& wall = adder_.words().wall;
        const auto is_wall = [&](const Mention& mention) { return mention.term.name.text == wall; };
        if (wall.empty() || std::ranges::any_of(mentions_in(rule.left), is_wall)) return;
        for_each_term(rule, [&](syntax::Term& term) {
            if (is_present(term) && term.name.text == wall) term.name.text = objects_of(wall).at(0);
        });
    }

    [[nodiscard]] std::optional<syntax::Rule> translated(syntax::Rule rule) {
        bool is_possible = true;
        for (auto* side : {&rule.left, &rule.right}) {
            for (syntax::Bracket& bracket : *side) {
                for (syntax::Cell& cell : bracket)
                    is_possible &= translate(cell) || side == &rule.right;
            }
        }
        name_walls_that_are_made(rule);
        // Keep only the commands that belong to the mechanic. The host has its own ways to win,
        // messages and sounds.
        std::erase_if(rule.commands, [](const syntax::Command& command) {
            using enum syntax::CommandKind;
            return command.kind != Again && command.kind != Cancel && command.kind != Restart;
        });
        const bool is_idle =
            rule.commands.empty() && (rule.right.empty() || rule.left == rule.right);
        if (!is_possible || is_idle || has_rule(mechanic_, rule)) return std::nullopt;
        return rule;
    }

    std::vector<syntax::Statement> translated_rules() {
        std::vector<syntax::Statement> statements;
        std::size_t id = 0;
        bool group_is_open = false;
        for (const syntax::Statement& statement : lender_.tree.rules) {
            const auto* rule = std::get_if<syntax::Rule>(&statement);
            if (rule == nullptr) {
                const bool is_empty_loop =
                    !statements.empty() &&
                    statements.back() == syntax::Statement(syntax::LoopMark{true});
                is_empty_loop ? statements.pop_back() : statements.push_back(statement);
                continue;
            }
            group_is_open &= rule->joins_group;
            std::optional<syntax::Rule> lifted =
                rules_.contains(make_id<RuleId>(id++)) ? translated(*rule) : std::nullopt;
            if (!lifted) continue;
            lifted->joins_group = std::exchange(group_is_open, true);
            statements.emplace_back(std::move(*lifted));
        }
        return statements;
    }

    /// Adds the lender's levels as examples, with only their walls and the imported objects. The
    /// habits and shapes of those objects are learnt from them. Returns false if the glyphs run
    /// out.
    bool add_examples() {
        const BoardReader reader(*lender_.script, anatomy_.objects);
        std::size_t examples = 0;
        for (Layout layout : layouts_of(*lender_.script)) {
            bool shows_any = false;
            for (Glyph& glyph : layout.glyphs) {
                std::vector<std::string> names;
                for (const ObjectId kind : reader.kinds(glyph)) {
                    if (names_.contains(kind)) names.push_back(names_.at(kind));
                }
                const std::optional<Glyph> own =
                    names.empty() ? std::nullopt : adder_.glyph_for(names, glyph);
                if (!names.empty() && !own) return false;
                shows_any |= own.has_value();
                glyph = own.value_or(reader.blocks(glyph) ? context_.palette().wall()
                                                          : context_.palette().floor());
            }
            if (shows_any && examples++ < most_examples) adder_.add_example(layout);
        }
        for (const auto& [kind, name] : names_) {
            const bool is_floor =
                program_.layer_of[index(kind)] < program_.layer_of[index(lender_.player)];
            if (is_floor && lender_.placed.contains(kind) && names_.size() <= 2)
                adder_.let_pieces_stand_on(name);
        }
        return true;
    }

    [[nodiscard]] std::string message() const {
        const std::vector<std::string> messages = lender_.script->messages_before(LevelId{});
        if (!lender_.is_stock || messages.empty()) return "";
        if (!crate_) return messages.front();
        const std::string noun = plain_name(*crate_);
        return std::regex_replace(
            std::regex_replace(messages.front(), std::regex("crate"), lower_case(noun)),
            std::regex("Crate"), noun);
    }

    const Lender& lender_;
    const Anatomy& anatomy_;
    const puzzlescript::Program& program_;
    Mechanic& mechanic_;
    const DesignContext& context_;
    Random& random_;
    ObjectAdder adder_;
    puzzlescript::Dictionary host_names_;
    /// The host's noun that stands for the lender's crate.
    std::optional<std::string> crate_;
    /// Whether the lender's other kinds of player, such as one that is sliding, are imported as
    /// pieces. If not, they are left out.
    bool keeps_other_players_ = random_.chance(0.5);
    std::set<MechanicId> taken_;
    std::set<RuleId> rules_;
    /// The lender's kinds that become new objects, and their names in the host.
    std::set<ObjectId> imported_;
    std::map<ObjectId, std::string> names_;
};

}  // namespace

std::vector<syntax::Statement> graft(const Lender& lender, Mechanic& mechanic,
                                     const DesignContext& context, Random& random) {
    return Grafter(lender, mechanic, context, random).lift();
}

}  // namespace rulewright::evolve
