#include "evolve/cluster.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <numeric>

#include "evolve/mpi/bridge.hpp"
#include "grammar/diagnostic.hpp"

namespace rulewright::evolve {
namespace {

bool under_launcher() {
    constexpr std::array marks{"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "PMIX_RANK"};
    return std::ranges::any_of(marks, [](const char* mark) { return std::getenv(mark); });
}

const MpiBridge& load_bridge() {
    const auto home = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    for (const auto& folder : {home, home.parent_path() / "lib/rulewright"}) {
        if (!std::filesystem::exists(folder / mpi_module_name)) continue;
        // Global, since MPI's own plug-ins look for its symbols.
        void* module = dlopen((folder / mpi_module_name).c_str(), RTLD_NOW | RTLD_GLOBAL);
        const void* bridge = module == nullptr ? nullptr : dlsym(module, mpi_bridge_symbol);
        if (bridge == nullptr) throw InputError(fmt::format("cannot load MPI: {}", dlerror()));
        return *static_cast<const MpiBridge*>(bridge);
    }
    throw InputError(
        fmt::format("started by an MPI launcher, but {} is not beside the program; "
                    "install libopenmpi-dev and build again",
                    mpi_module_name));
}

std::vector<int> offsets_of(const std::vector<int>& sizes) {
    std::vector<int> offsets(sizes.size() + 1);
    std::partial_sum(sizes.begin(), sizes.end(), offsets.begin() + 1);
    return offsets;
}

}  // namespace

Cluster Cluster::join() {
    return under_launcher() ? Cluster(load_bridge()) : Cluster();
}

Cluster::Cluster(const MpiBridge& bridge) : bridge_(&bridge) {
    int rank = 0;
    int size = 0;
    bridge.start(&rank, &size);
    rank_ = static_cast<std::size_t>(rank);
    size_ = static_cast<std::size_t>(size);
}

Cluster::~Cluster() {
    // Finishing waits for the others. After an error, leaving makes the launcher end them.
    if (bridge_ != nullptr && std::uncaught_exceptions() == 0) bridge_->finish();
}

std::vector<std::string> Cluster::exchange(const std::string& message) const {
    if (size_ == 1) return {message};
    const int my_size = static_cast<int>(message.size());
    const std::vector<int> int_sizes(size_, sizeof(int));
    std::vector<int> sizes(size_);
    bridge_->gather(&my_size, sizes.data(), int_sizes.data(), offsets_of(int_sizes).data());

    const std::vector<int> offsets = offsets_of(sizes);
    std::string all(static_cast<std::size_t>(offsets.back()), '\0');
    bridge_->gather(message.data(), all.data(), sizes.data(), offsets.data());
    std::vector<std::string> messages;
    for (std::size_t rank = 0; rank < size_; ++rank) {
        messages.emplace_back(all.begin() + offsets[rank], all.begin() + offsets[rank + 1]);
    }
    return messages;
}

}  // namespace rulewright::evolve
