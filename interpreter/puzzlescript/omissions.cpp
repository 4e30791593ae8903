#include "interpreter/puzzlescript/omissions.hpp"

#include <algorithm>

#include "grammar/puzzlescript/headings.hpp"
#include "grammar/puzzlescript/reporter.hpp"
#include "interpreter/puzzlescript/plain/engine.hpp"
#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::puzzlescript {
namespace {

template <class Test>
bool any_rule(const Program& program, Test test) {
    bool found = false;
    for_each_rule(program,
                  [&](const Group& /*group*/, const Rule& rule) { found = found || test(rule); });
    return found;
}

bool has_player(const Program& program, const std::vector<ObjectId>& objects) {
    return std::ranges::find_first_of(objects, program.player.objects) != objects.end();
}

/// Whether the rule can create a player where there was none. Most rules that place a player only
/// move one that they have matched.
bool makes_first_player(const Program& program, const Rule& rule) {
    const auto only_players = [&](const std::vector<ObjectId>& choice) {
        return std::ranges::includes(program.player.objects, choice);
    };
    bool makes = false;
    bool needs = false;
    for_each_cell(rule.patterns, [&](const CellRule& cell) {
        makes |= has_player(program, cell.edit.add) || has_player(program, cell.edit.random_object);
        needs |= has_player(program, cell.test.present) ||
                 std::ranges::any_of(cell.test.any_of, only_players);
    });
    return makes && !needs;
}

/// The positions in `levels` of those that have no player.
std::vector<std::size_t> find_playerless(const Program& program,
                                         const std::vector<Layout>& levels) {
    std::u32string players;
    for (const GlyphInfo& entry : program.legend) {
        if (has_player(program, entry.objects)) players += entry.glyph;
    }
    std::ranges::sort(players);
    const auto is_player = [&](Glyph glyph) { return std::ranges::binary_search(players, glyph); };
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (std::ranges::none_of(levels[i].glyphs, is_player)) found.push_back(i);
    }
    return found;
}

/// Authors draw titles and cut scenes as levels with no player, which a few keys dismiss.
bool is_cut_scene(const std::shared_ptr<const Program>& program, const Layout& level,
                  Budget& budget) {
    constexpr int most_turns = 10;
    // A condition such as "all Player on Exit" would hold only because the player is missing, so
    // winning shows nothing.
    for (const Goal& goal : program->win_conditions) {
        if (goal.quantifier == Quantifier::All && has_player(*program, goal.subject.objects))
            return false;
    }
    try {
        budget.spend(level.size.area() * program->layers.size());
        PlainEngine engine(program, level, "0");
        engine.start(budget);
        for (int turn = 0; turn < most_turns && !engine.won(); ++turn)
            engine.play(Move::Wait, budget);
        return engine.won();
    } catch (const LimitReached&) {
        return false;
    }
}

bool has_action(const std::vector<syntax::Bracket>& side) {
    for (const syntax::Bracket& bracket : side) {
        for (const syntax::Cell& cell : bracket) {
            if (std::ranges::count(cell.terms, syntax::Modifier::Action, &syntax::Term::modifier) >
                0)
                return true;
        }
    }
    return false;
}

}  // namespace

void warn_if_action_is_off(const Program& program, const syntax::Tree& tree,
                           Diagnostics& diagnostics) {
    if (!program.switches.no_action) return;
    const syntax::Rule* first = nullptr;
    for (const syntax::Statement& statement : tree.rules) {
        const auto* rule = std::get_if<syntax::Rule>(&statement);
        if (rule == nullptr) continue;
        // Rules can also use `action` as a signal among themselves, which needs no key.
        if (!has_action(rule->left) && has_action(rule->right)) return;
        if (first == nullptr && has_action(rule->left)) first = rule;
    }
    if (first == nullptr) return;
    Reporter(diagnostics)
        .warning(first->at,
                 "this rule never fires: it needs an action, and \"noaction\" turns that key off");
}

void warn_if_no_way_to_win(const Program& program, std::string_view text,
                           Diagnostics& diagnostics) {
    const auto wins = [](const Rule& rule) { return rule.commands.win; };
    if (!program.win_conditions.empty() || any_rule(program, wins)) return;
    Reporter(diagnostics)
        .warning(find_headings(text)[Section::WinConditions],
                 "no level can be won: there is no win condition, such as \"all Target on Crate\", "
                 "and no rule has the command \"win\"");
}

void warn_of_levels_without_player(const Program& program,
                                   const std::vector<syntax::Screen>& screens,
                                   const std::vector<Layout>& levels, Diagnostics& diagnostics) {
    const std::vector<std::size_t> playerless = find_playerless(program, levels);
    const auto spawns = [&](const Rule& rule) { return makes_first_player(program, rule); };
    if (playerless.empty() || has_player(program, {program.background}) ||
        any_rule(program, spawns))
        return;
    std::vector<Position> starts;
    for (const syntax::Screen& screen : screens) {
        if (const auto* level = std::get_if<syntax::Level>(&screen))
            starts.push_back(level->rows.front().at);
    }
    constexpr std::uint64_t work_for_all_levels = 5'000'000;
    Budget budget({.work = work_for_all_levels});
    const auto shared = std::make_shared<const Program>(program);
    Reporter reporter(diagnostics);
    for (const std::size_t i : playerless) {
        if (is_cut_scene(shared, levels[i], budget)) continue;
        reporter.warning(
            starts.at(i),
            "level {} has no Player and no rule can make one, so the keys move nothing", i + 1);
    }
}

}  // namespace rulewright::puzzlescript
