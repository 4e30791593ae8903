#include "search/sharded_store.hpp"

#include <algorithm>
#include <array>

namespace rulewright {

std::size_t ShardedStore::Shipment::bytes() const {
    constexpr std::size_t beside_each_state = 18;
    std::size_t total = 0;
    for (const Parcel& parcel : parcels)
        total += parcel.states.bytes() + parcel.parents.capacity() * beside_each_state;
    return total;
}

ShardedStore::ShardedStore(std::size_t shards, State start)
    : shards_(std::clamp<std::size_t>(shards, 1, most_shards)) {
    const std::size_t owner = shard_of(hash_state(start));
    shards_[owner].store.insert(start);
    shards_[owner].lineage.add(1, [](std::size_t /*state*/) { return std::size_t{0}; });
    if (shards_.size() == 1) return;
    next_group_ = {1, std::vector<std::uint32_t>(shards_.size())};
    unpublished_.push_back({0, next_group_.first_ids, {static_cast<ShardId>(owner)}});
    next_group_.first_ids[owner] = 1;
    publish();
}

/// From the lowest bits of the hash, which the store uses for neither its slot nor its tag.
std::size_t ShardedStore::shard_of(std::uint64_t hash) const {
    return (hash & 1023) * shards_.size() >> 10;
}

std::size_t ShardedStore::bytes_beside_stores() const {
    const std::size_t each_group = 2 * sizeof(Group) + shards_.size() * sizeof(std::uint32_t);
    std::size_t total = next_group_.first_number * sizeof(ShardId) +
                        (groups_.size() + unpublished_.size()) * each_group;
    for (const Shard& shard : shards_) total += shard.lineage.bytes();
    return total;
}

std::size_t ShardedStore::bytes() const {
    std::size_t total = bytes_beside_stores();
    for (const Shard& shard : shards_) total += shard.store.bytes();
    return total;
}

void ShardedStore::limit_memory(std::size_t bytes) {
    const std::size_t for_stores = bytes - std::min(bytes, bytes_beside_stores());
    for (Shard& shard : shards_) shard.store.limit_memory(for_stores / shards_.size());
}

void ShardedStore::publish() {
    if (shards_.size() == 1) return;
    views_.clear();
    for (const Shard& shard : shards_) views_.emplace_back(shard.store);
    std::ranges::move(unpublished_, std::back_inserter(groups_));
    unpublished_.clear();
}

/// Calls `visit(shard, id)` for `count` states, from the one numbered `first`.
template <class Visit>
void ShardedStore::for_each(std::size_t first, std::size_t count, Visit visit) const {
    auto group = std::ranges::upper_bound(groups_, first, {}, &Group::first_number) - 1;
    std::array<std::uint32_t, most_shards> next_ids{};
    std::ranges::copy(group->first_ids, next_ids.begin());
    std::size_t skipped = first - group->first_number;
    for (const ShardId shard : std::span(group->owners).first(skipped)) ++next_ids[shard];
    for (; count > 0; ++group, skipped = 0) {
        const std::size_t taken = std::min(count, group->owners.size() - skipped);
        for (const ShardId shard : std::span(group->owners).subspan(skipped, taken))
            visit(shard, StateId{next_ids[shard]++});
        count -= taken;
    }
}

StateBatch ShardedStore::path_to(std::size_t number) const {
    std::vector<State> backwards;
    const auto step_back = [&](std::size_t shard, StateId id) {
        backwards.push_back(shards_[shard].store[id]);
        number = shards_[shard].lineage.parent_of(index(id));
    };
    for (bool at_start = false; !at_start;) {
        at_start = number == 0;
        shards_.size() == 1 ? step_back(0, make_id<StateId>(number))
                            : for_each(number, 1, step_back);
    }
    StateBatch path;
    for (std::size_t i = backwards.size(); i-- > 0;) path.push_back(backwards[i]);
    return path;
}

void ShardedStore::gather(std::size_t first, std::size_t count, StateBatch& batch) const {
    if (shards_.size() == 1) {
        shards_.front().store.gather(make_id<StateId>(first), count, batch);
        return;
    }
    batch.clear();
    for (const StateStore::View& view : views_) batch.widen(view.width());
    batch.resize(count);
    const std::size_t width = batch.width();
    std::uint64_t* row = batch.row(0).data();
    std::fill_n(row, count * width, 0);
    const StateStore::View* const views = views_.data();
    for_each(first, count, [&](std::size_t shard, StateId id) {
        const State state = views[shard][id];
        for (std::size_t word = 0; word < state.size(); ++word) row[word] = state[word];
        row += width;
    });
}

void ShardedStore::pack(Successors& made, std::size_t first_parent, Shipment& shipment,
                        Scratch& scratch) const {
    const std::size_t total = made.steps.size();
    shipment.first_parent = first_parent;
    shipment.size = total;
    shipment.parcels.resize(shards_.size());
    const auto parent = [&](std::size_t row) {
        return static_cast<std::uint16_t>(made.steps[row].parent);
    };
    hash_states(made.states, scratch.hashes);
    if (shards_.size() == 1) {
        Parcel& parcel = shipment.parcels.front();
        parcel.parents.resize(total);
        for (std::size_t row = 0; row < total; ++row) parcel.parents[row] = parent(row);
        std::swap(made.states, parcel.states);
        std::swap(scratch.hashes, parcel.hashes);
        return;
    }

    scratch.rows.resize(std::max(scratch.rows.size(), total * shards_.size()));
    std::array<std::uint32_t*, most_shards> ends{};
    for (std::size_t shard = 0; shard < shards_.size(); ++shard)
        ends[shard] = scratch.rows.data() + shard * total;
    for (std::uint32_t row = 0; row < total; ++row) *ends[shard_of(scratch.hashes[row])]++ = row;
    for (std::size_t shard = 0; shard < shards_.size(); ++shard) {
        const std::span rows(scratch.rows.data() + shard * total, ends[shard]);
        Parcel& parcel = shipment.parcels[shard];
        parcel.rows.assign(rows.begin(), rows.end());
        parcel.hashes.resize(rows.size());
        parcel.parents.resize(rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            parcel.hashes[i] = scratch.hashes[rows[i]];
            parcel.parents[i] = parent(rows[i]);
        }
        copy_rows(made.states, rows, parcel.states);
    }
}

void ShardedStore::insert(Shipment& shipment, std::size_t shard) {
    auto& [store, lineage, ids] = shards_[shard];
    Parcel& parcel = shipment.parcels[shard];
    std::size_t next_id = store.size();
    store.insert(parcel.states, parcel.hashes, ids);
    // Which rows are new is a coin toss, so they are gathered without a branch.
    parcel.fresh.resize(ids.size() + 1);
    std::uint32_t* last = parcel.fresh.data();
    for (std::uint32_t i = 0; i < ids.size(); ++i) {
        const std::size_t is_fresh = index(ids[i]) == next_id ? 1 : 0;
        *last = i;
        last += is_fresh;
        next_id += is_fresh;
    }
    parcel.fresh.resize(static_cast<std::size_t>(last - parcel.fresh.data()));
    lineage.add(parcel.fresh.size(), [&](std::size_t i) {
        return shipment.first_parent + parcel.parents[parcel.fresh[i]];
    });
}

std::size_t ShardedStore::number(const Shipment& shipment) {
    if (shards_.size() == 1) return shipment.parcels.front().fresh.size();
    constexpr ShardId known = most_shards;
    Group& group = unpublished_.emplace_back(next_group_);
    owner_by_row_.assign(shipment.size, known);
    ShardId* const by_row = owner_by_row_.data();
    for (std::size_t shard = 0; shard < shards_.size(); ++shard) {
        const Parcel& parcel = shipment.parcels[shard];
        const std::uint32_t* const rows = parcel.rows.data();
        for (const std::uint32_t i : parcel.fresh) by_row[rows[i]] = static_cast<ShardId>(shard);
        next_group_.first_ids[shard] += static_cast<std::uint32_t>(parcel.fresh.size());
    }
    ShardId* last = by_row;
    for (const ShardId owner : owner_by_row_) {
        *last = owner;
        last += owner != known ? 1 : 0;
    }
    group.owners.assign(by_row, last);
    next_group_.first_number += group.owners.size();
    return group.owners.size();
}

}  // namespace rulewright
