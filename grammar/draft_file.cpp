#include "grammar/draft_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <system_error>

#include "grammar/source.hpp"

namespace rulewright {
namespace {

[[noreturn]] void fail_to_write(const std::string& path, int cause) {
    Source{path, ""}.fail({}, "cannot write this file: " + std::generic_category().message(cause));
}

/// The number of the open file that a path such as `/dev/fd/1` names.
std::optional<int> descriptor_named(const std::filesystem::path& path) {
    const std::string name = path.filename().string();
    int number = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
    std::error_code missing;
    const bool listed = error == std::errc{} && *end == '\0' &&
                        std::filesystem::equivalent(path.parent_path(), "/proc/self/fd", missing);
    return listed ? std::optional(number) : std::nullopt;
}

/// Follows symbolic links, but stops at an open file: the name that its link gives would lose the
/// position and the append mode that the shell opened it with.
std::filesystem::path end_of_links(std::filesystem::path path) {
    constexpr int most_links = 40;
    for (int links = 0; links < most_links && !descriptor_named(path); ++links) {
        std::error_code no_link;
        const std::filesystem::path target = std::filesystem::read_symlink(path, no_link);
        if (no_link) break;
        path = path.parent_path() / target;
    }
    return path;
}

bool write_all(int file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(file, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

void write_stream(const std::string& path, std::string_view bytes) {
    // Flush first, so that what has been printed so far stays in order.
    std::fflush(stdout);
    const std::optional<int> open_file = descriptor_named(path);
    const int file = open_file ? dup(*open_file) : open(path.c_str(), O_WRONLY | O_CLOEXEC);
    const int cause = file >= 0 && write_all(file, bytes) ? 0 : errno;
    if (file >= 0) close(file);
    if (cause != 0) fail_to_write(path, cause);
}

/// Copies owner, mode and access list, as far as the user's rights and the file system allow.
void copy_permissions(const std::string& from, const struct stat& status, int to) {
    constexpr auto same_owner = static_cast<uid_t>(-1);
    const bool same_group =
        fchown(to, status.st_uid, status.st_gid) == 0 || fchown(to, same_owner, status.st_gid) == 0;
    // If the group could not be kept, do not give its permissions to a different group.
    fchmod(to, status.st_mode & (same_group ? ACCESSPERMS : S_IRWXU | S_IRWXO));

    constexpr const char* access_list = "system.posix_acl_access";
    const ssize_t size = getxattr(from.c_str(), access_list, nullptr, 0);
    if (size <= 0 || !same_group) return;
    std::string list(static_cast<std::size_t>(size), '\0');
    if (getxattr(from.c_str(), access_list, list.data(), list.size()) == size)
        fsetxattr(to, access_list, list.data(), list.size(), 0);
}

}  // namespace

bool is_stream(const std::filesystem::path& path) {
    std::error_code missing;
    return descriptor_named(end_of_links(path)) || std::filesystem::is_other(path, missing);
}

std::filesystem::path file_behind(const std::filesystem::path& path) {
    return is_stream(path) ? path : end_of_links(path);
}

DraftFile::DraftFile(const std::filesystem::path& path, std::string_view bytes)
    : path_(end_of_links(path).string()) {
    if (is_stream(path_)) {
        stream_bytes_ = bytes;
        return;
    }
    std::error_code ignored;  // Opening the file reports the same trouble with a better name.
    std::filesystem::create_directories(std::filesystem::path(path_).parent_path(), ignored);
    struct stat old{};
    const bool replaces = stat(path_.c_str(), &old) == 0;
    if (!replaces && errno != ENOENT) fail_to_write(path_, errno);
    if (S_ISDIR(old.st_mode)) fail_to_write(path_, EISDIR);
    // Renaming would succeed even over a file that its owner has made read-only.
    if (replaces && access(path_.c_str(), W_OK) != 0) fail_to_write(path_, errno);

    const std::string draft = fmt::format("{}.{}.tmp", path_, getpid());
    unlink(draft.c_str());
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                          replaces ? S_IRUSR | S_IWUSR : DEFFILEMODE);
    if (file < 0) fail_to_write(path_, errno);
    if (replaces) copy_permissions(path_, old, file);
    const int cause = write_all(file, bytes) && fsync(file) == 0 ? 0 : errno;
    close(file);
    if (cause != 0) {
        unlink(draft.c_str());
        fail_to_write(path_, cause);
    }
    draft_ = draft;
}

DraftFile::~DraftFile() {
    if (!draft_.empty()) unlink(draft_.c_str());
}

void DraftFile::commit() {
    if (draft_.empty()) return write_stream(path_, stream_bytes_);
    if (std::rename(draft_.c_str(), path_.c_str()) != 0) fail_to_write(path_, errno);
    draft_.clear();
}

std::optional<std::filesystem::path> DraftFile::commit_with_backup() {
    const std::string old = draft_.empty() ? "" : read_bytes(path_).value_or("");
    std::optional<std::filesystem::path> backup;
    if (!old.empty() && old != read_bytes(draft_)) backup = set_aside(path_);
    try {
        commit();
    } catch (const InputError&) {
        if (backup) std::rename(backup->c_str(), path_.c_str());
        throw;
    }
    return backup;
}

void write_file(const std::filesystem::path& name, std::string_view bytes) {
    DraftFile(name, bytes).commit();
}

}  // namespace rulewright
