#pragma once

#include "studio/evolving.hpp"

namespace rulewright::studio {

/// The levels being played, of the open game or of an evolved one. Each play has a lock of its own,
/// so rules that never end hold nothing else up. Hints are the topic `hint`.
class Playing {
public:
    Playing(Bulletin& bulletin, Editing& editing, Evolving& evolving);

    [[nodiscard]] Actions actions();

private:
    struct LevelInPlay;

    [[nodiscard]] Json start(const Json& request);
    [[nodiscard]] std::shared_ptr<LevelInPlay> find(const Json& request);

    Editing& editing_;
    Evolving& evolving_;
    std::mutex mutex_;
    /// The latest few, by their numbers.
    std::map<std::uint64_t, std::shared_ptr<LevelInPlay>> plays_;
    std::uint64_t plays_started_ = 0;
    Worker hints_;
};

}  // namespace rulewright::studio
