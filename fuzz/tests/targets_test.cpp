// The targets without a fuzzer: the encoding, the moves, the seeds, and the sorting of findings.
#include "targets/targets.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <set>

#include "campaign/checksums.h"
#include "campaign/history.h"
#include "campaign/hosts.h"
#include "campaign/summary.h"
#include "campaign/triage.h"
#include "model/writing.h"
#include "options/corpus.h"
#include "rows/moves.h"
#include "rows/schedule.h"
#include "rows/trait_pairs.h"
#include "targets/encoding.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;
using namespace std::string_literals;

TEST(Encoding, StoredBytesKeepTheirMeaning) {
  const Input input = decode(
      "\1\0\0\0\0\0\0\2"
      "\0\1\2\x1D"
      "\7\xEA\3\xF1\2\1\0"s,
      true);
  EXPECT_EQ(input.seed, (std::uint64_t{2} << 56) + 1);
  EXPECT_EQ(shown(input.operands[0]), "x - y <= -7");
  EXPECT_EQ(shown(input.operands[1]),
            "-9223372036854775807x - 256y <= 0, 9223372036854775807x + 256y <= 0");
}

TEST(Encoding, GivesBackWhatItWasGiven) {
  const Schedule schedule(1, {false, 2000});
  for (std::uint64_t index = 0; index < 300; ++index) {
    const Generated generated = schedule.at(index);
    const Input input{generated.request.operands, generated.seed};
    const Input back = decode(encode(input, true), true);
    ASSERT_EQ(back.operands, input.operands);
    ASSERT_EQ(back.seed, input.seed);
  }
}

TEST(Moves, EachChangesThePairAndOneReachesAVertex) {
  const Input start{{Rows{{2, 3, 7}}, Rows{{1, 0, 5}, {0, 1, 9}}}, 0};
  Random random(1);
  for (std::size_t move = 0; move < move_count; ++move) {
    std::set<std::string> results;
    for (int round = 0; round < 40; ++round) {
      Input input = start;
      apply(static_cast<Move>(move), input, random);
      results.insert(shown(input.operands[0]));
    }
    EXPECT_GT(results.size(), 1U) << move;
    if (static_cast<Move>(move) == Move::through_vertex) {
      EXPECT_TRUE(results.contains("2x + 3y <= 37"));
    }
  }
}

TEST(Moves, ReachValuesOnEveryAxis) {
  Random random(2);
  Traits reached;
  for (int round = 0; round < 1500; ++round) {
    Input input{{Rows{{1, 1, 3}, {-1, 0, 0}, {0, -1, 0}}, Rows{{1, 0, 5}, {0, 1, 9}, {-1, -2, 0}}},
                0};
    apply(Move::along_axis, input, random);
    const Profile profile = classify(input.operands, {});
    reached |= profile.operands[0] | profile.operands[1] | profile.pair;
  }
  std::vector<std::size_t> counts(all_axes().size());
  for (std::size_t i = 0; i < trait_count; ++i)
    counts.at(static_cast<std::size_t>(Trait::at(i).axis)) += reached[i] ? 1U : 0U;
  EXPECT_THAT(counts, testing::Each(testing::Ge(2U)));
}

TEST(Checksums, AreSha1) { EXPECT_EQ(sha1("abc"), "a9993e364706816aba3e25717850c26c9cd0d89d"); }

TEST(Hosts, AreReadOrRefusedByName) {
  const auto read = [](const std::string& text) {
    std::string all;
    try {
      for (const Host& host : read_hosts({"hosts", text}, 7))
        all += std::to_string(host.slots) + '/' + host.login + ';';
    } catch (const hull2d::InputError& error) {
      all = error.what();
    }
    return all;
  };
  EXPECT_EQ(read("# ours\n:\n2/a, me@b:22\n3/a\n4/ssh -p 2 [::1]"),
            "7/:;5/a;0/me@b:22;4/ssh -p 2 [::1];");
  for (const auto& [text, name] : {std::pair{"@big/a", "groups"},
                                   {"..", "other lists"},
                                   {"a[1-3]", "ranges"},
                                   {"me:secret@a", "passwords"},
                                   {"a,,b", "comma"},
                                   {"a # fast", "comments"},
                                   {"0/a", "from 1"},
                                   {"# none", "no host"}}) {
    EXPECT_THAT(read(text), testing::HasSubstr(name));
  }
}

TEST(Summary, SaysWhenATargetHasStoppedFindingCoverage) {
  History history("no such file");
  Json report = Json::parse(R"({"ok": true, "seconds": 1, "findings": [], "mended": [], "lost": [],
      "targets": [{"name": "pairs", "executions": 5, "judged": 4, "per_second": 5, "corpus": 1, "findings": 0}]})");
  std::string stopped;
  for (const int coverage : {10, 12, 12, 11, 12, 13}) {
    report["targets"][0]["coverage"] = coverage;
    history.add(report);
    report["totals"] = history.totals();
    stopped += summary(report).find("pairs has stopped") == std::string::npos ? '-' : 's';
  }
  EXPECT_EQ(stopped, "----s-");
  EXPECT_THAT(summary(report), testing::HasSubstr("| pairs | 6 | 24 | 30 | 13 |"));
}

class Seeds : public testing::TestWithParam<Target> {};

INSTANTIATE_TEST_SUITE_P(Each, Seeds, testing::ValuesIn(targets),
                         [](const auto& test) { return std::string(test.param.name); });

TEST_P(Seeds, AllPass) {
  std::vector<fs::path> files = entries(own_corpus() / "fuzz" / GetParam().name);
  EXPECT_GT(files.size(), 20U);
  std::ranges::copy(entries(own_corpus() / "fuzz/regressions" / GetParam().name),
                    std::back_inserter(files));
  std::uintmax_t bytes = 0;
  for (const fs::path& file : files) {
    Observed observed;
    const Verdict verdict = GetParam().check(read_file(file), observed);
    if (verdict) ADD_FAILURE() << file << ": " << verdict->cause();
    bytes += fs::file_size(file);
  }
  EXPECT_LT(bytes, 2'000'000 / targets.size());
}

TEST(Readers, TheTargetFailsForAWrongSetAndForAWrongWriter) {
  Library library = Library::real();
  Observed observed;
  EXPECT_FALSE(check_readers("x <=", library, observed));
  EXPECT_THAT(observed.judged, testing::IsEmpty());
  library.write = [](const Polyhedron&, const auto&) { return "x <= 2"s; };
  EXPECT_EQ(check_readers("x <= 1", library, observed).value_or(Failure{}).name(),
            "format-round-trip");
  library.build = [](const auto&) { return Polyhedron(); };
  EXPECT_EQ(check_readers("x <= 1", library, observed).value_or(Failure{}).name(),
            "canonical-form");
}

TEST(Readers, ARefusalNeedsItsPlace) {
  EXPECT_TRUE(has_a_place("input:1:20: bad"));
  for (const char* message :
       {"input: bad", "input:1: bad", "input:0:1: bad", "other:1:1: bad", "input:1:1:"}) {
    EXPECT_FALSE(has_a_place(message)) << message;
  }
}

TEST(Triage, TellsCausesApartAndNotByHost) {
  const auto name_in = [](const std::string& log) { return failure_in(log).name(); };
  EXPECT_EQ(name_in("hull2d wrong answer: minimality\nSUMMARY: libFuzzer: deadly signal"),
            "minimality");
  EXPECT_EQ(name_in("==1== ERROR: libFuzzer: timeout after 2 seconds"), "hang");
  EXPECT_EQ(name_in("==1== ERROR: libFuzzer: out-of-memory (used: 3000Mb)"), "out-of-memory");
  EXPECT_EQ(name_in("==1==ERROR: LeakSanitizer: detected memory leaks"), "leak");
  EXPECT_EQ(failure_in("==7== ERROR: libFuzzer: deadly signal\n"
                       "    #0 0x1 in __sanitizer_print_stack_trace (/a/b+0x1)\n"
                       "    #1 0x2 in fuzzer::PrintStackTrace() (/a/b+0x2)\n"
                       "    #2 0x3  (/lib/libc.so.6+0x3)\n"
                       "    #3 0x4 in abort stdlib/abort.c:79:7\n"
                       "    #4 0x5 in my_sort /home/me/hull.cpp:7:1\n")
                .crash()
                .signature,
            "libFuzzer: deadly signal at my_sort hull.cpp:7:1");
}

TEST(Triage, ReducesBytesToThoseThatMatter) {
  const auto fails = [](const std::string& bytes) {
    return std::ranges::count(bytes, '<') > 0 && std::ranges::count(bytes, '!') > 1;
  };
  EXPECT_EQ(reduce_bytes("a ! long <= input with ! in it", fails), "!<!");
}

TEST(Summary, KeepsInputAsText) {
  const std::string text =
      summary(Json::parse(R"({"ok": false, "targets": [], "mended": [], "lost": [],
      "findings": [{"target": "readers", "sort": "crash", "detail": "```\n# <b>"}]})"));
  EXPECT_NE(text.find("\n\n    crash ``` # <b>\n"), std::string::npos) << text;
}

}  // namespace
}  // namespace hullfuzz
