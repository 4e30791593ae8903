#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/manual/pages.hpp"

namespace rulewright::cli {
namespace {

/// Where it offers nothing, `-o default` offers files.
constexpr std::string_view bash_script = R"(_rulewright() {{
    local typed=${{COMP_WORDS[COMP_CWORD]}} command='' word commands flags
    for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}" ''; do
        case $command in
{}        esac
        [[ -n $word && " $commands " == *" $word "* ]] || break
        command+=${{command:+ }}$word
    done
    [[ $typed == -* ]] && commands=$flags
    COMPREPLY=($(compgen -W "$commands" -- "$typed"))
}}
complete -o default -F _rulewright rulewright)";

constexpr std::string_view zsh_script = R"(#compdef rulewright
local command='' word commands flags
for word in "${{(@)words[2,CURRENT-1]}}" ''; do
        case $command in
{}        esac
    [[ -n $word && " $commands " == *" $word "* ]] || break
    command+=${{command:+ }}$word
done
[[ $PREFIX == -* ]] && commands=$flags
if [[ -n $commands ]]; then compadd -- ${{=commands}}; else _files; fi)";

/// The branches of a `case` that both shells can read.
std::string completion_cases(const Outline& outline) {
    std::string cases;
    for (const CommandOutline& command : outline.commands) {
        std::string flags = "--help";
        for (const FlagOutline& flag : command.flags) flags += ' ' + flag.name;
        cases += fmt::format("            '{}') commands='{}' flags='{}' ;;\n", command.path,
                             fmt::join(command.subcommands, " "), flags);
    }
    return cases;
}

}  // namespace

std::string bash_completion(const Outline& outline) {
    return fmt::format(bash_script, completion_cases(outline));
}

std::string zsh_completion(const Outline& outline) {
    return fmt::format(zsh_script, completion_cases(outline));
}

}  // namespace rulewright::cli
