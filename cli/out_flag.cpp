#include "cli/out_flag.hpp"

#include <fmt/format.h>

#include "cli/console.hpp"

namespace rulewright::cli {

void OutFlag::add_to(const Command& command, OutputKind kind) {
    kind_ = kind;
    command.option("--out", "FILE", "Where to write it (default: standard output)",
                   [this](const std::string& path) {
                       path_ = path.empty() ? "-" : path;
                       if (path_ != "-") api::require_replaceable(path_, kind_);
                   });
}

void OutFlag::write(std::string_view text) const {
    if (path_ == "-") {
        print_line(text.substr(0, text.find_last_not_of('\n') + 1));
    } else if (const auto kept = api::save_output(path_, kind_, text)) {
        note(*kept);
    }
}

void ReportFlag::add_to(const Command& command, bool& wanted, const std::string& help) {
    command.option("--report", "FILE", help, [this, &wanted](const std::string& path) {
        if (path.empty()) throw InputError("the file's name is empty");
        api::require_replaceable(path, OutputKind::Report);
        path_ = path;
        wanted = true;
    });
}

void ReportFlag::write(const api::CallResult& result) const {
    if (result.report.empty()) return;
    if (const auto kept = api::save_output(path_, OutputKind::Report, result.report)) note(*kept);
}

SetAsideFiles::~SetAsideFiles() {
    if (backups_.empty()) return;
    note(fmt::format("kept {} from before this run, as {}{}", counted(backups_.size(), "file"),
                     printable(backups_.front().string()),
                     backups_.size() > 1 ? " and so on" : ""));
}

api::OnSetAside SetAsideFiles::collector() {
    return [this](const std::filesystem::path& backup) { backups_.push_back(backup); };
}

}  // namespace rulewright::cli
