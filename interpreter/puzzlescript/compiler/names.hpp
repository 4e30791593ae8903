#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/puzzlescript/compiler/limits.hpp"
#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript::compiler {

enum class NameId : std::uint32_t {};

/// Another name for a property or an aggregate is itself a property or an aggregate.
enum class NameKind { Object, Synonym, Aggregate, Property };

/// Where a name stands. One that was declared twice, which is an error, can mean something else
/// in each place: see redeclared.hpp.
enum class Use { Declaration, Rule, Condition, Level, Player };

struct Name {
    syntax::Word word;
    NameKind kind = NameKind::Object;
    /// The objects that it stands for, each once. An object stands for itself.
    std::vector<NameId> members;
    /// The member that was written first, which a repeat may have moved down the list.
    NameId first{};
    /// The layer that all its members are in, if there is one.
    std::optional<LayerId> layer;
    /// For an object. One that is in no layer acts as object 0 in official PuzzleScript.
    ObjectId object{};
    const syntax::Object* definition = nullptr;
    /// In lower case, if it was declared as another name for one name.
    std::string synonym_of;
    /// These two are used only for a property in the rules of a game that declares a name twice.
    /// While the property is not expanded, it matches the objects of `matches`. For every other
    /// purpose it is taken for `namesake`, the object of the same name, if there is one.
    std::optional<NameId> matches;
    std::optional<NameId> namesake;
};

/// What the names in a game stand for, from its objects, legend and collision layers.
class Names {
public:
    Names(const syntax::Tree& tree, Reporter& reporter, LimitedCount& mentions);

    [[nodiscard]] const Name& operator[](NameId id) const { return names_[index(id)]; }
    [[nodiscard]] const std::vector<Name>& all() const { return names_; }
    /// By `ObjectId`.
    [[nodiscard]] const std::vector<NameId>& objects() const { return objects_; }
    [[nodiscard]] std::size_t layer_count() const { return layer_count_; }

    [[nodiscard]] std::optional<NameId> find(std::string_view text,
                                             Use use = Use::Declaration) const;

    void report_unknown(const syntax::Word& word) const;

    [[nodiscard]] Thing thing(NameId id) const;

private:
    /// By `Use`.
    using Meanings = std::array<NameId, index(Use::Player) + 1>;

    void declare(Name name);
    void declare_object(const syntax::Object& object);
    void declare_entry(const syntax::LegendEntry& entry);
    void add_member(Name& name, const syntax::Word& member);
    void place_in_layers(const std::vector<syntax::Layer>& layers);
    void place(const syntax::Word& word, LayerId layer);
    void settle_layer(Name& name);
    void check_layers(const Name& name) const;
    void separate_meanings();

    Reporter& reporter_;
    LimitedCount& mentions_;
    std::vector<Name> names_;
    std::unordered_map<std::string, Meanings> meanings_;
    std::vector<NameId> objects_;
    std::size_t layer_count_ = 0;
    std::optional<NameId> last_object_;
    bool redeclared_ = false;
};

}  // namespace rulewright::puzzlescript::compiler
