#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace rulewright {

/// Whether the path leads to something that is written to but never replaced: a device, a pipe, or
/// one of the program's open files such as `/dev/stdout`, wherever the shell has sent that.
[[nodiscard]] bool is_stream(const std::filesystem::path& path);

/// A file's new bytes, which wait beside it as `NAME.PID.tmp` until they are committed. So a full
/// disk or a kill leaves the old file whole. The new file gets the old one's permissions. A stream
/// gets the bytes when they are committed. Every failure is an `InputError`.
class DraftFile {
public:
    /// Makes the file's folder if need be, and follows symbolic links.
    DraftFile(const std::filesystem::path& path, std::string_view bytes);
    /// Removes a draft that was not committed.
    ~DraftFile();
    DraftFile(const DraftFile&) = delete;
    DraftFile& operator=(const DraftFile&) = delete;

    void commit();
    /// The same, but an old file with other bytes is first set aside. Returns its new name.
    [[nodiscard]] std::optional<std::filesystem::path> commit_with_backup();

private:
    std::string path_;
    /// Empty for a stream, and once committed.
    std::string draft_;
    std::string stream_bytes_;
};

}  // namespace rulewright
