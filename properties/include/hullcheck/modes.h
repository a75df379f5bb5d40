#pragma once

#include <cfenv>

namespace hullcheck::detail {

/// While it lives, this thread has other floating-point modes. The default ones keep subnormal
/// numbers, which a program that is linked with -ffast-math takes for zero.
class Modes {
 public:
  explicit Modes(const std::fenv_t* wanted = FE_DFL_ENV) {
    std::fegetenv(&callers_);
    std::fesetenv(wanted);
  }
  Modes(const Modes&) = delete;
  Modes& operator=(const Modes&) = delete;
  ~Modes() { std::fesetenv(&callers_); }

  [[nodiscard]] const std::fenv_t* callers() const { return &callers_; }

 private:
  std::fenv_t callers_{};
};

/// Those that the user's own code has while it is served. It is checked as it runs in the program.
inline thread_local const std::fenv_t* users_modes = nullptr;

template <class Function, class... Arguments>
auto call_users(Function&& function, Arguments&&... arguments) {
  if (users_modes == nullptr) return function(static_cast<Arguments&&>(arguments)...);
  const Modes modes(users_modes);
  return function(static_cast<Arguments&&>(arguments)...);
}

}  // namespace hullcheck::detail
