// Between the front door's plain types and the core's own.
#pragma once

#include <new>

#include "base/error.hpp"
#include "recipe/generator.hpp"
#include "recipe/library.hpp"
#include "tilewright/tilewright.hpp"

namespace tilewright {

tw::Recipe inward(const Recipe& recipe);
tw::Recipe inward(const Recipe& recipe, const tw::Generator& declared);
/// Refuses a level whose tiles do not fit its size.
tw::Level inward(const Level& level);

Level outward(const tw::Level& level);
Recipe outward(const tw::Recipe& recipe);
std::vector<Metric> outward(const std::vector<tw::Metric>& metrics);
GeneratorInfo outward(const tw::Generator& generator);
Error outward(const tw::InputError& error);

struct Engine::State {
  tw::Library library;
};

/// Runs `work`, and throws the core's refusals as an Error.
template <class Work>
auto atTheDoor(Work work) {
  try {
    return work();
  } catch (const tw::InputError& error) {
    throw outward(error);
  } catch (const std::bad_alloc&) {
    throw outward(tw::outOfMemory());
  }
}

}  // namespace tilewright
