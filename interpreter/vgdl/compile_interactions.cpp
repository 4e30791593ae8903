#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>

#include "grammar/text.hpp"
#include "interpreter/vgdl/compiler.hpp"
#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {
namespace {

constexpr std::size_t max_rules = 1000;
constexpr int max_repeat = 1000;
constexpr int max_score_change = 1'000'000;

struct EffectKind {
    std::string_view name;
    Effect effect;
    /// Whether the effect needs a second sprite, and so does nothing with `EOS` or `TIME`.
    bool needs_partner = false;
    Direction side = Direction::Up;
};

constexpr auto effect_kinds = std::to_array<EffectKind>({
    {"NullEffect", Effect::Nothing},
    {"stepBack", Effect::StepBack},
    {"undoAll", Effect::UndoAll},
    {"bounceForward", Effect::BounceForward, true},
    {"conveySprite", Effect::Convey, true},
    {"wrapAround", Effect::WrapAround},
    {"teleportToExit", Effect::TeleportToExit, true},
    {"attractGaze", Effect::AttractGaze, true},
    {"align", Effect::Align, true},
    {"setSpeedForAll", Effect::SetSpeedForAll},
    {"killSprite", Effect::KillSprite},
    {"killBoth", Effect::KillBoth, true},
    {"killAll", Effect::KillAll},
    {"killIfHasLess", Effect::KillIfHasLess},
    {"killIfHasMore", Effect::KillIfHasMore},
    {"killIfOtherHasMore", Effect::KillIfOtherHasMore, true},
    {"transformTo", Effect::TransformTo},
    {"transformIfCount", Effect::TransformIfCount, true},
    {"spawn", Effect::Spawn},
    {"spawnIfHasMore", Effect::SpawnIfHasMore},
    {"spawnAbove", Effect::SpawnBeside, true, Direction::Up},
    {"spawnBelow", Effect::SpawnBeside, true, Direction::Down},
    {"spawnLeft", Effect::SpawnBeside, true, Direction::Left},
    {"spawnRight", Effect::SpawnBeside, true, Direction::Right},
    {"collectResource", Effect::CollectResource, true},
    {"changeResource", Effect::ChangeResource, true},
    {"addHealthPoints", Effect::AddHealthPoints},
    {"subtractHealthPoints", Effect::SubtractHealthPoints},
});

Trigger trigger_named(const Word& word) {
    if (same_name(word.text, "EOS")) return Trigger::Edge;
    return same_name(word.text, "TIME") ? Trigger::Time : Trigger::Collision;
}

/// Removes the rule's effect, but keeps its change to the score.
void drop_effect(Rule& rule) {
    rule.effect = Effect::Nothing;
    rule.makes.reset();
    rule.kills_second = false;
}

class InteractionCompiler {
public:
    InteractionCompiler(const SpriteNames& names, Rules& rules, Diagnostics& found)
        : names_(names), rules_(rules), found_(found) {}

    void add(const Interaction& interaction) {
        const auto id = make_id<RuleId>(rules_.info.rules.size());
        rules_.info.rules.push_back({interaction.first.at.line, interaction.text});
        const EffectKind* kind = look_up(effect_kinds, interaction.effect.name, "effect", found_);
        for (const Word& partner : interaction.seconds) {
            if (++pairs_ > max_rules) {
                throw InputError(Diagnostics{
                    {.at = partner.at,
                     .message = fmt::format("a game may have {} interactions", max_rules)}});
            }
            const bool swapped = trigger_named(interaction.first) != Trigger::Collision;
            const Word& first = swapped ? partner : interaction.first;
            const Word& second = swapped ? interaction.first : partner;
            Rule rule{.id = id, .trigger = trigger_named(second), .first = names_.family(&first)};
            if (rule.trigger == Trigger::Collision) rule.second = names_.family(&second);
            if (rule.trigger == Trigger::Time && interaction.seconds.size() > 1) {
                add_error(found_, second.at, "TIME needs a line to itself, with one sprite");
            }
            if (kind == nullptr || !read_effect(*kind, interaction.effect, rule)) continue;
            rules_.rules.push_back(rule);
            pair_names_.push_back(lower_case(first.text + ' ' + second.text));
        }
    }

    /// Puts the rules in the order in which a tick runs them. All rules for one colliding pair run
    /// together, at the pair's first mention. If a sprite has several `EOS` rules, the whole list
    /// runs once for each of them.
    void put_in_order() {
        rules_.partners.resize(rules_.types.size());
        for (std::size_t i = 0; i < rules_.rules.size(); ++i) {
            const Rule& rule = rules_.rules[i];
            for (const TypeId type : rule.first) rules_.partners[index(type)] |= rule.second;
            for (const TypeId type : rule.second) rules_.partners[index(type)] |= rule.first;
            if (rule.trigger == Trigger::Time) {
                rules_.timed.push_back(i);
            } else if (rule.trigger == Trigger::Edge) {
                append_pair(i, rules_.edges);
            } else if (std::ranges::count(rules_.collisions, i) == 0) {
                append_pair(i, rules_.collisions);
            }
        }
    }

private:
    void append_pair(std::size_t member, std::vector<std::size_t>& order) const {
        for (std::size_t i = 0; i < pair_names_.size(); ++i) {
            if (pair_names_[i] == pair_names_[member]) order.push_back(i);
        }
    }

    /// False for a rule that can never do anything.
    bool read_effect(const EffectKind& kind, const Call& call, Rule& rule) {
        Parameters parameters(call, found_);
        rule.effect = kind.effect;
        rule.side = kind.side;
        rule.score = parameters.integer("scoreChange", 0, -max_score_change, max_score_change);
        rule.repeat = parameters.integer("repeat", 1, 0, max_repeat);
        if (rule.trigger == Trigger::Time) read_timer(parameters, rule);
        read_arguments(parameters, rule);
        if (rule.makes && rules_.avatars.has(*rule.makes) &&
            !(rule.transforms() && (rule.first - rules_.avatars).empty())) {
            add_error(found_, call.name.at, "making a second avatar is not supported");
        }
        const bool takes_chance =
            rule.effect == Effect::AttractGaze || (rule.makes && !rule.transforms());
        if (!parameters.certain("prob") && takes_chance) {
            if (rule.effect == Effect::SpawnIfHasMore && rule.trigger != Trigger::Time)
                return false;
            drop_effect(rule);
        }
        parameters.finish();
        if (kind.needs_partner && rule.trigger != Trigger::Collision) {
            add_warning(found_, call.name.at,
                        fmt::format("{} does nothing without a second sprite", kind.name));
            drop_effect(rule);
        }
        return true;
    }

    static void read_timer(Parameters& parameters, Rule& rule) {
        if (!parameters.boolean("repeating")) return parameters.ignore({"timer"});
        if (parameters.require("timer") != nullptr) rule.timer = parameters.integer("timer", 1, 1);
    }

    void read_arguments(Parameters& parameters, Rule& rule) {
        const auto makes = [&] { rule.makes = names_.to_make(parameters.require("stype")); };
        switch (rule.effect) {
            // Sprites that collide are on one cell, so there is nothing to line up.
            case Effect::AttractGaze: parameters.ignore({"align"}); break;
            case Effect::WrapAround:
                rule.value = parameters.integer("offset", 0, 0, max_side);
                break;
            case Effect::Align:
                if (!parameters.boolean("orient", true)) drop_effect(rule);
                break;
            case Effect::SetSpeedForAll:
                rule.others = names_.family(parameters.require("stype"));
                rule.value = parameters.integer("value", 0, 0, max_speed);
                break;
            case Effect::KillAll: rule.others = names_.exactly(parameters.require("stype")); break;
            case Effect::TransformIfCount:
                rule.others = names_.family(parameters.require("stypeCount"));
                rule.limit = parameters.integer("geq", 0);
                rule.upper_limit = parameters.integer("leq", Parameters::most);
                [[fallthrough]];
            case Effect::TransformTo:
                rule.kills_second = parameters.boolean("killSecond");
                return makes();
            case Effect::SpawnBeside:
                rule.beside_previous = parameters.boolean("stepBack");
                return makes();
            case Effect::Spawn: return makes();
            case Effect::SpawnIfHasMore: makes(); [[fallthrough]];
            case Effect::KillIfHasLess:
            case Effect::KillIfHasMore:
            case Effect::KillIfOtherHasMore:
                rule.resource = resource_named(parameters.require("resource"));
                rule.limit = parameters.integer("limit", 0);
                break;
            case Effect::CollectResource: return number_collected(rule.first);
            case Effect::ChangeResource:
                rule.resource = resource_named(parameters.require("resource"));
                rule.value = parameters.integer("value", 1);
                break;
            case Effect::AddHealthPoints:
                rule.kills_second = parameters.boolean("killSecond");
                rule.value = parameters.integer("value", 1);
                break;
            case Effect::SubtractHealthPoints:
                rule.value = parameters.integer("value", 1);
                rule.limit = parameters.integer("limit", 0);
                if (const Word* word = parameters.find("stype")) {
                    add_error(found_, word->at, "stype is not supported on subtractHealthPoints");
                }
                break;
            default: break;
        }
    }

    void number_collected(TypeSet collected) {
        for (const TypeId type : collected) {
            SpriteType& item = rules_.types[index(type)];
            const Word name{rules_.name(type), item.at};
            if (item.value) item.resource = resource_named(&name);
        }
    }

    /// Any sprite's name can be counted as a resource, but only a Resource's limit is above 0.
    std::size_t resource_named(const Word* word) {
        const Named* named = names_.find(word);
        if (named == nullptr) return 0;
        const auto known = std::ranges::find(resources_, named);
        if (known != resources_.end()) return static_cast<std::size_t>(known - resources_.begin());
        if (resources_.size() == max_resources) {
            add_error(found_, word->at, fmt::format("a game may have {} resources", max_resources));
            return 0;
        }
        constexpr int largest = std::numeric_limits<std::uint16_t>::max();
        rules_.resource_limits.push_back(
            same_name(named->call.name.text, "Resource")
                ? Parameters(named->call, found_).integer("limit", 2, 0, largest)
                : 0);
        resources_.push_back(named);
        return resources_.size() - 1;
    }

    const SpriteNames& names_;
    Rules& rules_;
    Diagnostics& found_;
    std::size_t pairs_ = 0;
    std::vector<std::string> pair_names_;  ///< beside `Rules::rules`
    std::vector<const Named*> resources_;
};

}  // namespace

void compile_interactions(const std::vector<Interaction>& interactions, const SpriteNames& names,
                          Rules& rules, Diagnostics& found) {
    InteractionCompiler compiler(names, rules, found);
    for (const Interaction& interaction : interactions) compiler.add(interaction);
    compiler.put_in_order();
}

}  // namespace rulewright::vgdl
