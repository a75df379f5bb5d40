#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "support/source.h"

namespace hullfuzz {

struct Host {
  std::string login;      ///< `:` is this machine.
  std::size_t slots = 0;  ///< 0 until the host has told its cores.
};

/// Reads `[jobs/]login`, one to a line or with commas between. The rest of GNU parallel's syntax is
/// refused by name. This machine takes `jobs_here`, unless it is given a number.
std::vector<Host> read_hosts(const hull2d::Source& source, std::size_t jobs_here);

}  // namespace hullfuzz
