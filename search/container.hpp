#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace rulewright {

/// What Linux's control groups allow a process. Containers and batch systems set these, and the
/// machine's own figures do not show them.
struct ContainerLimits {
    /// The quota of processor time, such as 1.5.
    std::optional<double> cores;
    std::optional<std::size_t> memory;
};

/// The tightest limits of this process's groups and the groups above them, in versions 1 and 2.
/// `root` is the folder that holds `proc` and `sys`.
[[nodiscard]] ContainerLimits container_limits(const std::filesystem::path& root = "/");

}  // namespace rulewright
