#pragma once

#include "api/editing/designs.hpp"
#include "studio/editing.hpp"

namespace rulewright::studio {

/// Evolution, whose progress is the topic `evolve`, and its latest results, which are the topic
/// `designs`. Any thread may call.
class Evolving {
public:
    /// With a folder, the studio edits its results where they are. Otherwise a result that the
    /// author takes replaces the game in the open document, and that game's latest results are
    /// shown.
    Evolving(Bulletin& bulletin, Editing& editing, std::optional<api::DesignFolder> folder);

    [[nodiscard]] Actions actions();

    /// The result that a request names as `design`, from 1. Throws `InputError`.
    [[nodiscard]] api::EvolvedGame design(const Json& request);

private:
    using Run = std::function<api::DesignFolder(const api::EvolveRun&)>;

    [[nodiscard]] std::shared_ptr<const api::DesignFolder> folder(const Json& request);
    void start(const Json& request, const Run& run);
    void show(api::DesignFolder folder);

    Bulletin& bulletin_;
    Editing& editing_;
    bool edits_in_place_;
    std::mutex mutex_;
    std::shared_ptr<const api::DesignFolder> folder_;
    /// Counts the sets of results, since each numbers its own from 1.
    std::uint64_t edition_ = 0;
    Worker worker_;
};

}  // namespace rulewright::studio
