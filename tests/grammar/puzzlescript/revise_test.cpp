#include "grammar/puzzlescript/revise.hpp"

#include "grammar/puzzlescript/parser.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::puzzlescript {
namespace {

const std::string head =
    "title  Old\nnoaction (for now)\n\nOBJECTS\nBackground\nblack\n\nPlayer\nred\n"
    "LEGEND\n. = Background\nSOUNDS\nCOLLISIONLAYERS\nBackground\nPlayer\nRULES\n";
const std::string tail = "WINCONDITIONS\nLEVELS\n.\n";

std::string with_rules(const std::string& text, const std::string& rules) {
    Diagnostics diagnostics;
    const syntax::Tree original = parse(text, diagnostics);
    syntax::Tree tree = original;
    tree.rules = parse_rules(rules, diagnostics);
    REQUIRE(diagnostics.empty());
    return revise(text, original, tree);
}

TEST_CASE("a revised text changes only the lines that it must") {
    const std::string up = "[ up Player ] -> [ Player ]";
    const std::string down = "[ down Player ] -> [ Player ]";
    const auto [before, rules, after] = GENERATE_COPY(table<std::string, std::string, std::string>({
        {"[up  Player]->[Player] (kept)\n", up + '\n' + down,
         "[up  Player]->[Player] (kept)\n\n" + down + "\n\n"},
        {"  [up Player]->[Player] (why)\n", down, "  " + down + " (why)\n"},
        {"[up Player]->[Player] (why)\n[down Player]->[Player]\n", down,
         " (why)\n[down Player]->[Player]\n"},
        {"[up Player]->[Player] (a long\nstory)\n", up + '\n' + down,
         "[up Player]->[Player] (a long\nstory)\n\n" + down + "\n\n"},
        {"", up, '\n' + up + "\n\n"},
    }));
    CHECK(with_rules(head + before + tail, rules + '\n') == head + after + tail);
}

TEST_CASE("objects, layers and settings are revised in place") {
    Diagnostics diagnostics;
    const syntax::Tree original = parse(head + tail, diagnostics);
    syntax::Tree tree = original;
    tree.prelude = {{{"title"}, "New"}};
    tree.objects.push_back({{"Ice"}, {}, {{"blue"}}});
    tree.layers.insert(tree.layers.begin() + 1, {{{"Ice"}}});
    CHECK(revise(head + tail, original, tree) ==
          "title New\n (for now)\n\nOBJECTS\nBackground\nblack\n\nPlayer\nred\n\nIce\nblue\n\n"
          "LEGEND\n. = Background\nSOUNDS\nCOLLISIONLAYERS\nBackground\nIce\nPlayer\nRULES\n" +
              tail);
}

}  // namespace
}  // namespace rulewright::puzzlescript
