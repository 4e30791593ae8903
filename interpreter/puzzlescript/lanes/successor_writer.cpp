#include "interpreter/puzzlescript/lanes/successor_writer.hpp"

#include <array>

namespace rulewright::puzzlescript::lanes {
namespace {

constexpr std::size_t widest_narrow = 8;

Outcome outcome_of(Element status) {
    return (status & PassResult::won) != 0 ? Outcome::Won : Outcome::Running;
}

}  // namespace

/// The old steps are overwritten rather than cleared, which saves initialising them again.
SuccessorWriter::SuccessorWriter(const StateBatch& parents, std::size_t fired_words,
                                 Successors& out)
    : parents_(parents), fired_words_(fired_words), out_(out) {
    out.states.clear();
    out.fired.clear();
    out.cut.reset();
}

void SuccessorWriter::add(std::size_t first, std::size_t count, std::span<const Source> sources,
                          std::size_t width) {
    // Making room clears it, so none is made for idle moves, but for the one that is written last.
    std::size_t most = size_ + 1;
    for (const Source& source : sources)
        most += source.first_lane == 0 ? source.result->most_successors : 0;
    if (out_.steps.size() < most) out_.steps.resize(most);
    out_.states.widen(std::max(width, parents_.width()));
    out_.states.resize(most);
    out_.fired.widen(fired_words_);
    if (fired_words_ > 0) out_.fired.resize(most);
    // Few games have over 64 rules, so only a single word of them is written along with the states.
    const bool has_few_rules = fired_words_ > 0 && out_.fired.width() == 1;
    if (fired_words_ > 0 && (!has_few_rules || out_.states.width() > widest_narrow))
        add_fired(count, sources);
    has_few_rules ? add_states<true>(first, count, sources)
                  : add_states<false>(first, count, sources);
    if (fired_words_ > 0) out_.fired.resize(size_);
    out_.states.resize(size_);
}

void SuccessorWriter::finish() {
    out_.steps.resize(size_);
}

template <bool WithFired>
void SuccessorWriter::add_states(std::size_t first, std::size_t count,
                                 std::span<const Source> sources) {
    switch (out_.states.width()) {
        case 1: return add_narrow<1, WithFired>(first, count, sources);
        case 2: return add_narrow<2, WithFired>(first, count, sources);
        case 3: return add_narrow<3, WithFired>(first, count, sources);
        case 4: return add_narrow<4, WithFired>(first, count, sources);
        case 5: return add_narrow<5, WithFired>(first, count, sources);
        case 6: return add_narrow<6, WithFired>(first, count, sources);
        case 7: return add_narrow<7, WithFired>(first, count, sources);
        case widest_narrow: return add_narrow<widest_narrow, WithFired>(first, count, sources);
        default: return add_wide(first, count, sources);
    }
}

/// Which moves are kept cannot be predicted, so every one is written and only some are counted.
template <std::size_t Width, bool WithFired>
void SuccessorWriter::add_narrow(std::size_t first, std::size_t count,
                                 std::span<const Source> sources) {
    struct Columns {
        const Element* status;
        const Element* changes;
        const Element* fired;
        Move move;
    };
    std::array<Columns, most_moves> by_move{};
    Columns* end = by_move.data();
    for (const auto& [move, result, first_lane] : sources) {
        result->changes.widen(Width);
        if (WithFired) result->fired.widen(1);
        // A move that changed nothing in any lane, as the action key often does, gives no row.
        if (result->most_successors > 0) {
            *end++ = {result->status.read(0) + first_lane, result->changes.read(0) + first_lane,
                      WithFired ? result->fired.read(0) + first_lane : nullptr, move};
        }
    }
    const std::size_t stride = sources.front().result->changes.stride();
    const std::size_t parent_width = parents_.width();
    const std::uint64_t* from = parents_[first].data();
    std::uint64_t* const states = out_.states.row(0).data();
    std::uint64_t* const fired = out_.fired.row(0).data();
    Step* const steps = out_.steps.data();
    std::size_t size = size_;
    for (std::size_t i = 0; i < count; ++i, from += parent_width) {
        std::array<std::uint64_t, Width> parent{};
#pragma GCC unroll 8
        for (std::size_t word = 0; word < Width; ++word)
            parent[word] = word < parent_width ? from[word] : 0;
        for (const Columns* columns = by_move.data(); columns != end; ++columns) {
            const Element* const changes = columns->changes + i;
            const Element status = columns->status[i];
#pragma GCC unroll 8
            for (std::size_t word = 0; word < Width; ++word)
                states[size * Width + word] = parent[word] ^ changes[word * stride];
            if constexpr (WithFired) fired[size] = columns->fired[i];
            steps[size] = {static_cast<std::uint32_t>(first + i), columns->move,
                           outcome_of(status)};
            size += status & PassResult::kept;
        }
    }
    size_ = size;
}

/// A pass changes few of the words of a wide state, so the parent is copied and those are patched.
void SuccessorWriter::add_wide(std::size_t first, std::size_t count,
                               std::span<const Source> sources) {
    for (std::size_t i = 0; i < count; ++i) {
        for (const auto& [move, result, first_lane] : sources) {
            const Element status = result->status.read(0)[first_lane + i];
            if ((status & PassResult::kept) == 0) continue;
            const std::span<std::uint64_t> state = out_.states.row(size_);
            std::fill(std::ranges::copy(parents_[first + i], state.begin()).out, state.end(), 0);
            const std::size_t stride = result->changes.stride();
            const std::span<const std::uint32_t> written = result->changes.written();
            const Element* const changes =
                written.empty() ? nullptr : result->changes.read(0) + first_lane + i;
            for (const std::uint32_t word : written) state[word] ^= changes[word * stride];
            out_.steps[size_++] = {static_cast<std::uint32_t>(first + i), move, outcome_of(status)};
        }
    }
}

void SuccessorWriter::add_fired(std::size_t count, std::span<const Source> sources) {
    StateBatch& fired = out_.fired;
    const std::size_t width = fired.width();
    for (const Source& source : sources) source.result->fired.widen(width);
    std::array<const Element*, most_moves> statuses{};
    std::array<const Element*, most_moves> rules{};
    for (std::size_t word = 0; word < width; ++word) {
        for (std::size_t move = 0; move < sources.size(); ++move) {
            statuses[move] = sources[move].result->status.read(0) + sources[move].first_lane;
            rules[move] = sources[move].result->fired.read(word) + sources[move].first_lane;
        }
        std::uint64_t* const to = fired.row(0).data() + word;
        std::size_t size = size_;
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t move = 0; move < sources.size(); ++move) {
                to[size * width] = rules[move][i];
                size += statuses[move][i] & PassResult::kept;
            }
        }
    }
}

void apply_changes(const PassResult& result, std::span<const std::uint32_t> rows, Successors& out) {
    for (std::size_t lane = 0; lane < rows.size(); ++lane)
        out.steps[rows[lane]].outcome = outcome_of(result.status.read(0)[lane]);
    const std::size_t width = out.states.width();
    for (const std::uint32_t word : result.changes.written()) {
        const Element* const changes = result.changes.read(word);
        std::uint64_t* const words = out.states.row(0).data() + word;
        for (std::size_t lane = 0; lane < rows.size(); ++lane)
            words[rows[lane] * width] ^= changes[lane];
    }
}

}  // namespace rulewright::puzzlescript::lanes
