#include "api/file_watch.hpp"

#include <utility>

namespace rulewright::api {

FileWatch::FileWatch(std::filesystem::path path)
    : path_(std::move(path)), loaded_(stamps()), seen_(loaded_) {}

bool FileWatch::saved() {
    const Stamps earlier = std::exchange(seen_, stamps());
    if (seen_ != earlier || seen_ == loaded_) return false;
    loaded_ = seen_;
    return true;
}

FileWatch::Stamps FileWatch::stamps() const {
    namespace fs = std::filesystem;
    std::error_code error;  // a file that has gone has the earliest time
    if (!fs::is_regular_file(path_, error)) return {};
    Stamps stamps{{path_, fs::last_write_time(path_, error)}};
    const std::string level_prefix = path_.stem().string() + "_lvl";
    fs::directory_iterator file(fs::absolute(path_, error).parent_path(), error);
    for (; file != fs::directory_iterator(); file.increment(error)) {
        if (file->path().filename().string().starts_with(level_prefix)) {
            stamps[file->path()] = file->last_write_time(error);
        }
    }
    return stamps;
}

}  // namespace rulewright::api
