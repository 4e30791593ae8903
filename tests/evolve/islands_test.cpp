#include <set>

#include "evolve/run.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t ring_size = 3;

/// In the first generation each island breeds a design that is named after it. From then on the
/// jobs only note which designs their islands hold. For one thread.
class IslandWatcher final : public Breeder {
public:
    explicit IslandWatcher(bool migrates) : migrates_(migrates) {}

    [[nodiscard]] std::string command() const override { return "watch"; }
    [[nodiscard]] std::string title() const override { return "Islands"; }
    [[nodiscard]] Settings settings() const override { return {}; }
    [[nodiscard]] std::size_t population() const override { return 1; }
    [[nodiscard]] bool migrates() const override { return migrates_; }

    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        const std::size_t island = job.serial % ring_size;
        if (island == 0) seen_.emplace_back();
        std::set<char> names;
        for (const Design& design : job.archive.designs()) names.insert(design.niche.front());
        seen_.back() += (island == 0 ? "" : "|") + std::string(names.begin(), names.end());
        if (job.serial >= ring_size) return std::nullopt;
        Design design;
        design.levels.push_back({{{1, 1}, U"."}});
        design.niche = std::string(1, static_cast<char>('a' + island));
        design.behaviour = island + 1;
        design.fitness = static_cast<double>(ring_size - island);
        return design;
    }

    [[nodiscard]] std::vector<Result> present(const std::vector<Design>& /*finished*/,
                                              std::size_t /*count*/) const override {
        return {};
    }

    /// What each generation began with, as `a|b|c`.
    [[nodiscard]] const std::vector<std::string>& seen() const { return seen_; }

private:
    bool migrates_;
    mutable std::vector<std::string> seen_;
};

std::vector<std::string> watch_islands(bool migrates) {
    const IslandWatcher watcher(migrates);
    const Evolved evolved = run(watcher, {.generations = 5, .islands = ring_size}, Budget());
    REQUIRE(evolved.history.size() == 5);
    return watcher.seen();
}

TEST_CASE("every second generation, each island sends copies of its best one step round the ring") {
    const std::vector<std::string> seen = watch_islands(true);
    CHECK(seen.at(1) == "a|b|c");
    CHECK(seen.at(2) == "ac|ab|bc");
    CHECK(seen.at(3) == seen.at(2));
    // The fittest of all has gone on from the second island to the third.
    CHECK(seen.at(4).ends_with("|abc"));
}

TEST_CASE("islands stay apart if their breeder asks for that") {
    CHECK(watch_islands(false).back() == "a|b|c");
}

}  // namespace
}  // namespace rulewright::evolve
