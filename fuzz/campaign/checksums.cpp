#include "campaign/checksums.h"

#include <sha1.h>

#include <array>

#include "process/child.h"

namespace hullfuzz {

std::string sha1(std::string_view bytes) {
  std::array<char, SHA1_DIGEST_STRING_LENGTH> text{};
  return SHA1Data(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), text.data());
}

bool is_damaged(const std::filesystem::path& file) {
  const std::string name = file.filename();
  const std::string sum = name.substr(name.rfind('-') + 1);
  return sum.size() == 40 && sum.find_first_not_of("0123456789abcdef") == std::string::npos &&
         sum != sha1(hullcheck::read_file(file));
}

}  // namespace hullfuzz
