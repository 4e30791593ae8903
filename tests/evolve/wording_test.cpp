#include "evolve/script/wording.hpp"

#include <algorithm>
#include <map>

#include "evolve/levels/boards.hpp"
#include "evolve/script/changes.hpp"
#include "evolve/script/context.hpp"
#include "evolve/script/rule_edits.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

TEST_CASE("rules are sorted into kinds and put into words") {
    const auto [text, trait, sentence] = GENERATE(table<std::string, std::string, std::string>({
        {"[ > Player | Crate ] -> [ > Player | > Crate ]", "push",
         "When the player moves into a crate, the crate is pushed forwards."},
        {"[ < Player | Crate ] -> [ < Player | < Crate ]", "pull",
         "When the player moves with a crate just behind, the crate is pulled along."},
        {"[ action Player | ... | Crate ] -> [ Crate | ... | Player ]", "swap",
         "When the player acts in the same row or column as a crate, the player trades places "
         "with the crate."},
        {"late [ Player Target ] -> [ Crate Target ]", "morph",
         "At the end of each turn, if the player is on a target, the player turns into a crate."},
        {"up [ > Player | no Wall ] -> [ Player | Crate ]", "spawn",
         "When the player moves up into a cell without a wall, the player stays put and a crate "
         "appears in that cell."},
        {"[ action Player | Crate ] -> [ action Player | > Crate ]", "push",
         "When the player acts next to a crate, the crate is pushed away."},
        {"[ action Player | Crate ] -> [ Player | > Crate ]", "push",
         "When the player acts next to a crate, the action is used up and the crate is pushed "
         "away."},
    }));
    const CratesContext context(Purpose::NewGame);
    const auto rule = std::get<syntax::Rule>(mechanic_of(text).rules.at(0));
    CHECK(traits_of(rule, context.words()).contains(trait));
    CHECK(sentence_for(rule, context.words()) == sentence);
}

TEST_CASE("a sentence says once where each thing is, and then calls it by its name") {
    const auto [text, sentence] = GENERATE(table<std::string, std::string>({
        {"[ > Player | Crate | ... | no Obstacle ] -> [ Player | | ... | Crate ]",
         "When the player moves into a crate with a free cell somewhere beyond it, the player "
         "stays put and the crate lands in the nearest such cell."},
        {"[ < Player | ... | ... | Crate ] -> [ < Player | ... | ... | < Crate ]",
         "When the player moves away from a crate in the same row or column, the crate is pulled "
         "along."},
        {"[ action Player | Crate ] [ Target ] -> [ action Player | Crate ] [ < Target ]",
         "When the player acts next to a crate, every target on the board moves in the direction "
         "from the crate to the player."},
        {"[ > Player | Crate ] [ Target ] -> [ > Player | > Crate ] [ > Target ]",
         "When the player moves into a crate, the crate is pushed forwards and every target on "
         "the board moves the same way."},
        {"[ > Player ] [ Target ] -> [ Player ] [ < Target ]",
         "When the player moves and there is a target somewhere on the board, the player stays "
         "put and the target moves the opposite way."},
        {"[ > Crate | Crate | no Obstacle ] -> [ Crate | | Crate ]",
         "When a crate moves into a second crate with a free cell just beyond it, the first crate "
         "stays put and the second crate lands in that cell."},
        {"[ > Player | * ] -> [ > Player | v * ]",
         "When the player moves into a crate, the crate moves to the player's right."},
        {"vertical [ IceBlock no Target ] -> [ right IceBlock ]",
         "At the start of each turn, if an IceBlock has no target on it, the IceBlock moves "
         "right."},
        {"[ Wall | > Player | Crate | no Obstacle ] -> [ Wall | > Player | | ^ Crate ] again",
         "When the player moves into a crate with a free cell just beyond it and a wall just "
         "behind the player, the crate lands in that cell and then moves to the player's left, "
         "and the rules run again."},
        {"down [ Crate ] -> [ > Crate ] again",
         "At the start of each turn, every crate moves down and the rules run again."},
    }));
    const CratesContext context(Purpose::NewGame);
    CHECK(sentence_for(rules_of(mechanic_of(text)).at(0), context.words()) == sentence);
}

TEST_CASE("a sentence tells what a rule wipes out by putting something in its layer") {
    const CratesContext context(Purpose::NewGame, crates_and_coins());
    const auto sentence = [&](const std::string& rule) {
        return sentence_for(rules_of(mechanic_of(rule)).at(0), context.words());
    };
    CHECK_THAT(sentence("[ > Player | Target | ] -> [ > Player | | Target ]"),
               Catch::EndsWith("(in place of any coin)."));
    CHECK_THAT(sentence("[ > Player | Target | no Coin ] -> [ > Player | | Target ]"),
               !Catch::Contains("in place of"));
    CHECK_THAT(sentence("[ > Player | Coin ] -> [ > Player | Target ]"),
               !Catch::Contains("in place of"));
}

TEST_CASE("rules that differ in one thing read differently") {
    const CratesContext context(Purpose::NewGame);
    const std::vector<syntax::Rule> rules = rules_of(mechanic_of(R"(
        [ action Player | Crate ] -> [ Player | > Crate ]
        [ action Player | Crate ] -> [ action Player | > Crate ]
        [ action Player | Crate ] -> [ action Crate | Player ]
        [ action Player | Crate ] -> [ Crate | Player ]
        [ action Player ] -> [ Player ] again
        [ action Player ] -> again
        [ Crate ] -> [ > Crate ]
        horizontal [ Crate ] -> [ > Crate ]
        up left [ Crate ] -> [ > Crate ]
        random [ Crate ] -> [ > Crate ]
        rigid [ Crate ] -> [ > Crate ]
        + [ Crate ] -> [ > Crate ]
        [ Crate | ] -> [ > Crate | ]
        [ Crate ] -> [ Crate ]
        [ Crate ] -> [ stationary Crate ]
        [ Crate ] -> [ randomdir Crate ]
        [ moving Crate ] -> [ ]
        [ orthogonal Crate ] -> [ ]
        [ parallel Crate ] -> [ ]
        [ > Player | Crate | ] -> [ > Player | | ]
        [ > Player | Crate | ] -> [ > Player | Crate | no Crate ]
        [ > Player | ... | Crate | Wall ] -> [ > Player | ... | | Wall ]
        [ > Player | ... | Crate | | Wall ] -> [ > Player | ... | | | Wall ]
        [ > Player | | ... | Crate | Wall ] -> [ > Player | | ... | | Wall ]
        [ > Player ] [ Crate | Wall ] -> [ > Player ] [ | Wall ]
        [ > Player ] [ Crate | | Wall ] -> [ > Player ] [ | | Wall ]
        [ Player Target ] -> message Hot
        [ Player Target ] -> message Cold)"));
    REQUIRE(rules.size() == 28);
    std::set<std::string> sentences;
    for (const syntax::Rule& rule : rules) {
        const std::string sentence = sentence_for(rule, context.words());
        INFO(sentence);
        CHECK(sentences.insert(sentence).second);
    }
}

/// A rule of one bracket in each of its directions: the same for all ways of writing it.
std::set<std::string> spelt_out(const syntax::Rule& rule) {
    using enum syntax::Modifier;
    std::set<std::string> forms;
    for (const Direction way : all_directions) {
        const auto as_modifier = [](Direction one) {
            return make_id<syntax::Modifier>(index(Up) + index(one));
        };
        const auto allows = [&](syntax::Modifier one) {
            return one == as_modifier(way) || one == (is_horizontal(way) ? Horizontal : Vertical);
        };
        if (!rule.directions.empty() && std::ranges::none_of(rule.directions, allows)) continue;
        syntax::Rule form = rule;
        const std::map<syntax::Modifier, Direction> relative{{Forward, way},
                                                             {Backward, opposite(way)},
                                                             {TurnRight, rotated(way)},
                                                             {TurnLeft, opposite(rotated(way))}};
        for_each_term(form, [&](syntax::Term& term) {
            if (relative.contains(term.modifier))
                term.modifier = as_modifier(relative.at(term.modifier));
        });
        // A thing is gone whether or not the right-hand side says `no`.
        for (const Mention& was : mentions_in(form.left)) {
            std::erase(form.right.front()[static_cast<std::size_t>(was.cell)].terms,
                       syntax::Term{No, was.term.name});
        }
        syntax::Bracket& left = form.left.front();
        syntax::Bracket& right = form.right.front();
        if (way == Direction::Up || way == Direction::Left) {
            std::ranges::reverse(left);
            std::ranges::reverse(right);
        }
        // It makes no difference where among empty cells an ellipsis stands.
        for (std::size_t cell = 0; cell + 1 < left.size(); ++cell) {
            if (!left[cell].ellipsis || !left[cell + 1].terms.empty() ||
                !right[cell + 1].terms.empty())
                continue;
            std::swap(left[cell], left[cell + 1]);
            std::swap(right[cell], right[cell + 1]);
        }
        for (syntax::Bracket* cells : {&left, &right}) {
            const auto both_gaps = [](auto& a, auto& b) { return a.ellipsis && b.ellipsis; };
            cells->erase(std::unique(cells->begin(), cells->end(), both_gaps), cells->end());
            for (syntax::Cell& cell : *cells) {
                std::ranges::sort(cell.terms, {}, [](const syntax::Term& term) {
                    return std::pair(term.name.text, term.modifier);
                });
            }
        }
        form.directions = {is_horizontal(way) && form.left.front().size() > 1 ? Right : Down};
        forms.insert(puzzlescript::print(form));
    }
    return forms;
}

TEST_CASE("evolved rules read the same only if they are the same") {
    const CratesContext context(Purpose::NewGame);
    std::map<std::string, syntax::Rule> by_sentence;
    Random random(1);
    syntax::Rule rule;
    for (int made = 0; made < 40'000; ++made) {
        rule = made % 5 == 0 ? invent_rule(context.words(), random)
                             : mutate_rule(rule, context.words(), random);
        if (!is_sensible(rule, context.words())) continue;
        const std::string sentence = sentence_for(rule, context.words());
        const syntax::Rule& first = by_sentence.try_emplace(sentence, rule).first->second;
        if (first == rule || spelt_out(first) == spelt_out(rule)) continue;
        if (!context.compile({{first}}) || !context.compile({{rule}})) continue;
        FAIL_CHECK(puzzlescript::print(first)
                   << " and " << puzzlescript::print(rule) << ": " << sentence);
    }
    CHECK(by_sentence.size() > 5'000);
}

}  // namespace
}  // namespace rulewright::evolve
