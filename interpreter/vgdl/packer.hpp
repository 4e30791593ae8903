#pragma once

#include <memory>
#include <vector>

#include "interpreter/vgdl/board.hpp"
#include "interpreter/vgdl/type_analysis.hpp"

namespace rulewright::vgdl {

class BitReader;
class BitWriter;

/// How a level's boards are packed into states. A state has three parts: a *map* with one bit for
/// each of some (type, cell) pairs, the clock, and a *list* of all other sprites that are not
/// scenery. The map is for numerous types that have no state but their cell, since a move changes
/// only a few of its bits.
struct Packing {
    static constexpr std::uint32_t no_bit = 0xFFFFFFFF;

    Packing(const Level& level, const TypeAnalysis& analysis, const std::vector<Cell>& walls,
            int clock_bits);

    TypeAnalysis analysis;
    TypeSet mapped;
    /// Avatars first, so that the avatar's cell lies within the list's first `avatar_bits`.
    std::vector<TypeId> listed;
    std::size_t avatar_bits = 0;
    /// By `TypeId` and then by place.
    std::vector<std::vector<std::uint32_t>> bit_of;
    /// By bit.
    std::vector<std::pair<TypeId, Spot>> meaning;
    std::vector<Spot> spots;  ///< by `Cell`
    int place_bits;
    int clock_bits;
};

/// Loads states into one board and packs it again, touching only what differs.
class Packer {
public:
    /// The board must hold the scenery and nothing else. All three must outlive the packer.
    Packer(const Packing& packing, const Rules& rules, Board& board);

    /// Sets the board up, taking back any changes, and returns the clock.
    std::uint32_t load(State state);

    /// The board that was loaded, with its changes. Valid until the next packing.
    [[nodiscard]] State pack_changes(std::uint32_t clock);
    /// Any board of the level, the slow way.
    [[nodiscard]] State pack(const Board& board, std::uint32_t clock);

    /// As `World::mark_bits`, except that it misses the rare sprite of a mapped type that is in the
    /// list.
    void mark_bits(TypeId type, OwnedState& bits) const;

private:
    [[nodiscard]] bool update_map(TypeId type, Spot spot);
    void load_map(State state);
    [[nodiscard]] State finish(const Board& board, std::uint32_t clock);
    void write_list(BitWriter& out, TypeId type);
    void read_list(BitReader& in, TypeId type);
    template <class Bits, class Packed>
    void transfer_details(Bits& bits, Packed& sprite) const;

    const Packing& packing_;
    const Rules& rules_;
    Board& board_;
    std::size_t map_words_;

    OwnedState loaded_map_;
    /// The type of each sprite that the list put on the board.
    std::vector<TypeId> loaded_list_;
    bool loaded_overflow_ = false;

    OwnedState packed_;
    std::size_t widest_ = 0;
    /// Sprites of mapped types that have no bit, or share one. They go in the list.
    std::vector<const Sprite*> overflow_;
    std::vector<const Sprite*> group_;
};

}  // namespace rulewright::vgdl
