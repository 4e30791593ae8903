#include "search/explorer.hpp"

#include <array>
#include <bit>
#include <cstdio>
#include <cstdlib>

#include "search/estimate.hpp"
#include "search/open_list.hpp"
#include "search/tree_search.hpp"

namespace rulewright {
namespace {

int knob(const char* name, int fallback) {
    const char* v = std::getenv(name);
    return v ? std::atoi(v) : fallback;
}

class Explorer final : public TreeSearch {
public:
    explicit Explorer(World& world) : TreeSearch(world), estimator_(world) {
        notes_.push_back({});
        const char* q = std::getenv("Q");
        if (!q) q = "1111111111";
        for (std::size_t i = 0; i < shares_.size() && q[i]; ++i) {
            shares_[i] = static_cast<std::size_t>(q[i] - '0');
            total_ += shares_[i];
        }
        for (auto& o : open_) o.push(0, root);
    }

    void advance(Budget& budget) override {
        const std::size_t count =
            allowance(std::clamp<std::size_t>(result_.expanded / growth_, least_, most_), budget);
        chosen_.clear();
        for (std::size_t q = 0; q < open_.size(); ++q) {
            std::size_t want = chosen_.size() + (count * shares_[q] + total_ - 1) / total_;
            want = std::min(want, count);
            while (chosen_.size() < want && !open_[q].empty()) {
                const StateId id = open_[q].pop();
                if (!std::exchange(notes_[index(id)].expanded, true)) chosen_.push_back(id);
            }
        }
        if (chosen_.empty()) return exhaust();
        const auto children = expand(chosen_, budget, 0);
        estimator_.catch_up();
        player_bits_.clear();
        for (const ObjectId o : world_.info().player.objects) world_.mark_bits(o, player_bits_);
        for (const Child& child : children) file(child);
    }

private:
    struct Note {
        std::uint16_t deeds = 0;
        bool expanded = false;
    };

    void file(const Child& child) {
        const State now = state(child.id);
        const State before = state(child.parent);
        const std::size_t width = now.size();
        player_bits_.resize(std::max(player_bits_.size(), width));
        const Estimate e = estimator_(now);
        const unsigned objects = e.pairing + 2 * e.unmet;
        const unsigned h = 2 * objects + e.approach;
        if (width > width_) {
            width_ = width;
        }
        const auto grown = [&](auto& table, std::size_t at, std::size_t size) -> auto& {
            if (table.size() <= at) table.resize(at + 1);
            if (table[at].size() < size) table[at].resize(size);
            return table[at];
        };
        auto& seen = grown(seen_, std::min(objects, 4000U), width);
        auto& counts = grown(counts_, std::min(e.unmet, 200U), width * 128);
        auto& hcounts = grown(hcounts_, std::min(objects, 1000U), width * 128);
        auto& pairs = grown(pairs_, std::min(e.unmet, 200U), width * 64);
        std::uint64_t novel = 0, deed = 0, novel2 = 0, config = 0;
        std::uint32_t rare = 1 << 20, hrare = 1 << 20;
        for (std::size_t w = 0; w < width; ++w) {
            novel |= now[w] & ~seen[w];
            seen[w] |= now[w];
            const std::uint64_t flipped = now[w] ^ (w < before.size() ? before[w] : 0);
            deed |= flipped & ~player_bits_[w];
            for (auto bits = flipped; bits; bits &= bits - 1) {
                const auto b = static_cast<std::size_t>(std::countr_zero(bits));
                const std::size_t on = now[w] >> b & 1;
                rare = std::min(rare, counts[(w * 64 + b) * 2 + on]++);
                hrare = std::min(hrare, hcounts[(w * 64 + b) * 2 + on]++);
                if (!on || !(shares_[2] || shares_[8])) continue;
                auto& with = pairs[w * 64 + b];
                if (with.size() < width) with.resize(width);
                for (std::size_t v = 0; v < width; ++v) {
                    novel2 |= now[v] & ~with[v];
                    with[v] |= now[v];
                }
            }
        }
        (void)config;
        const auto deeds =
            static_cast<std::uint16_t>(notes_[index(child.parent)].deeds + (deed ? 1 : 0));
        notes_.push_back({deeds});
        const auto push = [&](std::size_t q, std::size_t p) {
            if (shares_[q]) open_[q].push(p, child.id);
        };
        const auto lg = [](std::uint32_t n) {
            const auto b = static_cast<unsigned>(std::bit_width(n));
            return n < 4 ? n : 4 * (b - 2) + ((n >> (b - 3)) & 3);
        };
        const unsigned hc = std::min(h, 1023U);
        push(0, h);
        push(1, (novel ? 0 : 1024) + hc);
        push(2, (novel2 ? 0 : 1024) + hc);
        push(3, lg(rare));
        push(4, lg(hrare) * 4 + objects);
        push(5, deeds + 2 * objects);
        push(6, depth(child.id) + h);
        push(7, deeds);
        push(8, (novel2 ? 0 : 1024) + std::min<std::size_t>(depth(child.id), 1023));
        if (shares_[9]) {
            auto& types =
                grown(types_, std::min(objects, 1000U), std::min<std::size_t>(deeds, 200) + 1);
            push(9, lg(types[std::min<std::size_t>(deeds, 200)]++));
        }
    }

    Estimator estimator_;
    std::array<OpenList, 10> open_;
    std::array<std::size_t, 10> shares_{};
    std::size_t total_ = 0, width_ = 0;
    std::size_t growth_ = std::size_t(knob("G", 64)), least_ = std::size_t(knob("LEAST", 64)),
                most_ = std::size_t(knob("MOST", 512));
    Column<Note> notes_;
    std::vector<StateId> chosen_;
    OwnedState player_bits_;
    std::vector<OwnedState> seen_;
    std::vector<std::vector<std::uint32_t>> counts_, hcounts_, types_;
    std::vector<std::vector<OwnedState>> pairs_;
};

}  // namespace

std::unique_ptr<Method> make_explorer(World& world) {
    return std::make_unique<Explorer>(world);
}

}  // namespace rulewright
