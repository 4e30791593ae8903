#pragma once

#include <string>
#include <string_view>

#include "api/files.hpp"
#include "api/result.hpp"
#include "cli/command.hpp"

/// Flags that name a file to write. A file of another kind in its place is refused as the flag is
/// read, before any long work.
namespace rulewright::cli {

/// `--out`, for a command whose result is one text. Without it, or with `-`, standard output.
class OutFlag {
public:
    void add_to(const Command& command, OutputKind kind);

    void write(std::string_view text) const;

private:
    std::string path_ = "-";
    OutputKind kind_{};
};

/// `--report`.
class ReportFlag {
public:
    /// The flag sets `wanted`, which is the call's option.
    void add_to(const Command& command, bool& wanted, const std::string& help);

    /// Does nothing if the result has no report.
    void write(const api::CallResult& result) const;

private:
    std::string path_;
};

/// Tells the user what a generator set aside, also when the run has failed.
class SetAsideFiles {
public:
    SetAsideFiles() = default;
    ~SetAsideFiles();
    SetAsideFiles(const SetAsideFiles&) = delete;
    SetAsideFiles& operator=(const SetAsideFiles&) = delete;

    [[nodiscard]] api::OnSetAside collector();

private:
    std::vector<std::filesystem::path> backups_;
};

}  // namespace rulewright::cli
