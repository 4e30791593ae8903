#pragma once

#include <filesystem>
#include <map>

namespace rulewright::api {

/// Notices when a game's file is saved, or one of the `NAME_lvl*` files beside it.
class FileWatch {
public:
    explicit FileWatch(std::filesystem::path path);

    /// True once for each change, when the files have stood still since the call before: editors
    /// save in several steps.
    [[nodiscard]] bool saved();

private:
    using Stamps = std::map<std::filesystem::path, std::filesystem::file_time_type>;

    [[nodiscard]] Stamps stamps() const;

    std::filesystem::path path_;
    Stamps loaded_;
    Stamps seen_;
};

}  // namespace rulewright::api
