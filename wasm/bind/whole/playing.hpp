// What the bindings of both games share.
#pragma once

#include "common/convert.hpp"
#include "play/events.hpp"

namespace tw::js {

inline val eventsToJs(const std::vector<PlayEvent>& events) {
  val list = val::array();
  for (const auto& [type, cell] : events)
    list.call<void>("push", Object()("type", type)("x", cell.x)("y", cell.y).value());
  return list;
}

}  // namespace tw::js
