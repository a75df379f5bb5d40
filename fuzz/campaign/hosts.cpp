#include "campaign/hosts.h"

#include <algorithm>
#include <charconv>

#include "support/characters.h"

namespace hullfuzz {
namespace {

using hull2d::Source;

void refuse_other_syntax(const Source& source, std::string_view entry) {
  const auto refuse_if = [&](bool is_there, const std::string& what) {
    if (is_there)
      source.fail(entry,
                  what + " not read; write each host on a line of its own, as in 4/user@server");
  };
  const std::string_view host = entry.substr(entry.rfind(' ') + 1);
  const std::size_t bracket = host.find('[');
  refuse_if(entry.empty() || entry.ends_with('\\'), "an empty entry, or an escaped comma, is");
  refuse_if(entry.starts_with('@'), "host groups are");
  refuse_if(entry == ".." || entry == "-", "the names .. and - for other lists of hosts are");
  refuse_if(bracket != std::string_view::npos && host.find(':', bracket) > host.find(']'),
            "ranges of hosts are");
  refuse_if(host.find('@') != std::string_view::npos && host.find(':') < host.find('@'),
            "passwords are");
  refuse_if(entry.find(" #") != std::string_view::npos, "comments after a host are");
}

Host read_entry(const Source& source, std::string_view entry, std::size_t jobs_here) {
  refuse_other_syntax(source, entry);
  std::size_t slots = 0;
  const char* const slash = std::from_chars(entry.begin(), entry.end(), slots).ptr;
  if (slash == entry.begin() || slash == entry.end() || *slash != '/')
    return {std::string(entry), entry == ":" ? jobs_here : 0};
  if (slots == 0 || slots > 1024 || slash + 1 == entry.end())
    source.fail(entry, "expected from 1 to 1024 jobs and a host, as in 4/user@server");
  return {std::string(slash + 1, entry.end()), slots};
}

}  // namespace

std::vector<Host> read_hosts(const Source& source, std::size_t jobs_here) {
  std::vector<Host> hosts;
  for (std::string_view rest = source.text(); !rest.empty();) {
    std::string_view line = hull2d::trimmed(hull2d::take_line(rest));
    while (!line.empty() && !line.starts_with('#')) {
      const std::string_view entry = line.substr(0, line.find(','));
      line.remove_prefix(std::min(entry.size() + 1, line.size()));
      const Host host = read_entry(source, hull2d::trimmed(entry), jobs_here);
      // Two entries for one host would share one folder there.
      const auto same = std::ranges::find(hosts, host.login, &Host::login);
      if (same == hosts.end()) {
        hosts.push_back(host);
      } else {
        same->slots += host.slots;
      }
    }
  }
  if (hosts.empty()) source.fail(source.end(), "the file names no host");
  return hosts;
}

}  // namespace hullfuzz
