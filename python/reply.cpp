#include "python/reply.hpp"

#include "api/check.hpp"

namespace rulewright::python {

Reply reply_with(const api::CallResult& result, const std::vector<Json>& lines) {
    Reply reply;
    reply.json["lines"] = lines;
    reply.json["verdict"] = api::verdict_name(result.verdict);
    reply.json["faults"] = diagnostics_json(result.faults);
    reply.json["notes"] = result.notes;
    return reply;
}

Json diagnostics_json(const Diagnostics& diagnostics) {
    Json list = Json::array();
    for (const Diagnostic& diagnostic : diagnostics)
        list.emplace_back(api::json_of(diagnostic))["source_line"] = diagnostic.source_line;
    return list;
}

std::string json_text(const Json& json) {
    return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

}  // namespace rulewright::python
