#include "cli/manual/outline.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "api/text.hpp"

namespace rulewright::cli {
namespace {

void add_outlines(const CLI::App& app, const std::string& path, std::vector<CommandOutline>& all) {
    CommandOutline command{.path = path, .summary = app.get_description()};
    for (const CLI::Option* option : app.get_options()) {
        if (option == app.get_help_ptr()) continue;
        (option->get_positional() ? command.arguments : command.flags)
            .push_back(
                {.name = option->get_name(),
                 .placeholder = option->get_expected_min() > 0 ? option->get_type_name() : "",
                 .help = option->get_description(),
                 .required = option->get_required(),
                 .repeats = option->get_expected_max() > 1});
    }
    const std::string footer = app.get_footer();
    for (const std::string_view line : split_lines(footer)) {
        if (line.starts_with(' ')) command.examples.emplace_back(trim(line));
    }
    const std::vector<const CLI::App*> children = app.get_subcommands(nullptr);
    for (const CLI::App* child : children) command.subcommands.push_back(child->get_name());
    all.push_back(std::move(command));
    for (const CLI::App* child : children) {
        add_outlines(*child, path + (path.empty() ? "" : " ") + child->get_name(), all);
    }
}

}  // namespace

Outline outline_of(const Command& root) {
    Outline outline{.version = root.app().version()};
    add_outlines(root.app(), "", outline.commands);
    return outline;
}

}  // namespace rulewright::cli
