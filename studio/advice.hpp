#pragma once

#include "api/editing/verdicts.hpp"
#include "studio/worker.hpp"

namespace rulewright::studio {

/// The searches that run beside the editor. Each kind has a worker of its own, so none waits for
/// another.
class Advice {
public:
    using DraftPointer = std::shared_ptr<const api::Draft>;

    explicit Advice(Bulletin& bulletin);

    /// Gives the verdict on the level that the author is looking at, and then looks closer. The
    /// ticket is its number and its key.
    void judge(const DraftPointer& draft, std::size_t number);
    void survey(const DraftPointer& draft);

    /// These take the page's requests, which hold their tickets.
    void suggest(const DraftPointer& draft, const Json& request);
    void try_walls(const DraftPointer& draft, const Json& request);
    void review(const DraftPointer& draft, const Json& request);
    /// Takes the topic of one of those three.
    void cancel(const std::string& topic);

private:
    api::LevelSurvey levels_;
    Worker findings_;
    /// Its jobs start those of `findings_`, so it must stop first.
    Worker verdict_;
    Worker survey_;
    Worker suggestions_;
    Worker walls_;
    Worker review_;
};

}  // namespace rulewright::studio
