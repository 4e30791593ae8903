#include <csignal>

#include "tests/cli/pseudo_terminal.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

std::string play_test_game(const std::string& levels, const std::string& header = "",
                           const std::string& rules = "") {
    return "title Shove\n" + header +
           "\n\nOBJECTS\n\nBackground\nblack\n\nTarget\ngreen\n\nPlayer\n#0000ff\n\nCrate\nred\n\n"
           "LEGEND\n\n. = Background\no = Target\np = Player\nc = Crate\n\nSOUNDS\n\n"
           "COLLISIONLAYERS\n\nBackground\nTarget\nPlayer, Crate\n\n"
           "RULES\n\n[ > Player | Crate ] -> [ > Player | > Crate ]\n" +
           rules + "\n\nWINCONDITIONS\n\nall Target on Crate\n\nLEVELS\n\n" + levels + "\n";
}

constexpr const char* play_leaves_screen = "\x1b[?1049l";

}  // namespace

TEST_CASE("play goes through a message, a dead end, an undo, a hint and a win") {
    const Workspace workspace;
    workspace.write("game.txt",
                    play_test_game("message Hello\n\np..\n.c.\n.o.\n\npc.o\n\nmessage Bye"));
    PseudoTerminal terminal(workspace, "NO_COLOR=1 rulewright play game.txt");
    const auto press = [&](const std::string& keys, const std::string& text) {
        terminal.type(keys);
        terminal.expect(text);
    };
    terminal.expect("Hello");
    press("\r", "p . .");
    press("h", "Hint: right. You can win in 2 moves.");
    press("s", "p c .");
    press("\x1bOC", ". p c");
    press("h", "This level can no longer be won.");
    press("z", "p c .");
    press("r", "0 moves");
    press("ds", "You won!");
    press("z", ". p .");
    press("h", "Hint: down.");
    press("s", "You won!");
    press("\r", "Level 2 of 2");
    press("p", "Hello");
    press("n", "p c . o");
    press("DD", "You won!");
    press("\r", "Bye");
    press("\r\r", play_leaves_screen);
    terminal.expect("level 1: won by DRZSRD");
    CHECK(terminal.finish() == 0);
    CHECK(terminal.modes_as_at_start());
}

TEST_CASE("play reloads a saved file, keeps the player's place, and outlives a mistake") {
    const Workspace workspace;
    workspace.write("game.txt", play_test_game("p..c.o"));
    PseudoTerminal terminal(workspace, "NO_COLOR=1 rulewright play game.txt");
    terminal.expect("p . . c . o");
    terminal.type("d");
    terminal.expect(". p . c . o");
    workspace.write("game.txt", play_test_game("p..c.o", "", "[ Crote ] -> [ ]"));
    terminal.expect("Not reloaded: game.txt:");
    workspace.write("game.txt", play_test_game("p..c.o", "", "right [ Crate ] -> [ > Crate ]"));
    terminal.expect(". p . . c o");
    terminal.expect("Reloaded.");
    workspace.write("game.txt", play_test_game("p..c.o", "", "[ no Crate no Crate ] -> [ ]"));
    terminal.expect("warning:");
    terminal.type("q");
    CHECK(terminal.finish() == 0);
}

TEST_CASE("play passes over key sequences that it does not know, and quits on Escape alone") {
    const Workspace workspace;
    workspace.write("game.txt", play_test_game("p...........c.o"));
    PseudoTerminal terminal(workspace, "NO_COLOR=1 rulewright play game.txt");
    terminal.expect("p . .");
    // Each would quit, move or restart if any of its bytes were taken for a key.
    int moves = 0;
    for (const std::string sequence :
         {"\x1b[1;99D", "\x1b[113;5u", "\x1b[12;40R", "\x1bOz", "\x1b[[A", "\x1bq", "\x1b\x1b[99~",
          "\x1b]11;rgb:aa/aa/aa\a", "\x1bP>|xterm quit\x1b\\"}) {
        terminal.type(sequence + "\x1b[C");
        terminal.expect(std::to_string(++moves) + " move");
    }
    terminal.type("ddddq");
    terminal.expect("won by " + std::string(13, 'R') + "\r");
    CHECK(terminal.finish() == 0);

    PseudoTerminal again(workspace, "rulewright play game.txt");
    again.expect("quit");
    again.type("\x1b");
    again.expect(play_leaves_screen);
    CHECK(again.finish() == 0);
}

TEST_CASE("a real-time game runs by itself after the first move") {
    const Workspace workspace;
    workspace.write("game.txt", play_test_game("p.c....o", "realtime_interval 0.02",
                                               "right [ Crate ] -> [ > Crate ]"));
    PseudoTerminal terminal(workspace, "rulewright play game.txt");
    terminal.expect("Paused");
    terminal.type("d");
    terminal.expect("You won!");
    terminal.type("q");
    terminal.expect("won by RWWWW");
    CHECK(terminal.finish() == 0);
}

TEST_CASE("a dungeon is played from a menu, which a hint points into") {
    const Workspace workspace;
    PseudoTerminal terminal(workspace, "rulewright play games/dungeons/crypt.xml");
    terminal.expect("> 1 go from Hall to Stairs");
    terminal.type("1");
    terminal.expect("> 1 go from Stairs to Hall");
    terminal.type("h");
    terminal.expect("> 2 go from Stairs to Gallery");
    terminal.type("\r");
    terminal.expect("2 moves");
    terminal.type("q");
    CHECK(terminal.finish() == 0);
}

TEST_CASE("play gives the terminal back when a signal ends it") {
    const int signal = GENERATE(SIGINT, SIGTERM, SIGHUP);
    const Workspace workspace;
    workspace.write("game.txt", play_test_game("pc.o"));
    PseudoTerminal terminal(workspace, "COLORTERM=truecolor rulewright play game.txt");
    terminal.expect("48;2;0;0;255m");
    terminal.expect("quit");
    CHECK_FALSE(terminal.modes_as_at_start());
    terminal.send_signal(signal);
    terminal.expect(play_leaves_screen);
    CHECK(terminal.finish() == 128 + signal);
    CHECK(terminal.modes_as_at_start());
}

TEST_CASE("play and render say why they cannot go on") {
    const Workspace workspace;
    workspace.write("stuck.txt", play_test_game("cp.o"));
    const auto [command, exit, cause] = GENERATE(table<std::string, int, std::string>({
        {"rulewright play stuck.txt", 2, "needs a terminal"},
        {"rulewright render stuck.txt --out a.jpg", 2, ".png or .gif"},
        {"rulewright render stuck.txt --out a.gif", 1, "cannot be won"},
    }));
    const Ran ran = workspace.run(command);
    CHECK(ran.exit == exit);
    CHECK_THAT(ran.err, Catch::Contains(cause));
}

TEST_CASE("render solves a level for a GIF, and draws its start for a PNG") {
    const Workspace workspace;
    workspace.write("game.txt", play_test_game("pc.o"));
    CHECK(workspace.run("rulewright render game.txt --out a.GIF").out ==
          "a.GIF: level 1, 2 moves\n");
    CHECK(workspace.run("rulewright render game.txt --out a.png").out == "a.png: level 1\n");
    CHECK(workspace.read("a.GIF").starts_with("GIF89a"));
    CHECK(workspace.read("a.png").starts_with("\x89PNG"));
}

TEST_CASE("the manual page and the completion know the commands and their flags") {
    const Workspace workspace;
    CHECK_THAT(workspace.run("rulewright manual").out,
               Catch::Contains("rulewright render GAME") && Catch::Contains("\\-\\-scale") &&
                   Catch::Contains("rulewright completion zsh"));
    workspace.write("complete", R"(source <(rulewright completion bash)
        COMP_WORDS=(rulewright "$@") COMP_CWORD=$#; _rulewright; echo "${COMPREPLY[*]}")");
    CHECK(workspace.run("bash complete ren").out == "render\n");
    CHECK(workspace.run("bash complete completion ''").out == "bash zsh\n");
    CHECK(workspace.run("bash complete render game.txt --sc").out == "--scale\n");
    CHECK(workspace.run("bash complete render ''").out == "\n");
}

}  // namespace rulewright::testing
