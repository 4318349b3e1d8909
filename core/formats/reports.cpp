#include "formats/reports.hpp"

#include "base/json.hpp"

namespace tw {

std::string evaluationJson(std::string_view file, std::string_view format, const Level& level,
                           const Evaluation& evaluation, bool withRoute) {
  Json out;
  out["file"] = std::string(file);
  out["format"] = std::string(format);
  out["kind"] = std::string(nameOf(level.kind));
  out["width"] = level.tiles.width;
  out["height"] = level.tiles.height;
  out["completable"] = evaluation.completable ? Json(*evaluation.completable) : Json();
  out["rules"] = std::string(nameOf(evaluation.rules));
  out["reason"] = evaluation.reason;
  if (withRoute) {
    out["inputs"] = evaluation.inputs;
    out["route"] = Json::array();
    for (const Point cell : evaluation.route) out["route"].push_back(std::vector{cell.x, cell.y});
  }
  for (const Metric& metric : evaluation.metrics)
    out[metric.id] = jsonNumber(parseNumber(formatNumber(metric.value, 4)).value());
  return dumpJson(out);
}

}  // namespace tw
