#include "grammar/puzzlescript/parser.hpp"

#include "grammar/puzzlescript/exported_page.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "interpreter/random.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::puzzlescript {
namespace {

using syntax::Modifier;

/// Makes trees that text can express, whether or not they would compile.
class TreeMaker {
public:
    explicit TreeMaker(std::uint64_t seed) : random_(seed) {}

    syntax::Tree tree() {
        return {
            .prelude = several(0, 2, [&] { return syntax::Setting{{"title"}, text("a :) b")}; }),
            .objects = several(0, 3, [&] { return object(); }),
            .legend = several(0, 3, [&] { return entry(); }),
            .sounds = several(0, 2, [&] { return syntax::Sound{names(1, 3)}; }),
            .layers = several(0, 3, [&] { return syntax::Layer{names(1, 3)}; }),
            .rules = several(0, 5, [&] { return statement(); }),
            .win_conditions = several(0, 2, [&] { return condition(); }),
            .screens = several(0, 4, [&] { return screen(); }),
        };
    }

private:
    template <class Make>
    std::vector<std::invoke_result_t<Make>> several(int least, int most, Make make) {
        std::vector<std::invoke_result_t<Make>> items;
        for (int n = random_.between(least, most); n > 0; --n) items.push_back(make());
        return items;
    }

    syntax::Word one_of(const std::vector<std::string>& words) { return {random_.pick(words)}; }
    syntax::Word name() { return one_of({"Crate", "a", "wall_2", "Ящик", "箱", "7"}); }
    syntax::Word glyph() { return one_of({"#", ".", "+", "P", "É", "📦", "-"}); }
    std::string text(const char* some) { return random_.chance(0.2) ? "" : some; }
    std::vector<syntax::Word> names(int least, int most) {
        return several(least, most, [&] { return name(); });
    }

    syntax::Object object() {
        syntax::Object object{name(), several(0, 2, [&] { return glyph(); }),
                              several(1, 3, [&] { return one_of({"Red", "#fA0", "#12ab34"}); })};
        if (random_.chance(0.5)) object.sprite = {"00000", ".1.1.", "22", "0.0.0", "....."};
        return object;
    }

    syntax::LegendEntry entry() {
        const auto kind = make_kind<syntax::LegendKind>(3);
        return {glyph(), kind, kind == syntax::LegendKind::Synonym ? names(1, 1) : names(2, 4)};
    }

    template <class Kind>
    Kind make_kind(std::size_t count) {
        return static_cast<Kind>(random_.below(count));
    }

    syntax::Bracket bracket() {
        return several(1, 3, [&] {
            const auto term = [&] {
                return syntax::Term{make_kind<Modifier>(modifier_names.size()),
                                    random_.chance(0.3) ? glyph() : name()};
            };
            return syntax::Cell{several(0, 2, term), random_.chance(0.2)};
        });
    }

    syntax::Statement statement() {
        if (random_.chance(0.2)) return syntax::LoopMark{random_.chance(0.5)};
        syntax::Rule rule{random_.chance(0.3), random_.chance(0.3), random_.chance(0.3),
                          random_.chance(0.3)};
        rule.directions = several(0, 2, [&] { return Modifier{random_.between(7, 13)}; });
        rule.left = several(1, 2, [&] { return bracket(); });
        rule.right = several(0, 2, [&] { return bracket(); });
        rule.commands =
            several(0, 2, [&] { return syntax::Command{make_kind<syntax::CommandKind>(5)}; });
        if (random_.chance(0.2)) rule.commands.push_back({syntax::CommandKind::Sound, "sfx10"});
        if (random_.chance(0.2)) {
            rule.commands.push_back({syntax::CommandKind::Message, text("(So) [a|b] -> Win (")});
        }
        return rule;
    }

    syntax::WinCondition condition() {
        return {make_kind<syntax::Quantifier>(3), name(),
                random_.chance(0.5) ? std::optional(name()) : std::nullopt};
    }

    syntax::Screen screen() {
        if (random_.chance(0.3)) return syntax::Message{{text("Well (done")}};
        return syntax::Level{
            several(1, 3, [&] { return one_of({"#.P", "=#=", "📦é.", "rules"}); })};
    }

    Random random_;
};

syntax::Tree parse_cleanly(const std::string& text) {
    Diagnostics diagnostics;
    syntax::Tree tree = parse(text, diagnostics);
    CHECK_FALSE(has_errors(diagnostics));
    return tree;
}

}  // namespace

TEST_CASE("printing a tree and parsing the text gives the same tree") {
    for (std::uint64_t seed = 0; seed < 2000; ++seed) {
        const syntax::Tree tree = TreeMaker(seed).tree();
        const std::string text = print(tree);
        INFO(text);
        REQUIRE(parse_cleanly(text) == tree);
    }
}

TEST_CASE("a rule reads the same however it is spaced") {
    const auto [written, meant] = GENERATE(table<std::string, std::string>({
        {"+LATE Right[A|...|no B]->[|...|A]AGAIN",
         "+ late right [ A | ... | no B ] -> [ | ... | A ] again"},
        {"[ >\u00a0A\t] -> [ V A ] (a (nested) note) (another)", "[ > A ] -> [ v A ]"},
        {"[ A ] -> SFX1 Message Mind (the) Gap ", "[ A ] -> sfx1 message Mind (the) Gap"},
        {"[ A ] -> win [ B ]", "[ A ] -> [ B ] win"},
        {"[ A ] | [ B ] up -> [ A ] [ B ]", "[ A ] [ B ] -> [ A ] [ B ]"},
        {"(over\ntwo lines)\nStartLoop", "startloop"},
    }));
    Diagnostics diagnostics;
    const std::vector<syntax::Statement> rules = parse_rules(written, diagnostics);
    CHECK_FALSE(has_errors(diagnostics));
    REQUIRE(rules.size() == 1);
    CHECK(print(rules[0]) == meant);
}

TEST_CASE("levels end at blank lines and messages, and not at comments") {
    const auto [text, screens] = GENERATE(table<std::string, std::size_t>({
        {"ab\n\nab", 2},
        {"ab\n(note)\nab", 1},
        {"ab\n(long\n\nnote)\nab", 1},
        {"ab\n(note) \nab", 2},  // as in official PuzzleScript
        {"ab\n== ==\n(note) ab (note)", 1},
        {"ab\nmessageHi\nab", 3},
    }));
    Diagnostics diagnostics;
    CHECK(parse_screens(text, diagnostics).size() == screens);
    CHECK(diagnostics.empty());
}

TEST_CASE("objects need no blank line between them, and colours no space") {
    const syntax::Tree tree = parse_cleanly("objects\nA\nredBlue#fff\nB b\nred\n0 0 0 0 0\n");
    REQUIRE(tree.objects.size() == 2);
    CHECK(tree.objects[0].colours == std::vector<syntax::Word>{{"red"}, {"Blue"}, {"#fff"}});
    CHECK(tree.objects[1].sprite == std::vector<std::string>{"00000"});
}

TEST_CASE("columns count characters, not bytes") {
    Diagnostics diagnostics;
    const syntax::Tree tree = parse("objects\nlegend\n(é) 📦 = Ящик and 箱", diagnostics);
    CHECK(Position(tree.legend.at(0).members.at(1).at) == Position{3, 18});
}

TEST_CASE("a game is found in an exported page, and only there") {
    CHECK(game_in_page(R"(<html><script>var sourceCode = "a\n\"\u00e9\ud83d\udce6\\";)") ==
          "a\n\"é📦\\");
    CHECK_FALSE(game_in_page(R"(title sourceCode="a")"));
    CHECK_FALSE(game_in_page(R"(<script>sourceCode="cut sho)"));
}

}  // namespace rulewright::puzzlescript
