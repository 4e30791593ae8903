// Rule evolution for VGDL. A twist is a line added to the interactions or, where rules may be
// dropped, put in place of one; with `--win-conditions`, a termination may be added too. The genome
// is the description's own text, so all else in it stays as its author wrote it.

#include <fmt/format.h>

#include <algorithm>

#include "evolve/rules/rule_space.hpp"
#include "evolve/script/nouns.hpp"
#include "evolve/script/titles.hpp"
#include "grammar/text.hpp"
#include "grammar/vgdl/parser.hpp"
#include "interpreter/load.hpp"

namespace rulewright::evolve {
namespace {

struct VgdlEffect {
    const char* name;
    /// What becomes of the first sprite when it meets the second. `{}` is the sprite that it makes.
    const char* outcome;
    enum class Does { Moves, Ends, EndsBoth, Makes, Replaces } does;
};

constexpr VgdlEffect vgdl_effects[] = {
    {"bounceForward", "is pushed on", VgdlEffect::Does::Moves},
    {"stepBack", "steps back", VgdlEffect::Does::Moves},
    {"undoAll", "stops everything", VgdlEffect::Does::Moves},
    {"killSprite", "vanishes", VgdlEffect::Does::Ends},
    {"killBoth", "vanishes with it", VgdlEffect::Does::EndsBoth},
    {"transformTo", "turns into {}", VgdlEffect::Does::Replaces},
    {"spawn", "leaves {} there", VgdlEffect::Does::Makes},
};

std::vector<std::string> owned_lines(std::string_view text) {
    const std::vector<std::string_view> views = split_lines(text);
    return {views.begin(), views.end()};
}

std::string indent_of(const std::string& line) {
    return line.substr(0, line.find_first_not_of(" \t"));
}

std::string termination_text(const vgdl::Call& call) {
    std::string text = call.name.text;
    for (const auto& [name, value] : call.parameters)
        text += fmt::format(" {}={}", name.text, value.text);
    return text;
}

class VgdlSpace final : public RuleSpace {
public:
    VgdlSpace(Original original, std::string text)
        : original_(std::move(original)), text_(std::move(text)), own_(vgdl::parse({"", text_})) {
        const RuleOptions& options = original_.options;
        if (options.from_scratch || !options.borrow.empty())
            throw InputError("--from-scratch and --borrow are only for PuzzleScript games");
        if (own_.interactions.empty()) throw InputError("the game has no interaction to build on");
        origin_ = load_text(text_);
        const Anatomy& anatomy = original_.style->anatomy();
        for (const Layout& layout : original_.layouts) {
            for (const Glyph glyph : layout.glyphs) {
                const std::vector<ObjectId>& kinds =
                    original_.style->palette().reader().kinds(glyph);
                kinds_.insert(kinds.begin(), kinds.end());
            }
        }
        std::erase_if(kinds_, [&](ObjectId kind) { return anatomy[kind].role == Role::Fixture; });
        if (kinds_.empty()) throw InputError("the levels hold nothing to make rules about");
    }

    [[nodiscard]] Judged<Mechanic> propose(const Mechanic* parent, Random& random) const override {
        const std::string& text = parent != nullptr ? parent->description : text_;
        const vgdl::Description now = vgdl::parse({"", text});
        std::vector<std::string> lines = owned_lines(text);
        const Judged<std::string> rule = invent(random);
        if (const Gate* gate = std::get_if<Gate>(&rule)) return *gate;

        const std::size_t place = random.below(now.interactions.size());
        const auto at = static_cast<std::size_t>(now.interactions[place].first.at.line - 1);
        const std::string line = indent_of(lines[at]) + std::get<std::string>(rule);
        const bool replaces =
            !is_own(now.interactions[place]) || original_.options.gates.departures > 0;
        lines[at] = replaces && random.chance(0.5) && !is_locked(now.interactions[place]) ? line
                    : random.chance(0.5) ? line + '\n' + lines[at]
                                         : lines[at] + '\n' + line;
        if (original_.options.win_conditions && !now.terminations.empty() && random.chance(0.5)) {
            std::string& last =
                lines[static_cast<std::size_t>(now.terminations.back().name.at.line - 1)];
            last +=
                fmt::format("\n{}SpriteCounter stype={} limit=0 win={}", indent_of(last),
                            name_of_kind(any_kind(random)), random.chance(0.5) ? "True" : "False");
        }
        Mechanic mechanic;
        for (const std::string& one : lines) mechanic.description += one + '\n';
        const std::size_t made = new_interactions(vgdl::parse({"", mechanic.description})).size();
        if (made == 0) return Gate::Compiles;
        const Gates& gates = original_.options.gates;
        if (static_cast<double>(made) > gates.rules ||
            summarise(mechanic).departures > gates.departures)
            return Gate::Departures;
        return mechanic;
    }

    [[nodiscard]] Judged<CompiledMechanic> build(const Mechanic& mechanic) const override {
        CompiledMechanic compiled{{load_text(mechanic.description), origin_}, original_.style};
        if (!compiled.subject.game) return Gate::Compiles;
        const vgdl::Description now = vgdl::parse({"", mechanic.description});
        for (std::size_t position = 0; position < now.interactions.size(); ++position) {
            const vgdl::Interaction& rule = now.interactions[position];
            const auto id = make_id<RuleId>(position);
            if (is_own(rule)) {
                compiled.subject.old_rules.push_back(id);
                continue;
            }
            compiled.subject.mechanics.push_back({id});
            std::ranges::copy_if(kinds_, std::back_inserter(compiled.kinds), [&](ObjectId kind) {
                const std::string& name = name_of_kind(kind);
                return role_of(kind) == Role::Piece &&
                       (name == rule.first.text || name == rule.seconds.front().text);
            });
        }
        return compiled;
    }

    [[nodiscard]] MechanicSummary summarise(const Mechanic& mechanic) const override {
        const vgdl::Description now = vgdl::parse({"", mechanic.description});
        const std::vector<vgdl::Interaction> made = new_interactions(now);
        const std::size_t dropped =
            own_.interactions.size() + made.size() - now.interactions.size();
        MechanicSummary summary{
            .words = 6 * static_cast<double>(made.size()),
            .departures = static_cast<double>(
                dropped +
                (original_.purpose == Purpose::Twist && !made.empty() ? made.size() - 1 : 0))};
        for (const vgdl::Interaction& rule : made) {
            summary.niche += (summary.niche.empty() ? "" : " ") + rule.effect.name.text;
            summary.effects.insert(rule.text);
            summary.behaviour ^= Random(rule.text).next();
        }
        if (now.terminations.size() > own_.terminations.size()) summary.niche += " goal";
        for (const vgdl::Call& call : now.terminations)
            summary.behaviour ^= Random(termination_text(call)).next();
        if (!made.empty())
            summary.niche += fmt::format(", on {} at {}", made.front().first.text,
                                         made.front().seconds.front().text);
        return summary;
    }

    /// A VGDL game takes its title from its file's name, so it gets none here.
    [[nodiscard]] Result publish(const Design& design,
                                 std::span<const Result> /*earlier*/) const override {
        Result result{design};
        const vgdl::Description now = vgdl::parse({"", design.mechanic.description});
        for (const vgdl::Interaction& rule : now.interactions) {
            result.rules.push_back(is_own(rule) ? ExplainedRule{rule.text, sentence_of(rule)}
                                                : ExplainedRule{rule.text, sentence_of(rule),
                                                                Standing::New, "invented"});
        }
        for (std::size_t position = own_.terminations.size(); position < now.terminations.size();
             ++position)
            result.rules.push_back(
                {termination_text(now.terminations[position]), "", Standing::New, "invented"});
        for (const vgdl::Interaction& rule : own_.interactions) {
            if (std::ranges::count(now.interactions, rule.text, &vgdl::Interaction::text) == 0)
                result.rules.push_back({rule.text, sentence_of(rule), Standing::Dropped});
        }
        std::vector<Layout> layouts;
        for (const DesignLevel& level : design.levels) layouts.push_back(level.layout);
        if (const auto game = load_text(design.mechanic.description))
            result.game = game->with_levels(layouts);
        return result;
    }

private:
    [[nodiscard]] Role role_of(ObjectId kind) const {
        return original_.style->anatomy()[kind].role;
    }
    [[nodiscard]] const std::string& name_of_kind(ObjectId kind) const {
        const std::string& lower = original_.game.info().objects[index(kind)].name;
        const auto declared = std::ranges::find(
            own_.sprites, lower, [](const auto& one) { return lower_case(one.name.text); });
        return declared != own_.sprites.end() ? declared->name.text : lower;
    }
    [[nodiscard]] ObjectId any_kind(Random& random) const {
        return *std::next(kinds_.begin(), static_cast<std::ptrdiff_t>(random.below(kinds_.size())));
    }

    [[nodiscard]] bool is_own(const vgdl::Interaction& rule) const {
        return std::ranges::count(own_.interactions, rule.text, &vgdl::Interaction::text) > 0;
    }
    [[nodiscard]] bool is_locked(const vgdl::Interaction& rule) const {
        return std::ranges::any_of(original_.options.locked, [&](RuleId id) {
            return index(id) < own_.interactions.size() &&
                   own_.interactions[index(id)].text == rule.text;
        });
    }
    [[nodiscard]] std::vector<vgdl::Interaction> new_interactions(vgdl::Description now) const {
        std::erase_if(now.interactions,
                      [&](const vgdl::Interaction& rule) { return is_own(rule); });
        return now.interactions;
    }

    /// A random interaction. Only pieces may be made or removed, and only pieces and the player may
    /// be moved.
    [[nodiscard]] Judged<std::string> invent(Random& random) const {
        using enum VgdlEffect::Does;
        const VgdlEffect& effect = random.pick(vgdl_effects);
        const ObjectId first = any_kind(random);
        const ObjectId second = any_kind(random);
        const ObjectId made = any_kind(random);
        const bool makes = effect.does == Makes || effect.does == Replaces;
        const bool is_fair = (effect.does == Makes || role_of(first) == Role::Piece ||
                              (effect.does == Moves && role_of(first) == Role::Player)) &&
                             (effect.does != EndsBoth || role_of(second) == Role::Piece) &&
                             (!makes || role_of(made) == Role::Piece);
        if (!is_fair) return Gate::Cheat;
        return fmt::format("{} {} > {}{}", name_of_kind(first), name_of_kind(second), effect.name,
                           makes ? " stype=" + name_of_kind(made) : "");
    }

    [[nodiscard]] static std::string sentence_of(const vgdl::Interaction& rule) {
        const auto* const effect =
            std::ranges::find(vgdl_effects, rule.effect.name.text, &VgdlEffect::name);
        if (effect == std::end(vgdl_effects) || rule.seconds.size() != 1) return "";
        const std::string made =
            rule.effect.parameters.empty() ? "" : rule.effect.parameters.front().value.text;
        return fmt::format(
            "When the {} meets {}, it {}.", lower_case(plain_name(rule.first.text)),
            with_article(lower_case(plain_name(rule.seconds.front().text))),
            fmt::format(fmt::runtime(effect->outcome), with_article(lower_case(plain_name(made)))));
    }

    /// Loads the description with the author's first level. Null if it has an error.
    [[nodiscard]] std::shared_ptr<const GridGame> load_text(const std::string& text) const {
        const Loaded loaded = load({original_.game.info().title + ".txt", text},
                                   {.format = Format::Vgdl, .levels = {{"a level", first_level_}}});
        return loaded.game ? std::shared_ptr<const GridGame>(loaded.game, loaded.game->grid())
                           : nullptr;
    }

    Original original_;
    std::string text_;
    std::string first_level_ = original_.game.files("game").at(1).text;
    vgdl::Description own_;
    std::shared_ptr<const GridGame> origin_;
    /// The kinds of sprite that the levels hold.
    std::set<ObjectId> kinds_;
};

}  // namespace

std::unique_ptr<RuleSpace> vgdl_rule_space(const Original& original) {
    std::string text = original.game.files("game").front().text;
    if (!vgdl::has_vgdl_heading({"", text})) return nullptr;
    return std::make_unique<VgdlSpace>(original, std::move(text));
}

}  // namespace rulewright::evolve
