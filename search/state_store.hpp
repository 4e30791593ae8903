#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/budget.hpp"
#include "interpreter/pages.hpp"
#include "interpreter/state_batch.hpp"

namespace rulewright {

/// States are numbered from 0 in the order that they were first stored.
enum class StateId : std::uint32_t {};

/// Trailing zero words do not change it.
[[nodiscard]] std::uint64_t hash_state(State state);
void hash_states(const StateBatch& states, std::vector<std::uint64_t>& hashes);

/// Replaces `chosen` with these rows of `states`.
void copy_rows(const StateBatch& states, std::span<const std::uint32_t> rows, StateBatch& chosen);

/// Holds each state once, behind an id.
class StateStore {
    static constexpr std::size_t chunk_bits = 12;
    static constexpr std::size_t chunk_states = std::size_t{1} << chunk_bits;

    /// Each chunk has its own width, so wider states never move the earlier ones.
    struct Chunk {
        std::uint64_t* words = nullptr;
        std::size_t width = 0;
    };

    static State state_in(const std::vector<Chunk>& chunks, StateId id) {
        const Chunk& chunk = chunks[static_cast<std::size_t>(id) >> chunk_bits];
        const std::size_t row = static_cast<std::size_t>(id) & (chunk_states - 1);
        return {chunk.words + row * chunk.width, chunk.width};
    }

public:
    /// The states that a store had at one time. Other threads may read them while it grows.
    class View {
    public:
        explicit View(const StateStore& store) : chunks_(store.chunks_), width_(store.width_) {}

        [[nodiscard]] State operator[](StateId id) const { return state_in(chunks_, id); }
        /// Of the widest state.
        [[nodiscard]] std::size_t width() const { return width_; }

    private:
        std::vector<Chunk> chunks_;
        std::size_t width_;
    };

    /// Growing past `memory` bytes throws `LimitReached`.
    explicit StateStore(std::optional<std::size_t> memory = std::nullopt);

    void limit_memory(std::size_t bytes) { memory_ = bytes; }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const;

    /// Valid until the next insertion.
    [[nodiscard]] State operator[](StateId id) const { return state_in(chunks_, id); }

    /// Replaces `ids` with the id of each row. With `next` starting at the earlier `size()`, the
    /// rows that brought a new state are those where `index(ids[row]) == next`, then `++next`.
    /// Much faster than a state at a time, since it fetches memory ahead.
    void insert(const StateBatch& states, std::vector<StateId>& ids);

    /// The same, given the hash of each row.
    void insert(const StateBatch& states, std::span<const std::uint64_t> hashes,
                std::vector<StateId>& ids);

    StateId insert(State state);

    [[nodiscard]] std::optional<StateId> find(State state) const;

    /// Replaces `batch` with `count` states in a row.
    void gather(StateId first, std::size_t count, StateBatch& batch) const;

private:
    template <std::size_t Width>
    void insert_rows(const StateBatch& states, const std::uint64_t* hashes, StateId* ids);
    void make_room(std::size_t states, std::size_t width);
    void grow_table(std::size_t slots);
    std::uint64_t* allocate_chunk(std::size_t width);
    void charge(std::size_t more_bytes) const;

    std::optional<std::size_t> memory_;
    std::vector<Chunk> chunks_;
    std::vector<Pages<std::uint64_t>> arenas_;
    std::size_t arena_used_ = 0;
    std::size_t chunk_bytes_ = 0;
    std::size_t width_ = 0;
    std::size_t size_ = 0;
    /// Open addressing. An entry is `id + 1` in its low bits, with as much of the hash as fits
    /// above, so that most mismatches are seen without fetching the state.
    Pages<std::uint32_t> table_;
    std::vector<std::uint64_t> hashes_;
    StateBatch single_;
};

}  // namespace rulewright
