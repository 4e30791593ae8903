#include "evolve/script/vocabulary.hpp"

#include <algorithm>

#include "grammar/text.hpp"
#include "interpreter/puzzlescript/dictionary.hpp"

namespace rulewright::evolve {
namespace {

class VocabularyBuilder {
public:
    VocabularyBuilder(const puzzlescript::PuzzleScriptGame& game, const Palette& palette)
        : tree_(game.tree()),
          program_(game.program()),
          anatomy_(palette.anatomy()),
          palette_(palette),
          dictionary_(tree_, program_) {
        for (const syntax::Object& object : tree_.objects) {
            words_.taken.insert(lower_case(object.name.text));
            for (const syntax::Word& alias : object.aliases)
                words_.taken.insert(lower_case(alias.text));
        }
        for (const syntax::LegendEntry& entry : tree_.legend)
            words_.taken.insert(lower_case(entry.name.text));
        for (const Goal& goal : program_.win_conditions) {
            std::vector<ObjectId> named = goal.subject.objects;
            if (goal.place)
                named.insert(named.end(), goal.place->objects.begin(), goal.place->objects.end());
            in_goals_.insert(named.begin(), named.end());
            const auto is_player = [&](ObjectId object) {
                return anatomy_[object].role == Role::Player;
            };
            if (std::ranges::any_of(named, is_player))
                destinations_.insert(named.begin(), named.end());
        }
    }

    Vocabulary build(const std::vector<Layout>& layouts) {
        std::set<ObjectId> kinds;
        for (const Layout& layout : layouts) {
            for (const Glyph glyph : std::set(layout.glyphs.begin(), layout.glyphs.end())) {
                if (palette_.is_in_play(glyph) || glyph == palette_.wall())
                    kinds.insert(palette_.reader().kinds(glyph).begin(),
                                 palette_.reader().kinds(glyph).end());
            }
        }
        const auto player = std::ranges::find(kinds, Role::Player,
                                              [&](ObjectId kind) { return anatomy_[kind].role; });
        solid_layer_ =
            program_
                .layer_of[index(player != kinds.end() ? *player : program_.player.objects.front())];
        words_.obstacle = property("Obstacle", objects_that([&](ObjectId object) {
                                       return is_solid(object) ||
                                              anatomy_[anatomy_[object].kind].role == Role::Wall;
                                   }));
        for (const ObjectId kind : kinds) add_noun(kind, kinds);
        add_property_for_all_crates(kinds);
        sort_names();
        words_.solids.insert({"player", lower_case(words_.obstacle.name.text)});
        words_.visible.insert(lower_case(words_.obstacle.name.text));
        return std::move(words_);
    }

private:
    [[nodiscard]] bool is_solid(ObjectId object) const {
        return program_.layer_of[index(object)] == solid_layer_;
    }
    [[nodiscard]] bool is_crate(ObjectId object) const {
        const ObjectPart& part = anatomy_[object];
        return part.role == Role::Piece && part.moves && is_solid(object) &&
               !destinations_.contains(object);
    }

    template <class Test>
    [[nodiscard]] std::vector<ObjectId> objects_that(Test test) const {
        std::vector<ObjectId> objects;
        for (std::size_t object = 0; object < anatomy_.objects.size(); ++object) {
            if (test(make_id<ObjectId>(object))) objects.push_back(make_id<ObjectId>(object));
        }
        return objects;
    }

    syntax::LegendEntry property(const std::string& name, const std::vector<ObjectId>& objects) {
        syntax::LegendEntry entry{
            {words_.reserve_name(name)},
            objects.size() > 1 ? syntax::LegendKind::Property : syntax::LegendKind::Synonym};
        for (const ObjectId object : objects)
            entry.members.push_back({dictionary_.name_of(object)});
        return entry;
    }

    /// The author's name for just these objects, or else one of our own.
    std::string name_for(const std::vector<ObjectId>& objects, const std::string& own_name) {
        if (objects.size() == 1) return dictionary_.name_of(objects.front());
        for (const syntax::LegendEntry& entry : tree_.legend) {
            if (entry.kind == syntax::LegendKind::Property &&
                dictionary_[entry.name.text].objects == objects)
                return entry.name.text;
        }
        words_.properties.push_back(property(own_name, objects));
        own_names_[lower_case(words_.properties.back().name.text)] = objects;
        return words_.properties.back().name.text;
    }

    void add_noun(ObjectId kind, const std::set<ObjectId>& kinds) {
        const ObjectPart& part = anatomy_[kind];
        if (part.role != Role::Piece && part.role != Role::Goal && part.role != Role::Wall) return;
        const std::string name =
            name_for(objects_that([&](ObjectId one) { return anatomy_[one].kind == kind; }),
                     "Any" + dictionary_.name_of(kind));
        words_.nouns.insert(words_.nouns.end(),
                            part.role != Role::Piece ? 1
                            : part.moves             ? 5
                                                     : 2,
                            name);
        if (part.role == Role::Wall && palette_.reader().holds(palette_.wall(), kind))
            words_.wall = name;
        if (is_crate(kind)) {
            const auto pushes_it = [&](const MechanicInfo& mechanic) {
                return mechanic.name.find("push") != std::string::npos &&
                       std::ranges::count(mechanic.kinds, kind) > 0;
            };
            words_.crates.insert(words_.crates.end(),
                                 std::ranges::any_of(anatomy_.mechanics, pushes_it) ? 3 : 1, name);
        }
        for (const ObjectId other : kinds) {
            if (!is_solid(kind) && other != kind &&
                program_.layer_of[index(other)] == program_.layer_of[index(kind)])
                words_.layer_mates[lower_case(name)].push_back(
                    program_.info.objects[index(other)].name);
        }
    }

    void add_property_for_all_crates(const std::set<ObjectId>& kinds) {
        if (std::ranges::count_if(kinds, [&](ObjectId kind) { return is_crate(kind); }) < 2) return;
        const std::string name =
            name_for(objects_that([&](ObjectId one) { return is_crate(one); }), "Piece");
        words_.nouns.insert(words_.nouns.end(), 5, name);
        words_.crates.insert(words_.crates.end(), 3, name);
    }

    void sort_names() {
        for (const std::string& name : words_.taken) {
            const std::vector<ObjectId>& objects =
                own_names_.contains(name) ? own_names_[name] : dictionary_[name].objects;
            if (objects.size() == 1) {
                const std::string& declared = dictionary_.name_of(objects.front());
                if (to_code_points(name).size() == 1 || name == lower_case(declared))
                    words_.spellings[name] = declared;
            }
            const auto note = [&](std::set<std::string>& names, auto test) {
                const auto passes = [&](ObjectId object) {
                    return test(object, anatomy_[anatomy_[object].kind].role);
                };
                if (!objects.empty() && std::ranges::all_of(objects, passes)) names.insert(name);
            };
            note(words_.players, [](ObjectId, Role role) { return role == Role::Player; });
            note(words_.solids, [&](ObjectId object, Role) { return is_solid(object); });
            note(words_.visible,
                 [](ObjectId, Role role) { return role >= Role::Wall && role <= Role::Goal; });
            note(words_.movable, [&](ObjectId object, Role role) {
                return role == Role::Player ||
                       (role == Role::Piece && !destinations_.contains(object));
            });
            note(words_.removable, [&](ObjectId object, Role role) {
                return role == Role::Piece && !in_goals_.contains(object);
            });
        }
    }

    syntax::Tree tree_;
    const puzzlescript::Program& program_;
    const Anatomy& anatomy_;
    const Palette& palette_;
    puzzlescript::Dictionary dictionary_;
    puzzlescript::LayerId solid_layer_{};
    /// The objects that the win conditions name, and those that share a condition with the player.
    std::set<ObjectId> in_goals_;
    std::set<ObjectId> destinations_;
    std::map<std::string, std::vector<ObjectId>> own_names_;
    Vocabulary words_;
};

}  // namespace

bool Vocabulary::is_player(const syntax::Term& term) const {
    return players.contains(lower_case(term.name.text));
}

bool Vocabulary::is_solid(const syntax::Term& term) const {
    return solids.contains(lower_case(term.name.text));
}

std::string Vocabulary::reserve_name(const std::string& name) {
    std::string unused = name;
    for (int number = 2; !taken.insert(lower_case(unused)).second; ++number)
        unused = name + std::to_string(number);
    return unused;
}

void Vocabulary::add_piece(const std::string& name, bool is_solid) {
    nouns.insert(nouns.end(), 3, name);
    for (auto* names : {&taken, &visible, &movable, &removable}) names->insert(lower_case(name));
    if (!is_solid) return;
    solids.insert(lower_case(name));
    obstacle.kind = syntax::LegendKind::Property;
    obstacle.members.push_back({name});
}

Vocabulary vocabulary_of(const puzzlescript::PuzzleScriptGame& game, const Palette& palette,
                         std::vector<Layout> layouts) {
    if (layouts.empty()) layouts = layouts_of(game);
    return VocabularyBuilder(game, palette).build(layouts);
}

}  // namespace rulewright::evolve
