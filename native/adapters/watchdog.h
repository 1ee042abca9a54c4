// Polls a terminate callback for solvers that offer only an interrupt flag.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

class Watchdog {
 public:
  // Calls `check` on another thread every few milliseconds, until this object goes.
  template <typename Check>
  explicit Watchdog(Check check)
      : thread_([this, check] {
          std::unique_lock<std::mutex> lock(mutex_);
          while (!wake_.wait_for(lock, std::chrono::milliseconds(5), [this] { return done_; })) {
            check();
          }
        }) {}

  ~Watchdog() {
    {
      std::lock_guard<std::mutex> lock(mutex_);
      done_ = true;
    }
    wake_.notify_one();
    thread_.join();
  }

 private:
  std::mutex mutex_;
  std::condition_variable wake_;
  bool done_ = false;
  std::thread thread_;
};
