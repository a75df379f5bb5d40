#include <fmt/format.h>

#include <stdexcept>

#include "cli/program.h"
#include "process/child.h"

namespace hullcheck::cli {
namespace {

int pass_on_to_the_fuzzer(const Options& options) {
  Command command = options.command_line;
  command.front() = own_path().replace_filename(fuzz_program);
  if (!std::filesystem::exists(command.front())) {
    throw std::runtime_error(fmt::format(
        "{} is missing; it is built where libFuzzer is installed (Debian: libclang-rt-dev)",
        command.front()));
  }
  become(command);
}

}  // namespace
}  // namespace hullcheck::cli

int main(int argc, char** argv) {
  return hullcheck::cli::run_program({argv, argv + argc}, hullcheck::cli::pass_on_to_the_fuzzer);
}
