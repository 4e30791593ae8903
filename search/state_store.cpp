#include "search/state_store.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace rulewright {
namespace {

constexpr std::size_t first_table_slots = 1 << 12;
constexpr std::size_t max_table_slots = std::size_t{1} << 32;
constexpr std::size_t huge_page_words = (std::size_t{2} << 20) / sizeof(std::uint64_t);

/// How many rows ahead a slot of the table is fetched. It is fetched only as far as the
/// second-level cache, which can wait for many more lines at once than the first.
constexpr std::size_t slot_distance = 48;
/// How many rows ahead the state that a slot names is fetched, once the store outgrows the part of
/// the nearer caches that the engine leaves to it.
constexpr std::size_t state_distance = 12;
constexpr std::size_t cached_bytes = std::size_t{128} << 10;

void fetch_slot(const std::uint32_t& slot) {
    __builtin_prefetch(&slot, 0, 2);
}

/// A zero word adds nothing, and each position has its own multiplier.
template <std::size_t Width>
std::uint64_t hash_words(const std::uint64_t* words, std::size_t width) {
    __extension__ using Product = unsigned __int128;
    Product sum = 0;
    std::uint64_t multiplier = 0x9E3779B97F4A7C15;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < (Width != 0 ? Width : width); ++i) {
        sum += Product{words[i]} * multiplier;
        multiplier += 0xDA942042E4DD58B6;
    }
    return (static_cast<std::uint64_t>(sum) ^ static_cast<std::uint64_t>(sum >> 64)) *
           0xBF58476D1CE4E5B9;
}

/// Calls `job` with the width as a constant where it is small, so that loops over it unroll.
template <class Job>
void with_width(std::size_t width, Job job) {
    switch (width) {
        case 1: return job.template operator()<1>();
        case 2: return job.template operator()<2>();
        case 3: return job.template operator()<3>();
        case 4: return job.template operator()<4>();
        case 5: return job.template operator()<5>();
        case 6: return job.template operator()<6>();
        case 7: return job.template operator()<7>();
        case 8: return job.template operator()<8>();
        default: return job.template operator()<0>();
    }
}

template <std::size_t Width>
bool same_words(const std::uint64_t* a, const std::uint64_t* b, std::size_t width) {
    if constexpr (Width == 0) return std::memcmp(a, b, width * sizeof(std::uint64_t)) == 0;
    std::uint64_t difference = 0;
#pragma GCC unroll 8
    for (std::size_t word = 0; word < Width; ++word) difference |= a[word] ^ b[word];
    return difference == 0;
}

/// Where a hash begins to look in a table, and the part of it that its entry keeps.
struct TableShape {
    explicit TableShape(std::size_t slots)
        : id_mask(static_cast<std::uint32_t>(slots - 1)), shift(64 - std::countr_zero(slots)) {}

    [[nodiscard]] std::size_t home(std::uint64_t hash) const { return hash >> shift; }
    [[nodiscard]] std::size_t after(std::size_t slot) const { return (slot + 1) & id_mask; }
    [[nodiscard]] std::uint32_t tag(std::uint64_t hash) const {
        return static_cast<std::uint32_t>(hash) & ~id_mask;
    }
    [[nodiscard]] bool tagged(std::uint32_t entry, std::uint64_t hash) const {
        return (entry & ~id_mask) == tag(hash);
    }
    [[nodiscard]] StateId id(std::uint32_t entry) const { return StateId{(entry & id_mask) - 1}; }
    /// The entry's id if it has the hash's tag, and otherwise the first id. It takes no branch.
    [[nodiscard]] StateId likely_id(std::uint32_t entry, std::uint64_t hash) const {
        const std::uint32_t number = entry & id_mask & (0U - std::uint32_t{tagged(entry, hash)});
        return StateId{number - std::uint32_t{number != 0}};
    }

    std::uint32_t id_mask;
    int shift;
};

}  // namespace

std::uint64_t hash_state(State state) {
    return hash_words<0>(state.data(), state.size());
}

void hash_states(const StateBatch& states, std::vector<std::uint64_t>& hashes) {
    hashes.resize(states.size());
    with_width(states.width(), [&]<std::size_t Width> {
        const std::size_t width = Width != 0 ? Width : states.width();
        const std::uint64_t* words = states[0].data();
        for (std::uint64_t& hash : hashes) {
            hash = hash_words<Width>(words, width);
            words += width;
        }
    });
}

void copy_rows(const StateBatch& states, std::span<const std::uint32_t> rows, StateBatch& chosen) {
    if (chosen.width() > states.width()) chosen = {};
    chosen.clear();
    chosen.widen(states.width());
    chosen.resize(rows.size());
    const std::uint64_t* const from = states[0].data();
    std::uint64_t* to = chosen.row(0).data();
    with_width(states.width(), [&]<std::size_t Width> {
        const std::size_t width = Width != 0 ? Width : states.width();
        for (const std::uint32_t row : rows) {
            std::memcpy(to, from + row * width, width * sizeof(std::uint64_t));
            to += width;
        }
    });
}

StateStore::StateStore(std::optional<std::size_t> memory)
    : memory_(memory), table_(first_table_slots) {}

std::size_t StateStore::bytes() const {
    return chunk_bytes_ + table_.bytes();
}

void StateStore::insert(const StateBatch& states, std::vector<StateId>& ids) {
    hash_states(states, hashes_);
    insert(states, hashes_, ids);
}

void StateStore::insert(const StateBatch& states, std::span<const std::uint64_t> hashes,
                        std::vector<StateId>& ids) {
    ids.resize(states.size());
    make_room(states.size(), states.width());
    with_width(states.width() == width_ ? width_ : 0,
               [&]<std::size_t Width> { insert_rows<Width>(states, hashes.data(), ids.data()); });
}

StateId StateStore::insert(State state) {
    single_.clear();
    single_.push_back(state);
    make_room(1, single_.width());
    const std::uint64_t hash = hash_state(single_[0]);
    StateId id{};
    insert_rows<0>(single_, &hash, &id);
    return id;
}

std::optional<StateId> StateStore::find(State state) const {
    const TableShape shape(table_.size());
    const std::uint64_t hash = hash_state(state);
    for (std::size_t slot = shape.home(hash); table_[slot] != 0; slot = shape.after(slot)) {
        const StateId id = shape.id(table_[slot]);
        if (shape.tagged(table_[slot], hash) && same_state((*this)[id], state)) return id;
    }
    return std::nullopt;
}

void StateStore::gather(StateId first, std::size_t count, StateBatch& batch) const {
    batch.clear();
    batch.widen(width_);
    batch.resize(count);
    for (std::size_t row = 0; row < count;) {
        const std::size_t id = static_cast<std::size_t>(first) + row;
        const State state = (*this)[static_cast<StateId>(id)];
        const bool alike = state.size() == batch.width();
        const std::size_t rows =
            alike ? std::min(count - row, chunk_states - id % chunk_states) : 1;
        std::uint64_t* const end =
            std::copy_n(state.data(), rows * state.size(), batch.row(row).data());
        std::fill_n(end, batch.width() - state.size(), 0);
        row += rows;
    }
}

template <std::size_t Width>
void StateStore::insert_rows(const StateBatch& states, const std::uint64_t* hashes, StateId* ids) {
    const TableShape shape(table_.size());
    std::uint32_t* const table = table_.data();
    const std::size_t count = states.size();
    const std::size_t width = Width != 0 ? Width : states.width();
    const std::size_t stored_width = Width != 0 ? Width : width_;
    const std::uint64_t* const words = states[0].data();
    const bool fetches_states = bytes() > cached_bytes;
    for (std::size_t i = 0; i < std::min(count, slot_distance); ++i)
        fetch_slot(table[shape.home(hashes[i])]);

    std::size_t size = size_;
    for (std::size_t i = 0; i < count; ++i) {
        if (i + slot_distance < count) fetch_slot(table[shape.home(hashes[i + slot_distance])]);
        if (fetches_states && i + state_distance < count) {
            const std::uint64_t ahead = hashes[i + state_distance];
            const State likely = (*this)[shape.likely_id(table[shape.home(ahead)], ahead)];
            __builtin_prefetch(&likely.front());
            if constexpr (Width != 1 && Width != 2) __builtin_prefetch(&likely.back());
        }
        const std::uint64_t hash = hashes[i];
        const std::uint64_t* const state = words + i * width;
        for (std::size_t slot = shape.home(hash);; slot = shape.after(slot)) {
            const std::uint32_t entry = table[slot];
            if (entry == 0) {
                std::memcpy(chunks_[size >> chunk_bits].words + size % chunk_states * stored_width,
                            state, width * sizeof(std::uint64_t));
                ids[i] = static_cast<StateId>(size++);
                table[slot] = shape.tag(hash) | static_cast<std::uint32_t>(size);
                break;
            }
            if (!shape.tagged(entry, hash)) continue;
            const State known = (*this)[shape.id(entry)];
            if (known.size() == width ? same_words<Width>(known.data(), state, width)
                                      : same_state(known, {state, width})) {
                ids[i] = shape.id(entry);
                break;
            }
        }
    }
    size_ = size;
}

/// Afterwards the next `states` ids have zeroed rows of `width_` words, and room in the table.
void StateStore::make_room(std::size_t states, std::size_t width) {
    if (width > width_) {
        chunks_.resize((size_ + chunk_states - 1) >> chunk_bits);
        if (size_ % chunk_states != 0) {
            const Chunk narrow = chunks_.back();
            chunks_.back() = {allocate_chunk(width), width};
            for (std::size_t row = 0; row < size_ % chunk_states; ++row) {
                std::copy_n(narrow.words + row * narrow.width, narrow.width,
                            chunks_.back().words + row * width);
            }
        }
        width_ = width;
    }
    const std::size_t needed = size_ + states;
    while (chunks_.size() * chunk_states < needed)
        chunks_.push_back({allocate_chunk(width_), width_});

    // A fuller table is slower to search, which is not worth the memory saved while it is small.
    constexpr std::size_t tiny_table = 1 << 14;
    constexpr std::size_t small_table = 1 << 20;
    const auto holds = [&](std::size_t slots) {
        return needed <= slots / 8 * (slots <= tiny_table ? 1 : slots < small_table ? 3 : 5);
    };
    if (holds(table_.size())) return;
    // While the table is small, growing fourfold saves more time than it costs memory.
    std::size_t slots = table_.size() * (table_.size() < small_table ? 4 : 2);
    while (!holds(slots)) slots *= 2;
    grow_table(slots);
}

void StateStore::grow_table(std::size_t slots) {
    if (slots > max_table_slots) throw LimitReached(Limit::States);
    charge(slots * sizeof(std::uint32_t) - table_.bytes());
    // The states give their hashes again, so the two tables are never both in memory.
    table_ = Pages<std::uint32_t>(slots);
    const TableShape shape(slots);
    std::uint32_t* const table = table_.data();
    std::vector<std::uint64_t> hashes(std::min(size_, chunk_states));
    for (std::size_t first = 0; first < size_; first += chunk_states) {
        const Chunk chunk = chunks_[first >> chunk_bits];
        const std::size_t count = std::min(size_ - first, chunk_states);
        with_width(chunk.width, [&]<std::size_t Width> {
            for (std::size_t i = 0; i < count; ++i) {
                hashes[i] = hash_words<Width>(chunk.words + i * chunk.width, chunk.width);
            }
        });
        for (std::size_t i = 0; i < count; ++i) {
            if (i + slot_distance < count) fetch_slot(table[shape.home(hashes[i + slot_distance])]);
            std::size_t slot = shape.home(hashes[i]);
            while (table[slot] != 0) slot = shape.after(slot);
            table[slot] = shape.tag(hashes[i]) | static_cast<std::uint32_t>(first + i + 1);
        }
    }
}

/// The first chunks come from the heap, since clearing a huge page costs as much as a small search.
/// Later ones are cut from arenas that double in size, so that a large store sits on huge pages.
std::uint64_t* StateStore::allocate_chunk(std::size_t width) {
    const std::size_t words = chunk_states * width;
    charge(words * sizeof(std::uint64_t));
    if (arenas_.empty() || arena_used_ + words > arenas_.back().size()) {
        const std::size_t so_far = chunk_bytes_ / sizeof(std::uint64_t);
        const std::size_t wanted =
            so_far < 2 * huge_page_words
                ? words
                : std::clamp(so_far, 2 * huge_page_words, 64 * huge_page_words);
        arenas_.emplace_back(std::max(words, wanted));
        arena_used_ = 0;
    }
    chunk_bytes_ += words * sizeof(std::uint64_t);
    return arenas_.back().data() + std::exchange(arena_used_, arena_used_ + words);
}

void StateStore::charge(std::size_t more_bytes) const {
    if (memory_ && bytes() + more_bytes > *memory_) throw LimitReached(Limit::Memory);
}

}  // namespace rulewright
