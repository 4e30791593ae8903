#include <fmt/format.h>

#include "grammar/dungeon/pnml.hpp"
#include "interpreter/dungeon/game.hpp"
#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::dungeon {
namespace {

/// A net in which `t` takes from `a` and gives to `b`, with room for what tools add.
struct NetSketch {
    std::string place = "><initialMarking><text>3</text></initialMarking>";
    std::string transition = ">";
    std::string arcs =
        "<arc source='a' target='t'><inscription><text>2</text></inscription></arc>"
        "<arc source='t' target='b'/>";
    std::string in_net;
    std::string in_pnml;

    /// Each part has a line of its own, from line 2 on.
    [[nodiscard]] std::string text() const {
        return fmt::format(
            "<pnml><net id='n'>\n<place id='a' {}</place><place id='b'/>\n"
            "<transition id='t' {}</transition>\n{}\n{}</net>\n{}</pnml>",
            place, transition, arcs, in_net, in_pnml);
    }
};

Loaded load_net(const std::string& text, const std::string& goal = "b") {
    return load({"net", text}, {.settings = {"goal=" + goal}});
}

const Dungeon& dungeon_of(const Loaded& loaded) {
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return dynamic_cast<const DungeonGame&>(*loaded.game).dungeon();
}

std::string map_with(const std::string& room, const std::string& end = "/>") {
    return "<map><layout><dungeons><room roomName='A' state='Initial'/>\n<room state='Goal' " +
           room + end + "</dungeons></layout></map>";
}

}  // namespace

TEST_CASE("every dialect of a plain net is read as the same net, without warnings") {
    const std::string text = GENERATE(
        NetSketch{}.text(),
        NetSketch{.place = "initialMarking='3' invariant='&lt; inf' positionX='1'>",
                  .transition = "priority='0' urgent='false' player='0' angle='0'>",
                  .arcs =
                      "<arc source='a' target='t' type='timed' inscription='[0,inf)' "
                      "weight='two'/><arc source='t' target='b' type='normal' inscription='1'/>",
                  .in_pnml = "<constant name='two' value='2'/><k-bound bound='3'/>"}
            .text(),
        NetSketch{.arcs = "<inputArc source='a' target='t'><inscription><value>2</value>"
                          "</inscription></inputArc><outputArc source='t' target='b'/>"}
            .text(),
        NetSketch{.place = "><type><text>dot</text></type><hlinitialMarking><text>(3'dot)</text>"
                           "</hlinitialMarking>"}
            .text(),
        NetSketch{
            .place = "><initialMarking><value>Default,0,Red,3</value></initialMarking>"
                     "<capacity><value>0</value></capacity>",
            .transition = "><timed><value>true</value></timed><rate><value>0.5</value></rate>",
            .in_net = "<token id='Default'/><token id='Red'/>"}
            .text(),
        NetSketch{.transition = "><toolspecific tool='WoPeD' version='1.0'><time>0</time>"
                                "<operator id='t' type='104'/></toolspecific>"}
            .text(),
        NetSketch{.transition = "guard='true'><toolspecific tool='ProM' activity='$invisible$'/>",
                  .in_net = "<finalmarkings><marking><place idref='b'><text>1</text></place>"
                            "</marking></finalmarkings>"}
            .text(),
        std::string("<p:pnml xmlns:p='urn:x'><p:net id='n'><p:place id='a' initialMarking='3'/>"
                    "<p:place id='b'/><p:transition id='t'/><p:arc source='t' target='b'/>"
                    "<p:arc source='a' target='t' weight='2'/></p:net></p:pnml>"));
    INFO(text);
    const Loaded loaded = load_net(text);
    const Net& net = dungeon_of(loaded).net;
    CHECK(net.places.at(0).tokens == 3);
    CHECK(net.transitions.at(0).meaning == "t: 2 a -> b");
    CHECK(loaded.diagnostics.empty());
}

TEST_CASE("what would make a net behave otherwise is refused, with its line") {
    const std::string other = "<transition id='u'>";
    const auto [sketch, line, cause] = GENERATE_COPY(table<NetSketch, int, std::string>({
        {{.place = "capacity='2'>"}, 2, "capacities"},
        {{.place = "invariant='&lt;= 5'>"}, 2, "timed"},
        {{.place = "><initialMarking><value>Red,1,Blue,1</value></initialMarking>"}, 2, "coloured"},
        {{.place = "><hlinitialMarking><text>1'red</text></hlinitialMarking>"}, 2, "coloured"},
        {{.place = "><initialMarking><token/></initialMarking>"}, 2, "<token>"},
        {{.place = "initialMarking='1' initialMarking='2'>"}, 2, "twice"},
        {{.transition = "guard='x &gt; 1'>"}, 3, "guards"},
        {{.transition = "><condition><structure/></condition>"}, 3, "guards"},
        {{.transition = "><delay/>"}, 3, "timed"},
        {{.transition = "player='1'>"}, 3, "two players"},
        {{.transition = "><toolspecific tool='WoPeD'><subprocess>true</subprocess></toolspecific>"},
         3,
         "subnets"},
        {{.arcs = "<inhibitorArc source='a' target='t'/>"}, 4, "inhibitor"},
        {{.arcs = "<transportArc source='a' transition='t' target='b'/>"}, 4, "transport"},
        {{.arcs = "<arc source='a' target='t'><arctype><text>reset</text></arctype></arc>"},
         4,
         "reset"},
        {{.arcs = "<arc source='a' target='t' type='timed' inscription='[1,4]'/>"}, 4, "[1,4]"},
        {{.arcs = "<inputArc source='t' target='b'/>"}, 4, "wrong way"},
        {{.arcs = "<flushArc source='a' target='t'/>"}, 4, "flushArc"},
        {{.in_net = other + "<priority>2</priority></transition>"}, 5, "priorities"},
        {{.in_net = other + "<timed>true</timed></transition>"}, 5, "immediate"},
        {{.in_net = "<page id='t'><net/></page>"}, 5, "subnets"},
        {{.in_pnml = "<feature isStochastic='true'/>"}, 6, "timed"},
    }));
    INFO(sketch.text());
    const Loaded loaded = load_net(sketch.text());
    REQUIRE_FALSE(loaded.game);
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains(cause));
    CHECK(loaded.diagnostics.at(0).at.line == line);
}

TEST_CASE("what a net has that is not known gets a warning") {
    const auto [sketch, cause] = GENERATE(table<NetSketch, std::string>({
        {{.place = "leaks='1'>"}, "leaks"},
        {{.transition = "><cost>2</cost>"}, "cost"},
        {{.transition = "><toolspecific tool='Other'/>"}, "Other"},
        {{.transition = "><timed>true</timed><rate>#(a)</rate>"}, "rates"},
    }));
    const Loaded loaded = load_net(sketch.text());
    REQUIRE(loaded.game);
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains(cause));
}

TEST_CASE("a net's goal may be given by its id") {
    const std::string name = "><name><text>Cell</text></name></place>";
    const std::string text =
        NetSketch{.in_net = "<place id='p2'" + name + "<place id='p3'" + name}.text();
    const Loaded loaded = load_net(text, "p3");
    CHECK(dungeon_of(loaded).net.places.at(3).is_goal);
    CHECK_THAT(load_net(text, "Cell").diagnostics.at(0).message, Catch::EndsWith("ids: p2, p3"));
}

TEST_CASE("nothing in a map is passed over in silence") {
    const auto first_message = [](const std::string& text) {
        return load({"map", text}).diagnostics.at(0).message;
    };
    CHECK_THAT(first_message(map_with("roomName='B'", "><key>K</key></room>")),
               Catch::Contains("must be an attribute"));
    CHECK_THAT(first_message(map_with("roomName='B'", "><monster/></room>")),
               Catch::Contains("monster"));
    CHECK_THAT(first_message("<!DOCTYPE map [<!ENTITY b 'B'>]>" + map_with("roomName='&b;'")),
               Catch::Contains("DOCTYPE"));
}

TEST_CASE("control characters do not reach the XML exports") {
    const Loaded loaded = load({"map", map_with("roomName='B&#27;[2J\x07\xC2\x9B'")});
    const Dungeon& dungeon = dungeon_of(loaded);
    for (const std::string& text : {print_map(*dungeon.map), print_pnml(dungeon.net)})
        CHECK_THAT(text, Catch::Contains("BU+001B[2JU+0007U+009B"));
}

}  // namespace rulewright::dungeon
