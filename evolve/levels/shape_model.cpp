#include "evolve/levels/shape_model.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace rulewright::evolve {
namespace {

constexpr std::size_t wall_feature = 0;
constexpr std::size_t open_feature = 1;
constexpr std::array<Point, 8> eight_steps{
    {{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}};

}  // namespace

template <class Visit>
void ShapeModel::for_each_shape(const Layout& layout, bool mirrored, Visit visit) const {
    std::vector<Features> cells;
    for (const Glyph glyph : layout.glyphs) {
        const auto known = features_.find(glyph);
        cells.push_back(known != features_.end() ? known->second : 0);
    }
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const Point centre = layout.size.point(make_id<Cell>(cell));
        std::array<Features, eight_steps.size()> around{};
        std::ranges::transform(eight_steps, around.begin(), [&](Point step) {
            // A neighbour beyond the edge is taken to be the same as the nearest cell on the board.
            return cells[index(layout.size.cell(
                {std::clamp(centre.x + (mirrored ? -step.x : step.x), 0, layout.size.width - 1),
                 std::clamp(centre.y + step.y, 0, layout.size.height - 1)}))];
        });
        for (Features left = cells[cell]; left != 0; left &= left - 1) {
            const auto feature = static_cast<std::size_t>(std::countr_zero(left));
            std::size_t shape = 0;
            for (const Features near : around) shape = (shape << 1) | ((near >> feature) & 1);
            visit(feature, shape);
        }
    }
}

ShapeModel::ShapeModel(std::span<const Layout> examples, const Palette& palette) {
    const BoardReader& reader = palette.reader();
    std::map<ObjectId, std::size_t> feature_of_kind;
    for (const Glyph glyph : palette.glyphs()) {
        Features& features = features_[glyph];
        features = Features{1} << (reader.is_wall(glyph) ? wall_feature : open_feature);
        for (const ObjectId object : reader.objects(glyph)) {
            const ObjectPart& part = palette.anatomy()[object];
            if (part.role == Role::Floor || part.role == Role::Wall) continue;
            const std::size_t next = open_feature + 1 + feature_of_kind.size();
            const std::size_t feature = feature_of_kind.try_emplace(part.kind, next).first->second;
            features |= Features{1} << std::min(feature, most_features - 1);
        }
    }
    std::array<double, most_features> cases{};
    for (const Layout& layout : examples) {
        for (const bool mirrored : {false, true}) {
            for_each_shape(layout, mirrored, [&](std::size_t feature, std::size_t shape) {
                shapes_[feature].seen.set(shape);
                ++cases[feature];
            });
        }
    }
    for (std::size_t feature = 0; feature < most_features; ++feature) {
        const auto different = static_cast<double>(shapes_[feature].seen.count());
        if (different > 0) shapes_[feature].surprise = std::log2(1 + cases[feature] / different);
    }
}

double ShapeModel::oddness(const Layout& layout) const {
    double bits = 0;
    for_each_shape(layout, false, [&](std::size_t feature, std::size_t shape) {
        if (!shapes_[feature].seen[shape]) bits += shapes_[feature].surprise;
    });
    return bits;
}

}  // namespace rulewright::evolve
