#include "interpreter/vgdl/packer.hpp"

#include <algorithm>
#include <bit>

#include "interpreter/state_bits.hpp"
#include "interpreter/vgdl/bits.hpp"

namespace rulewright::vgdl {
namespace {

int bits_for(std::size_t largest) {
    return static_cast<int>(std::bit_width(largest));
}

int bits_up_to(int largest) {
    return bits_for(static_cast<std::size_t>(std::clamp(largest, 0, 0xFFFF)));
}

/// A guess at how many there will be.
std::size_t expected_count(TypeId type, const Level& level) {
    TypeSet sources(type);
    for (const Rule& rule : level.rules->rules) {
        if (rule.makes == type) sources |= rule.first;
    }
    std::size_t count = 0;
    for (const TypeId source : sources) count += level.counts[index(source)];
    return count;
}

void transfer_facing(BitWriter& out, const Facing& facing) {
    out.field(facing ? index(*facing) + 1 : 0, 3);
}

void transfer_facing(BitReader& in, Facing& facing) {
    const std::uint32_t code = in.take(3);
    facing = code == 0 ? Facing() : make_id<Direction>(code - 1);
}

/// Reads or writes the extra fields of a sprite that is off the board, or of a disabled avatar. The
/// type analysis says little about those.
template <class Bits, class Packed>
void transfer_unusual(Bits& bits, Packed& sprite) {
    bits.field(sprite.at.x, 16);
    bits.field(sprite.at.y, 16);
    transfer_facing(bits, sprite.facing);
    bits.field(sprite.life, 1);
    if (sprite.life == Life::Alive) return;
    bits.field(sprite.previous.x, 16);
    bits.field(sprite.previous.y, 16);
    bits.field(sprite.rest, 16);
}

Sprite sprite_at_rest(const SpriteType& type, Spot at) {
    Sprite sprite = type.fresh;
    sprite.at = sprite.previous = at;
    sprite.rest = 0;
    return sprite;
}

}  // namespace

Packing::Packing(const Level& level, const TypeAnalysis& analysis, const std::vector<Cell>& walls,
                 int clock_bits)
    : analysis(analysis),
      bit_of(level.counts.size()),
      place_bits(bits_for(level.size().area())),
      clock_bits(clock_bits) {
    const Size size = level.size();
    spots.reserve(size.area());
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) spots.push_back(Spot::of({x, y}));
    }
    const auto give_bit = [&](TypeId type, Cell cell) {
        std::uint32_t& bit = bit_of[index(type)][index(cell)];
        if (bit != no_bit) return;
        bit = static_cast<std::uint32_t>(meaning.size());
        meaning.emplace_back(type, spots[index(cell)]);
    };
    // The map is faster than the list, so it may be this many times larger.
    constexpr std::size_t map_allowance = 4;
    const std::size_t open_cells = size.area() - walls.size();
    const TypeSet changing = level.possible - analysis.scenery;
    for (const TypeId type :
         changing - analysis.detailed - analysis.ordered - level.rules->avatars) {
        const bool roams = (analysis.made | analysis.moving).has(type);
        const std::size_t list_bits =
            expected_count(type, level) * static_cast<std::size_t>(place_bits + 1);
        if (roams && open_cells > map_allowance * list_bits) continue;
        mapped.add(type);
        bit_of[index(type)].assign(size.area() + 1, no_bit);
        for (std::size_t cell = 0; roams && cell < size.area(); ++cell) {
            if (std::ranges::binary_search(walls, make_id<Cell>(cell))) continue;
            give_bit(type, make_id<Cell>(cell));
        }
    }
    for (const Sprite& sprite : level.sprites) {
        if (mapped.has(sprite.type)) give_bit(sprite.type, size.cell(sprite.at.point()));
    }
    for (const TypeId type : changing& level.rules->avatars) listed.push_back(type);
    avatar_bits = listed.size() + static_cast<std::size_t>(place_bits);
    for (const TypeId type : changing - level.rules->avatars - mapped) listed.push_back(type);
}

Packer::Packer(const Packing& packing, const Rules& rules, Board& board)
    : packing_(packing),
      rules_(rules),
      board_(board),
      map_words_((packing.meaning.size() + 63) / 64),
      loaded_map_(map_words_) {}

template <class Bits, class Packed>
void Packer::transfer_details(Bits& bits, Packed& sprite) const {
    const TypeAnalysis& analysis = packing_.analysis;
    const TypeId type = sprite.type;
    if (!analysis.detailed.has(type)) return;
    const SpriteType& kind = rules_[type];
    if (analysis.facing.has(type)) transfer_facing(bits, sprite.facing);
    if (analysis.speed.has(type)) bits.field(sprite.speed, bits_up_to(max_speed));
    if (analysis.fresh.has(type)) bits.field(sprite.fresh, 1);
    if (analysis.rest.has(type)) bits.field(sprite.rest, bits_up_to(kind.cooldown));
    if (analysis.age.has(type)) {
        const bool spawns = kind.behaviour == Behaviour::SpawnPoint;
        bits.field(sprite.age, bits_up_to(spawns ? kind.cooldown : kind.limit + 1));
    }
    if (analysis.spawned.has(type)) bits.field(sprite.spawned, bits_up_to(kind.limit));
    if (analysis.health.has(type)) bits.field(sprite.health, 32);
    for (std::size_t resource = 0; resource < rules_.resource_limits.size(); ++resource) {
        if (!analysis.resources[resource].has(type)) continue;
        bits.field(sprite.resources[resource], bits_up_to(rules_.resource_limits[resource]));
    }
}

/// Writes `group_`: each sprite after a 1, then a 0.
void Packer::write_list(BitWriter& out, TypeId type) {
    if (group_.size() > 1 && !packing_.analysis.ordered.has(type)) {
        std::ranges::sort(group_, [](const Sprite* a, const Sprite* b) { return *a < *b; });
    }
    for (const Sprite* sprite : group_) {
        const std::size_t place =
            sprite->life == Life::Alive ? board_.place_of(sprite->at) : board_.outside();
        out.field(place << 1 | 1, packing_.place_bits + 1);
        if (place == board_.outside()) transfer_unusual(out, *sprite);
        transfer_details(out, *sprite);
    }
    out.field(0, 1);
}

void Packer::read_list(BitReader& in, TypeId type) {
    while (in.take(1) != 0) {
        const std::size_t place = in.take(packing_.place_bits);
        const bool unusual = place == board_.outside();
        Sprite sprite = sprite_at_rest(rules_[type], unusual ? Spot() : packing_.spots[place]);
        if (unusual) transfer_unusual(in, sprite);
        if (sprite.life == Life::Alive) sprite.previous = sprite.at;
        transfer_details(in, sprite);
        board_.push(sprite);
        loaded_list_.push_back(type);
    }
}

void Packer::load_map(State state) {
    const BitReader in(state, 0);
    for (std::size_t word = 0; word < map_words_; ++word) {
        std::uint64_t wanted = in.word(word);
        const std::size_t left = packing_.meaning.size() - word * 64;
        if (left < 64) wanted &= (std::uint64_t{1} << left) - 1;
        for (std::uint64_t differ = wanted ^ loaded_map_[word]; differ != 0; differ &= differ - 1) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(differ));
            const auto [type, spot] = packing_.meaning[word * 64 + bit];
            if ((wanted >> bit & 1) != 0) {
                board_.push(sprite_at_rest(rules_[type], spot));
                continue;
            }
            SpriteId id = board_.first_in(board_.place_of(spot));
            while (type_of(id) != type) id = board_.next_after(id);
            board_.erase(id);
        }
        loaded_map_[word] = wanted;
    }
}

std::uint32_t Packer::load(State state) {
    board_.take_back();
    for (; !loaded_list_.empty(); loaded_list_.pop_back()) board_.pop(loaded_list_.back());
    load_map(state);
    BitReader in(state, packing_.meaning.size());
    const std::uint32_t clock = in.take(packing_.clock_bits);
    for (const TypeId type : packing_.listed) read_list(in, type);
    loaded_overflow_ = in.take(1) != 0;
    if (loaded_overflow_) {
        for (const TypeId type : packing_.mapped) read_list(in, type);
    }
    board_.ready();
    return clock;
}

/// Updates the map's bit for this type and cell. Returns false if one bit cannot describe what is
/// there.
bool Packer::update_map(TypeId type, Spot spot) {
    const std::size_t place = board_.place_of(spot);
    std::uint64_t count = 0;
    for (SpriteId id = board_.first_in(place); id != SpriteId::None; id = board_.next_after(id)) {
        if (type_of(id) == type && board_[id].life == Life::Alive) ++count;
    }
    const std::uint32_t bit = packing_.bit_of[index(type)][place];
    if (bit == Packing::no_bit) return count == 0;
    std::uint64_t& word = packed_[bit / 64];
    word = (word & ~(std::uint64_t{1} << bit % 64)) | count << bit % 64;
    return count <= 1;
}

State Packer::pack_changes(std::uint32_t clock) {
    if (loaded_overflow_) return pack(board_, clock);
    packed_ = loaded_map_;
    for (const auto& [id, added, before] : board_.changes()) {
        if (!packing_.mapped.has(before.type)) continue;
        const Spot now = board_[id].at;
        if (!update_map(before.type, now) ||
            (now != before.at && !update_map(before.type, before.at))) {
            return pack(board_, clock);
        }
    }
    overflow_.clear();
    return finish(board_, clock);
}

State Packer::pack(const Board& board, std::uint32_t clock) {
    packed_.assign(map_words_, 0);
    overflow_.clear();
    for (const TypeId type : packing_.mapped) {
        for (std::size_t rank = 0; rank < board.count(type); ++rank) {
            const Sprite& sprite = board[sprite_id(type, rank)];
            if (sprite.life == Life::Killed) continue;
            const std::uint32_t bit = packing_.bit_of[index(type)][board.place_of(sprite.at)];
            if (bit == Packing::no_bit || has_bit(packed_, bit)) {
                overflow_.push_back(&sprite);
            } else {
                set_bit(packed_, bit);
            }
        }
    }
    return finish(board, clock);
}

State Packer::finish(const Board& board, std::uint32_t clock) {
    BitWriter out(packed_, packing_.meaning.size());
    out.field(clock, packing_.clock_bits);
    for (const TypeId type : packing_.listed) {
        group_.clear();
        for (std::size_t rank = 0; rank < board.count(type); ++rank) {
            const Sprite& sprite = board[sprite_id(type, rank)];
            if (sprite.life != Life::Killed) group_.push_back(&sprite);
        }
        write_list(out, type);
    }
    out.field(!overflow_.empty(), 1);
    for (const TypeId type : overflow_.empty() ? TypeSet() : packing_.mapped) {
        group_.clear();
        std::ranges::copy_if(overflow_, std::back_inserter(group_),
                             [type](const Sprite* stray) { return stray->type == type; });
        write_list(out, type);
    }
    out.finish();
    widest_ = std::max(widest_, packed_.size());
    return packed_;
}

void Packer::mark_bits(TypeId type, OwnedState& bits) const {
    const std::size_t list =
        packing_.meaning.size() + static_cast<std::size_t>(packing_.clock_bits);
    const std::size_t others = list + packing_.avatar_bits;
    bits.resize(std::max({bits.size(), widest_, others / 64 + 1}));
    if (packing_.mapped.has(type)) {
        for (const std::uint32_t bit : packing_.bit_of[index(type)]) {
            if (bit != Packing::no_bit) set_bit(bits, bit);
        }
    } else if (std::ranges::count(packing_.listed, type) > 0) {
        const bool is_avatar = rules_.avatars.has(type);
        const std::size_t end = is_avatar ? others : bits.size() * 64;
        for (std::size_t bit = is_avatar ? list : others; bit < end; ++bit) set_bit(bits, bit);
    }
}

}  // namespace rulewright::vgdl
