#include <fmt/format.h>

#include "api/game.hpp"
#include "cli/manual/pages.hpp"

namespace rulewright::cli {
namespace {

constexpr std::string_view manual_opening = R"(.SH SYNOPSIS
.B rulewright
.I COMMAND
.RI [ GAME ]
.RI [ FLAGS ]
.br
.B rulewright
.RI [ COMMAND ]
.B \-\-help
.br
.B rulewright \-\-version
.SH DESCRIPTION
A game is a text file: {}.
Its format is told from its content.
Levels count from 1.
.PP
Moves are letters in either case:
U, D, L and R, A for action, W to wait, Z to undo and S to start over.
.PP
Results go to standard output; progress and diagnostics go to standard error.
.SH COMMANDS
)";

constexpr std::string_view manual_ending = R"(.SH EXIT STATUS
.TP
.B 0
Done: solved, holds, written.
.TP
.B 1
A proved no: unsolvable, a property violated, a solution that does not replay.
.TP
.B 2
Bad input or usage.
.TP
.B 3
Undecided: a limit was reached first.
.TP
.B 130
Interrupted, with finished work kept.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off.
.TP
.B COLORTERM
If it is truecolor, games are drawn in their exact colours.
.SH FILES
Under the prefix of the installation, such as /usr:
.TP
.I share/rulewright/games
The games that the examples name.
.TP
.I share/doc/rulewright
The full manual.)";

/// `\&` keeps a line that starts with a dot or a quote from being read as a request.
std::string roff(std::string_view text) {
    std::string escaped = "\\&";
    for (const char letter : text) {
        switch (letter) {
            case '\\': escaped += "\\e"; break;
            case '-': escaped += "\\-"; break;
            case '\'': escaped += "\\(aq"; break;
            case '`': escaped += "\\(ga"; break;
            default: escaped += letter;
        }
    }
    return escaped;
}

std::string manual_section(const CommandOutline& command) {
    std::string usage = "rulewright " + command.path;
    for (const FlagOutline& argument : command.arguments) {
        usage += fmt::format(" {}{}", argument.name, argument.repeats ? "..." : "");
    }
    std::string text = fmt::format(".SS {}\n{}.\n", roff(usage), roff(command.summary));
    for (const FlagOutline& argument : command.arguments) {
        text += fmt::format(".TP\n.I {}\n{}\n", roff(argument.name), roff(argument.help));
    }
    for (const FlagOutline& flag : command.flags) {
        text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR{}\n{}{}\n", roff(flag.name),
                            roff(flag.placeholder), flag.repeats ? "..." : "", roff(flag.help),
                            flag.required ? " (required)" : "");
    }
    if (command.examples.empty()) return text;
    text += ".PP\n.EX\n";
    for (const std::string& example : command.examples) text += roff(example) + '\n';
    return text + ".EE\n";
}

}  // namespace

std::string manual_page(const Outline& outline) {
    std::string page = fmt::format(".TH RULEWRIGHT 1 \"\" \"{}\"\n.SH NAME\nrulewright \\- {}\n{}",
                                   outline.version, roff(outline.commands.front().summary),
                                   fmt::format(manual_opening, api::formats_in_words()));
    for (const CommandOutline& command : outline.commands) {
        if (command.subcommands.empty()) page += manual_section(command);
    }
    return page += manual_ending;
}

}  // namespace rulewright::cli
