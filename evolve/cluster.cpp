#include "evolve/cluster.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <numeric>
#include <optional>
#include <sstream>

#include "evolve/mpi/bridge.hpp"
#include "grammar/diagnostic.hpp"

namespace rulewright::evolve {
namespace {

constexpr const char* how_to_run_alone = "add --no-mpi to make each task a run of its own";

/// The value of the first of these variables that is set.
std::optional<std::string_view> first_variable(std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (const char* value = std::getenv(name)) return value;
    }
    return std::nullopt;
}

/// Returns null if this build has no MPI module.
const MpiBridge* load_bridge() {
    const auto home = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    for (const auto& folder : {home, home.parent_path() / "lib/rulewright"}) {
        if (!std::filesystem::exists(folder / mpi_module_name)) continue;
        // `RTLD_GLOBAL` is needed because MPI's own plug-ins look for its symbols.
        void* module = dlopen((folder / mpi_module_name).c_str(), RTLD_NOW | RTLD_GLOBAL);
        const void* bridge = module == nullptr ? nullptr : dlsym(module, mpi_bridge_symbol);
        if (bridge == nullptr) {
            throw InputError(fmt::format("cannot load MPI: {}; {}", dlerror(), how_to_run_alone));
        }
        return static_cast<const MpiBridge*>(bridge);
    }
    return nullptr;
}

using JobTerms = std::map<std::string, std::string>;

/// Names and values in turn, each ended by a zero byte, which a command line cannot hold.
std::string pack_terms(const JobTerms& job) {
    std::string message;
    for (const auto& [name, value] : job) message += name + '\0' + value + '\0';
    return message;
}

JobTerms unpack_terms(const std::string& message) {
    JobTerms job;
    std::istringstream parts(message);
    for (std::string name; std::getline(parts, name, '\0');) std::getline(parts, job[name], '\0');
    return job;
}

std::string describe_term(const JobTerms& job, const std::string& name) {
    const auto term = job.find(name);
    return term == job.end() ? "no " + name : fmt::format("{} \"{}\"", name, term->second);
}

std::vector<int> offsets_of(const std::vector<int>& sizes) {
    std::vector<int> offsets(sizes.size() + 1);
    std::partial_sum(sizes.begin(), sizes.end(), offsets.begin() + 1);
    return offsets;
}

}  // namespace

Cluster Cluster::join() {
    if (!first_variable({"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "PMIX_RANK"})) return {};
    const auto tasks = first_variable(
        {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS", "SLURM_NTASKS"});
    if (tasks == "1") return {};
    if (const MpiBridge* bridge = load_bridge()) return Cluster(*bridge);
    // PMIx does not say how many tasks there are. If there are others, they report the error.
    if (!tasks && first_variable({"PMIX_RANK"}) == "0") return {};
    throw InputError(
        fmt::format("started by an MPI launcher, but {} is not beside the program; install "
                    "libopenmpi-dev and build again, or {}",
                    mpi_module_name, how_to_run_alone));
}

Cluster::Cluster(const MpiBridge& bridge) : bridge_(&bridge) {
    int rank = 0;
    int size = 0;
    bridge.start(&rank, &size);
    rank_ = static_cast<std::size_t>(rank);
    size_ = static_cast<std::size_t>(size);
}

Cluster::~Cluster() {
    // Finishing MPI waits for the other processes, which would hang after an error. Exiting without
    // it makes the launcher end them.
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

void Cluster::require_same_job(const std::map<std::string, std::string>& job) const {
    const std::vector<std::string> messages = exchange(pack_terms(job));
    for (std::size_t rank = 1; rank < size_; ++rank) {
        if (messages[rank] == messages.front()) continue;
        const JobTerms first = unpack_terms(messages.front());
        const JobTerms other = unpack_terms(messages[rank]);
        JobTerms different;
        std::ranges::set_symmetric_difference(first, other,
                                              std::inserter(different, different.end()));
        const std::string& name = different.begin()->first;
        throw InputError(fmt::format(
            "the tasks of a launcher share one run, but rank 0 has {} and rank {} has {}; give "
            "them the same job, or {}",
            describe_term(first, name), rank, describe_term(other, name), how_to_run_alone));
    }
}

}  // namespace rulewright::evolve
