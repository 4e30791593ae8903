#include "interpreter/puzzlescript/dictionary.hpp"

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {

Dictionary::Dictionary(const syntax::Tree& tree, const Program& program) {
    for (const ObjectInfo& object : program.info.objects) {
        things_[object.name] = {{make_id<ObjectId>(names_.size())}};
        names_.push_back(object.name);
    }
    for (const syntax::Object& object : tree.objects) {
        const Thing thing = (*this)[object.name.text];
        if (!thing.objects.empty()) names_[index(thing.objects.front())] = object.name.text;
        for (const syntax::Word& alias : object.aliases)
            things_.emplace(lower_case(alias.text), thing);
    }
    for (const syntax::LegendEntry& entry : tree.legend) {
        Thing thing{.together = entry.kind == syntax::LegendKind::Aggregate};
        for (const syntax::Word& word : entry.members) {
            const Thing& member = (*this)[word.text];
            std::vector<ObjectId> all;
            std::ranges::set_union(thing.objects, member.objects, std::back_inserter(all));
            thing = {std::move(all), thing.together || member.together};
        }
        things_.emplace(lower_case(entry.name.text), std::move(thing));
    }
}

const Thing& Dictionary::operator[](std::string_view name) const {
    static const Thing nothing;
    const auto found = things_.find(lower_case(name));
    return found == things_.end() ? nothing : found->second;
}

bool Dictionary::has(std::string_view name) const {
    return things_.contains(lower_case(name));
}

}  // namespace rulewright::puzzlescript
