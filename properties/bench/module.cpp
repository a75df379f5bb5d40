// `./run compare` links this with each of two releases, so that one process can load both.
#include "bench/ours.h"

extern "C" [[gnu::visibility("default")]] hullcheck::Peer* new_peer() {
  return new hullcheck::PeerOf<hullcheck::bench::Ours<hull2d::Engine::fast>>();
}
