#include "evolve/levels/rating_cache.hpp"

#include "interpreter/layout_text.hpp"

namespace rulewright::evolve {

RatingCache::Key RatingCache::key_of(const Question& question) {
    return {question.states, question.moves_wanted, format_layout(question.layout)};
}

std::optional<Judged<RatedLevel>> RatingCache::find(const Question& question) const {
    const Key key = key_of(question);
    const std::scoped_lock lock(mutex_);
    const auto found = entries_.find(key);
    if (found == entries_.end()) return std::nullopt;
    const auto& [of_interest, answer] = found->second;
    const Gate* gate = std::get_if<Gate>(&answer);
    const bool is_lost = gate != nullptr && *gate == Gate::Solvable && question.is_always_searched;
    if (of_interest != question.of_interest && !is_lost) return std::nullopt;
    return answer;
}

void RatingCache::keep(const Question& question, const Judged<RatedLevel>& answer) {
    // That is some thousands of boards, and a few megabytes.
    constexpr std::size_t most_cells = 500'000;
    Key key = key_of(question);
    const std::scoped_lock lock(mutex_);
    if (cells_ > most_cells) {
        entries_.clear();
        cells_ = 0;
    }
    cells_ += question.layout.size.area();
    entries_.insert_or_assign(std::move(key), Entry{question.of_interest, answer});
}

}  // namespace rulewright::evolve
