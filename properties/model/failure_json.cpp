#include "model/failure_json.h"

namespace hullcheck {
namespace {

template <class Pair>
Json pair_json(const Pair& pair) {
  return Json::array({pair.x.get_str(), pair.y.get_str()});
}

Json points_json(const Points& points) {
  Json all = Json::array();
  for (const Point& point : points) all.push_back(pair_json(point));
  return all;
}

Json rows_json(const Rows& rows) {
  Json all = Json::array();
  for (const auto& [a, b, c] : rows)
    all.push_back(Json::array({a.get_str(), b.get_str(), c.get_str()}));
  return {{"inequalities", all}};
}

mpz_class whole_from(const Json& text) { return mpz_class(text.get<std::string>()); }

Point point_from(const Json& pair) {
  return {mpq_class(pair[0].get<std::string>()), mpq_class(pair[1].get<std::string>())};
}

Rows rows_from(const Json& json) {
  Rows rows;
  for (const Json& row : json.at("inequalities"))
    rows.push_back({whole_from(row[0]), whole_from(row[1]), whole_from(row[2])});
  return rows;
}

using Texts = std::vector<std::string>;

void add_evidence(const Breach& breach, Json& json) {
  if (breach.point) json["point"] = pair_json(*breach.point);
  if (breach.distance) json["distance"] = breach.distance->decimal();
  if (breach.direction) json["direction"] = pair_json(*breach.direction);
  if (breach.row) json["row"] = *breach.row;
  if (breach.got) json["got"] = rows_json(*breach.got);
  if (breach.got && breach.ring) json["got"]["ring"] = points_json(*breach.ring);
  if (breach.expected) json["expected"] = rows_json(*breach.expected);
}

void read_evidence(const Json& json, Breach& breach) {
  breach.also_broken = json.value("also_broken", Texts());
  if (json.contains("point")) breach.point = point_from(json["point"]);
  if (json.contains("distance")) breach.distance = from_exact_text(json["distance"]);
  if (json.contains("direction"))
    breach.direction = Ray{whole_from(json["direction"][0]), whole_from(json["direction"][1])};
  if (json.contains("row")) breach.row = json["row"].get<std::size_t>();
  if (json.contains("got")) breach.got = rows_from(json["got"]);
  if (breach.got && json["got"].contains("ring")) {
    Points& ring = breach.ring.emplace();
    for (const Json& point : json["got"]["ring"]) ring.push_back(point_from(point));
  }
  if (json.contains("expected")) breach.expected = rows_from(json["expected"]);
}

}  // namespace

Json to_json(const Failure& failure) {
  Json json{{"property", failure.name()}, {"cause", failure.cause()}};
  if (!failure.also_broken().empty()) json["also_broken"] = failure.also_broken();
  if (!failure.subject.empty()) json["subject"] = failure.subject;
  if (const std::optional<Exchange>& exchange = failure.exchange) {
    json["sent"] = exchange->sent;
    if (exchange->answered) json["answered"] = *exchange->answered;
    if (exchange->right_answer) json["right_answer"] = *exchange->right_answer;
    if (!exchange->notes.empty()) json["notes"] = exchange->notes;
  }
  add_evidence(failure.breach(), json);
  return json;
}

Json to_exact_json(const Failure& failure) {
  Json json = to_json(failure);
  if (failure.breach().distance) json["distance"] = exact_text(*failure.breach().distance);
  json.update({{"signature", failure.crash().signature},
               {"of_operation", failure.operation},
               {"rank", failure.gravity.rank},
               {"error", failure.gravity.error},
               {"is_odd", failure.gravity.is_on_an_odd_figure},
               {"is_at_end", failure.is_at_end}});
  return json;
}

Failure from_exact_json(const Json& json) {
  Failure failure = failure_named(json.at("property"));
  failure.cause() = json.at("cause");
  if (Breach* const breach = std::get_if<Breach>(&failure.what)) read_evidence(json, *breach);
  if (Crash* const crash = std::get_if<Crash>(&failure.what))
    crash->signature = json.at("signature");
  failure.subject = json.value("subject", "");
  failure.operation = json.value("of_operation", "");
  failure.gravity = {json.value("rank", Gravity{}.rank), json.value("error", Gravity{}.error),
                     json.value("is_odd", false)};
  failure.is_at_end = json.at("is_at_end");
  if (json.contains("sent")) {
    Exchange exchange{.sent = json["sent"], .notes = json.value("notes", Texts())};
    if (json.contains("answered")) exchange.answered = json["answered"].get<std::string>();
    if (json.contains("right_answer"))
      exchange.right_answer = json["right_answer"].get<std::string>();
    failure.exchange = exchange;
  }
  return failure;
}

std::string exact_text(const oracle::Distance& distance) {
  return distance.squared ? distance.squared->get_str() : "inf";
}

oracle::Distance from_exact_text(const std::string& text) {
  return {text == "inf" ? std::nullopt : std::optional(mpq_class(text))};
}

std::string json_line(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace hullcheck
