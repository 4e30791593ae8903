#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace rulewright::evolve {

struct MpiBridge;

/// The processes that share a run: those that an MPI launcher started, or this one alone.
class Cluster {
public:
    /// This process alone.
    Cluster() = default;
    /// Loads and starts MPI only under a launcher of several tasks, and at most once in a process.
    /// Throws `InputError` if this build has none.
    [[nodiscard]] static Cluster join();

    ~Cluster();
    Cluster(const Cluster&) = delete;
    Cluster& operator=(const Cluster&) = delete;

    [[nodiscard]] std::size_t rank() const { return rank_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    /// The leader alone writes files and prints.
    [[nodiscard]] bool leads() const { return rank_ == 0; }

    /// Every process calls this with its message, and gets all the messages in order of rank.
    [[nodiscard]] std::vector<std::string> exchange(const std::string& message) const;

    /// Every process calls this with what it was asked to do, as names and values. Unless all
    /// agree, each throws an `InputError` that names a difference.
    void require_same_job(const std::map<std::string, std::string>& job) const;

private:
    explicit Cluster(const MpiBridge& bridge);

    const MpiBridge* bridge_ = nullptr;
    std::size_t rank_ = 0;
    std::size_t size_ = 1;
};

}  // namespace rulewright::evolve
