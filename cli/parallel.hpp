// Runs numbered jobs on every core, but hands their results over in order. So the output, and which error ends it, are
// the same with any number of threads.
#pragma once

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace tw::cli {

/// `wanted`, or for 0 one for each core.
inline unsigned threadsFor(unsigned wanted) {
  return wanted > 0 ? wanted : std::max(1U, std::thread::hardware_concurrency());
}

/// Runs `serve` on this many threads at once, this one among them.
template <class Serve>
void runOnThreads(int threads, Serve serve) {
  std::vector<std::thread> helpers;
  for (int i = 1; i < threads; ++i) helpers.emplace_back(serve);
  serve();
  for (std::thread& helper : helpers) helper.join();
}

/// For many small jobs that need no order. It throws what the first to fail threw.
template <class Work>
void runEach(int jobs, unsigned threads, const Work& work) {
  std::vector<std::exception_ptr> errors(jobs);
  std::atomic<int> next = 0;
  runOnThreads(std::min(static_cast<int>(threads), jobs), [&] {
    for (int job = next++; job < jobs; job = next++) {
      try {
        work(job);
      } catch (...) {
        errors[job] = std::current_exception();
      }
    }
  });
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

/// `work(job, state)` runs on any thread, with a copy of `state` that is that thread's own. `take(job, result)`
/// runs for one job at a time, and returns whether to go on.
template <class State, class Work, class Take>
void runInOrder(int jobs, unsigned threads, const State& state, Work work, Take take) {
  struct Slot {
    std::optional<decltype(work(0, std::declval<State&>()))> result;
    std::exception_ptr error;
  };
  // One slow job must not let the others fill the memory.
  const std::size_t mostWaiting = std::size_t{16} * threads;
  std::mutex mutex;
  std::condition_variable hasRoom;
  // Invariant: slot i is for job `taken + i`, and every job before `taken + slots.size()` has been started.
  std::deque<Slot> slots;
  int taken = 0;
  bool isTaking = false;
  bool isOver = false;
  std::exception_ptr failure;

  const auto takeWhatIsReady = [&](std::unique_lock<std::mutex>& lock) {
    if (isTaking) return;
    isTaking = true;
    while (!isOver && !slots.empty() && (slots.front().result || slots.front().error)) {
      Slot slot = std::move(slots.front());
      slots.pop_front();
      const int job = taken++;
      lock.unlock();
      bool goesOn = false;
      try {
        goesOn = !slot.error && take(job, std::move(*slot.result));
      } catch (...) {
        slot.error = std::current_exception();
      }
      lock.lock();
      failure = slot.error;
      isOver = !goesOn;
      hasRoom.notify_all();
    }
    isTaking = false;
  };

  const auto serve = [&] {
    State own = state;
    for (std::unique_lock lock(mutex);;) {
      hasRoom.wait(lock, [&] { return isOver || slots.size() < mostWaiting; });
      const int job = taken + static_cast<int>(slots.size());
      if (isOver || job == jobs) return;
      slots.emplace_back();
      lock.unlock();
      Slot slot;
      try {
        slot.result = work(job, own);
      } catch (...) {
        slot.error = std::current_exception();
      }
      lock.lock();
      slots[job - taken] = std::move(slot);
      takeWhatIsReady(lock);
    }
  };

  runOnThreads(std::min(static_cast<int>(threads), jobs), serve);
  if (failure) std::rethrow_exception(failure);
}

/// The same, for `work(job)` that keeps nothing between jobs.
template <class Work, class Take>
void runInOrder(int jobs, unsigned threads, Work work, Take take) {
  runInOrder(
      jobs, threads, nullptr, [&](int job, std::nullptr_t) { return work(job); }, take);
}

}  // namespace tw::cli
