#include "evolve/levels/judge.hpp"
#include "evolve/script/mechanic_edits.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

const std::string push_rule = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";
const std::string pull_rule = "[ < Player | Crate ] -> [ < Player | < Crate ]\n";

/// The name of the gate that stops the board under these rules, which follow plain pushing.
std::string verdict(const std::string& rules, const Layout& layout,
                    LevelRequirements requirements) {
    const CratesContext context(Purpose::NewGame);
    const Judged<CompiledMechanic> built =
        script_rule_space(context.original())->build(mechanic_of(push_rule + rules));
    if (const Gate* gate = std::get_if<Gate>(&built)) return std::string(name_of(*gate));
    const Archive none;
    const Budget clock;
    Job job{none, 0, 0, Random(0), clock};
    if (requirements.states == 0) requirements.states = 50'000;
    requirements.work = 20'000'000;
    Judge judge(std::get<CompiledMechanic>(built).subject, *std::get<CompiledMechanic>(built).style,
                game_weights, job);
    const Judged<DesignLevel> judged = judge.judge(layout, requirements);
    return std::holds_alternative<Gate>(judged) ? std::string(name_of(std::get<Gate>(judged)))
                                                : "passes";
}

TEST_CASE("each gate of the judge stops a level that passes all the others") {
    // The crate in the corner has to be pulled out, and is then pushed home.
    const Layout both = drawn({"#######", "#*..###", "#..p.o#", "#...###", "#######"});
    const LevelRequirements strict{
        .moves = 8, .random = 1, .needs_old_rules = true, .wins_when_rotated = true};
    REQUIRE(verdict(pull_rule, both, strict) == "passes");

    CHECK(verdict("[ > Crate | Crate Wall ] -> [ > Crate | ]", both, strict) == "compiles");
    CHECK(verdict(pull_rule, drawn({"######", "#*#po#", "######"}), strict) == "solvable");
    CHECK(verdict(pull_rule, both, {.states = 5}) == "decided");
    CHECK(verdict(pull_rule, both, {.moves = 30}) == "moves");
    CHECK(verdict(pull_rule, both, {.random = 0.02}) == "random play");
    CHECK(verdict(pull_rule, drawn({"######", "#.*.o#", "#..###", "#p####", "######"}), {}) ==
          "new rules");

    const Layout only_pulling = drawn({"######", "#*o..#", "###p.#", "######"});
    REQUIRE(verdict(pull_rule, only_pulling, {}) == "passes");
    CHECK(verdict(pull_rule, only_pulling, {.needs_old_rules = true}) == "old rules");

    // Only the way that the key is held tells this board from the last.
    CHECK(verdict(pull_rule, drawn({"######", "#*po.#", "######"}), {}) == "one key");

    // With two crates in reach, the one that is swapped is the one that the engine sees first.
    const std::string swap = "[ action Player | Crate ] -> [ Crate | Player ]\n";
    const Layout between = drawn({"#####", "##*##", "#@op#", "#####"});
    REQUIRE(verdict(swap, between, {}) == "passes");
    CHECK(verdict(swap, between, {.wins_when_rotated = true}) == "scan order");

    const std::string gravity = "[ stationary Crate ] -> [ down Crate ]\n";
    const Layout falling = drawn({"#####", "#p*.#", "#.#.#", "###o#", "#####"});
    const Layout in_mid_air = drawn({"######", "#p.#*#", "#*.#.#", "#o.#o#", "######"});
    REQUIRE(verdict(gravity, in_mid_air, {}) != "habits");
    CHECK(verdict(gravity, in_mid_air, {.is_at_rest = true}) == "habits");
    CHECK(verdict(gravity, falling, {.is_at_rest = true}) != "habits");
    const std::string player_falls = "down [ stationary Player ] -> [ down Player ]\n";
    const Layout ledge = drawn({"######", "#p...#", "#.*.o#", "######"});
    REQUIRE(verdict(player_falls, ledge, {}) != "habits");
    CHECK(verdict(player_falls, ledge, {.is_at_rest = true}) == "habits");
}

TEST_CASE("a twist may not touch the goal or the walls, nor go too far") {
    const CratesContext context(Purpose::Twist);
    const auto failed_gate = [&](const std::string& rules) {
        const std::optional<Gate> gate = failed_gate_of(mechanic_of(rules), context);
        return gate ? name_of(*gate) : "none";
    };
    CHECK(failed_gate(push_rule + pull_rule) == "none");
    CHECK(failed_gate(push_rule + "[ Wall ] -> [ Wall Target ]") == "cheat");
    CHECK(failed_gate(push_rule + "[ > Player | Target ] -> [ > Player | > Target ]") == "cheat");
    CHECK(failed_gate(push_rule + "[ > Player | Wall ] -> [ > Player | > Wall ]") == "cheat");
    CHECK(failed_gate(push_rule + "[ action Player Target ] -> [ Player ]") == "cheat");
    CHECK(failed_gate(push_rule + "[ > Player | Wall ] -> [ Crate | Wall ]") == "cheat");
    CHECK(failed_gate(pull_rule) == "departures");
    CHECK(failed_gate(push_rule + pull_rule + "[ > Crate | Crate ] -> [ > Crate | > Crate ]") ==
          "departures");
}

TEST_CASE("a run that finds nothing says what stopped most candidates") {
    Tally tally;
    for (const Gate gate : {Gate::RandomPlay, Gate::Solvable, Gate::RandomPlay, Gate::RandomPlay})
        count_stopped(tally, gate);
    CHECK(explain_failure(tally) ==
          "75% of the 4 candidates were won by random play; raise --gate random");
}

}  // namespace
}  // namespace rulewright::evolve
