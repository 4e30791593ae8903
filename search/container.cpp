#include "search/container.hpp"

#include <algorithm>
#include <fstream>
#include <set>
#include <sstream>
#include <string>

namespace rulewright {
namespace {

/// The folder of each group that the process is in, and of all above them. Inside a container some
/// do not exist, and the top folder is the container's own group.
std::set<std::filesystem::path> group_folders(const std::filesystem::path& root) {
    const std::filesystem::path mounts = root / "sys/fs/cgroup";
    std::set<std::filesystem::path> folders{mounts, mounts / "cpu", mounts / "memory"};
    const auto add = [&](const std::filesystem::path& top, std::filesystem::path group) {
        for (; !group.empty(); group = group.parent_path()) folders.insert(top / group);
        folders.insert(top);
    };
    // The lines are like `4:cpu,cpuacct:/jobs/7` in version 1, and `0::/jobs/7` in version 2.
    std::ifstream groups(root / "proc/self/cgroup");
    for (std::string number, names, group; std::getline(groups, number, ':') &&
                                           std::getline(groups, names, ':') &&
                                           std::getline(groups, group);) {
        const std::filesystem::path below = std::filesystem::path(group).relative_path();
        add(mounts / names, below);
        std::istringstream controllers(names);
        for (std::string name; std::getline(controllers, name, ',');) add(mounts / name, below);
    }
    return folders;
}

template <class Number>
void tighten(std::optional<Number>& limit, Number other) {
    limit = std::min(limit.value_or(other), other);
}

}  // namespace

ContainerLimits container_limits(const std::filesystem::path& root) {
    ContainerLimits limits;
    // Where there is no limit, a file is missing or says `max` or -1.
    for (const std::filesystem::path& folder : group_folders(root)) {
        for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
            std::size_t bytes = 0;
            if (std::ifstream(folder / name) >> bytes) tighten(limits.memory, bytes);
        }
        double quota = 0;
        double period = 0;
        const bool read = std::ifstream(folder / "cpu.max") >> quota >> period ||
                          (std::ifstream(folder / "cpu.cfs_quota_us") >> quota &&
                           std::ifstream(folder / "cpu.cfs_period_us") >> period);
        if (read && quota > 0 && period > 0) tighten(limits.cores, quota / period);
    }
    return limits;
}

}  // namespace rulewright
