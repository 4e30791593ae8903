#pragma once

#include <map>
#include <mutex>
#include <string>
#include <tuple>

#include "evolve/levels/aims.hpp"

namespace rulewright::evolve {

/// The ratings of a run's recent candidates. A small board has few edits, so many of them are made
/// again. An answer is always the one that rating afresh would give, so a run repeats exactly
/// whichever thread came first. Thread-safe.
class RatingCache {
public:
    /// What a rating depends on, in one run.
    struct Question {
        const Layout& layout;
        std::uint64_t states = 0;
        std::size_t moves_wanted = 0;
        double of_interest = 0;
        /// Whether the level is searched before anything asks if it is of interest. If so, one that
        /// was unsolvable is so for any `of_interest`.
        bool is_always_searched = true;
    };

    [[nodiscard]] std::optional<Judged<RatedLevel>> find(const Question& question) const;
    void keep(const Question& question, const Judged<RatedLevel>& answer);

private:
    /// The limit on states, the moves wanted and the board's text.
    using Key = std::tuple<std::uint64_t, std::size_t, std::string>;

    struct Entry {
        double of_interest = 0;
        Judged<RatedLevel> answer;
    };

    [[nodiscard]] static Key key_of(const Question& question);

    mutable std::mutex mutex_;
    std::map<Key, Entry> entries_;
    std::size_t cells_ = 0;
};

}  // namespace rulewright::evolve
