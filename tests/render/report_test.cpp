#include "render/report.hpp"

#include <unistd.h>

#include <cmath>

#include "tests/render/sample_game.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

/// Presses keys on the page, and replaces it with a line for each thing that it then saw.
constexpr const char* browser_driver = R"(<script>
const seen = [];
const text = (selector) => document.querySelector(selector).textContent;
const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const row = () => [0, 1, 2, 3, 4].map((x) => {
  const pixel = document.querySelector(".stage canvas").getContext("2d").getImageData(5 * x, 0, 1, 1).data;
  return "BOP"[pixel.slice(0, 3).indexOf(255)] ?? ".";
}).join("");
seen.push(`title ${document.title} = ${text("h1")}`, `before ${text(".message")}`);
press("End");
seen.push(`hidden ${row()} ${text(".viewer button")} ${document.querySelectorAll(".tape, .position").length}`);
press("s");
for (const key of ["ArrowLeft", "ArrowRight", "End", "ArrowLeft", "Home", "End"]) {
  press(key);
  seen.push(`${key} ${row()} ${text(".position")}`);
}
seen.push(`after ${text(".message")}`, `rule ${text(".rules")}`, `plot ${text(".legend")}`);
Object.defineProperty(navigator, "clipboard", { value: { writeText: (copied) => seen.push(`copied ${copied}`) } });
document.querySelector(".copy").click();
press("n");
seen.push(`next ${text("article h3")} ${text(".heat")}`, `injected ${document.querySelectorAll("img").length}`);
document.body.textContent = "\n" + seen.map((line) => line.replaceAll("<", "{").replaceAll(">", "}")).join("\n") + "\n";
</script>)";

std::string open_in_chromium(const std::string& page) {
    const Workspace workspace;
    workspace.write("page.html", page);
    const Ran ran = workspace.run(
        std::string("timeout 120 chromium --headless --disable-gpu --disable-quic --no-first-run "
                    "--disable-background-networking --disable-component-update --disable-sync "
                    "--no-proxy-server --host-resolver-rules='MAP * ~NOTFOUND' "
                    "--user-data-dir=profile --dump-dom \"file://$PWD/page.html\"") +
        (geteuid() == 0 ? " --no-sandbox" : ""));
    INFO(ran.err);
    REQUIRE(ran.exit == 0);
    return ran.out;
}

}  // namespace

TEST_CASE("a browser steps through a report, whose text stays text") {
    const std::string hostile = R"(</script><!--<script><img src=x> "a" 'b' {{data}})";
    const std::string shown = R"({/script}{!--{script}{img src=x} "a" 'b' {{data}})";
    const auto game = rolling_game("message " + hostile + "\n\nP.B.O\n\nPB..O", "title " + hostile);
    const std::string page = report_html({
        .title = game->info().title,
        .entries = {{.game = game,
                     .rules = {{hostile, "Balls roll."}},
                     .source = hostile,
                     .levels = {{.level = LevelId{0}, .plays = {{.moves = parse_moves("RR")}}},
                                {.level = LevelId{1}, .heat = HeatMap{"stuck", {0, 3, 0, 0, 0}}}}}},
        .plots = {{.title = "Fitness", .lines = {{"best", {1, std::nan(""), 2.5}}}}},
    });
    CHECK_THAT(page, !Catch::Contains("https:") && !Catch::Contains("<link"));

    const std::string seen = open_in_chromium(page + browser_driver);
    for (const std::string& line : std::vector<std::string>{
             "title " + shown + " = " + shown,
             "before " + shown,
             "hidden P.B.O Show the solution 0",
             "ArrowLeft P.B.O Move 0 of 2",
             "ArrowRight .PB.O Move 1 of 2: right",
             "End .P..B Move 2 of 2: rightwon",
             "ArrowLeft .PB.O Move 1 of 2: right",
             "Home P.B.O Move 0 of 2",
             "after In! {/script}{b}\"it's\" home{/b}",
             "rule Balls roll." + shown,
             "plot generation 2best2.5",
             "copied " + shown,
             "next Level 2 stuckup to 3",
             "injected 0",
         }) {
        CHECK_THAT(seen, Catch::Contains('\n' + line + '\n'));
    }
}

}  // namespace rulewright::testing
