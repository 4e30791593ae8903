#include "search/container.hpp"

#include "search/machine.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

/// The limits of a process in these groups, given the files below `/sys/fs/cgroup`.
ContainerLimits limits_with(const std::string& groups,
                            const std::vector<std::pair<std::string, std::string>>& files) {
    const Workspace root;
    root.write("proc/self/cgroup", groups);
    for (const auto& [name, text] : files) root.write("sys/fs/cgroup/" + name, text + '\n');
    return container_limits(root.path(""));
}

TEST_CASE("container limits of version 2 are the tightest of a group and those above it") {
    const ContainerLimits limits =
        limits_with("0::/jobs/a:b/task\n", {{"jobs/cpu.max", "400000 100000"},
                                            {"jobs/memory.max", "5000"},
                                            {"jobs/a:b/cpu.max", "75000 50000"},
                                            {"jobs/a:b/memory.max", "9000"},
                                            {"jobs/a:b/task/cpu.max", "max 100000"},
                                            {"jobs/a:b/task/memory.max", "max"},
                                            {"jobs/other/cpu.max", "1000 100000"}});
    CHECK(limits.cores == 1.5);
    CHECK(limits.memory == 5000U);
    CHECK(limits_with("0::/\n", {{"cpu.max", "50000 100000"}}).cores == 0.5);
    CHECK(limits_with("0::/\n", {{"memory.max", "max"}, {"memory.high", "700"}}).memory == 700U);
}

TEST_CASE("container limits of version 1 are found from inside and from outside") {
    const std::string groups = "5:cpu,cpuacct:/docker/7\n4:memory:/docker/7\n0::/\n";
    const std::string group = GENERATE("", "docker/7/");
    const std::string cpu = GENERATE("cpu/", "cpu,cpuacct/");
    const ContainerLimits limits =
        limits_with(groups, {{cpu + group + "cpu.cfs_quota_us", "200000"},
                             {cpu + group + "cpu.cfs_period_us", "100000"},
                             {"memory/" + group + "memory.limit_in_bytes", "4096"}});
    CHECK(limits.cores == 2.0);
    CHECK(limits.memory == 4096U);
}

TEST_CASE("container limits are empty where none is set") {
    const ContainerLimits limits = limits_with(
        "1:cpu:/\n", {{"cpu/cpu.cfs_quota_us", "-1"}, {"cpu/cpu.cfs_period_us", "100000"}});
    CHECK_FALSE(limits.cores);
    CHECK_FALSE(limits.memory);
    CHECK_FALSE(container_limits(Workspace().path("")).cores);
}

TEST_CASE("no more threads are used than can run") {
    CHECK(usable_threads(0) == 1);
    CHECK(usable_threads(1) == 1);
    CHECK(usable_threads(available_threads() + 1) == available_threads());
}

}  // namespace
}  // namespace rulewright::testing
