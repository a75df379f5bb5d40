// Crashes are told apart by their exception and their top frames, and not by their input.
#include "subjects/crashes.h"

#include <gtest/gtest.h>

namespace hullcheck {
namespace {

std::string crash_signature(std::string_view errors) { return crash_in(errors).signature; }

TEST(Crashes, InPython) {
  EXPECT_EQ(crash_signature(R"(working on 7 points
Traceback (most recent call last):
  File "/home/me/my hull/run.py", line 9, in <module>
    hull(points)
  File "/home/me/chain.py", line 4, in hull
    return kept[-2]
           ~~~~^^^^
IndexError: list index out of range
)"),
            "IndexError at hull (chain.py:4) < <module> (my run.py:9)");
}

TEST(Crashes, InJavaAreThoseOfTheCause) {
  EXPECT_EQ(crash_signature(R"(Exception in thread "main" java.lang.RuntimeException: wrapped
	at Main.main(Main.java:9)
Caused by: java.lang.IndexOutOfBoundsException: Index 2 out of bounds for length 2
	at java.base/java.util.ArrayList.get(ArrayList.java:427)
	at org.Hull.scan(Hull.java:70)
	at org.Hull.hull(Hull.java:31)
	... 1 more
)"),
            "java.lang.IndexOutOfBoundsException at org.Hull.scan(Hull.java:70) < "
            "org.Hull.hull(Hull.java:31)");
  EXPECT_EQ(crash_signature(
                "Exception in thread \"main\" java.lang.StackOverflowError\n\tat A.b(A.java:1)"),
            "java.lang.StackOverflowError");
  EXPECT_EQ(crash_signature("Exception in thread \"main\" my.Flat: 3\n\tat A.b(A.java:1)"),
            "my.Flat at A.b(A.java:1)");
}

TEST(Crashes, InNode) {
  EXPECT_EQ(crash_signature(R"(file:///tmp/a/hull.mjs:3
  return p[0];
          ^

TypeError: Cannot read properties of undefined (reading '0')
    at turn (file:///tmp/a/hull.mjs:3:11)
    at file:///tmp/a/hull.mjs:8:3
    at process.processTicksAndRejections (node:internal/process/task_queues:95:5)

Node.js v20.1.0
)"),
            "TypeError at turn (hull.mjs:3:11) < hull.mjs:8:3");
}

TEST(Crashes, InRustWithThePlaceBeforeOrAfterTheMessage) {
  for (const char* errors :
       {"thread 'main' panicked at src/hull.rs:4:9:\nthe len is 2 but the index is 2\nnote: run "
        "with",
        "thread 'main' panicked at 'the len is 5 but the index is 7', src/hull.rs:4:9\nnote: run"})
    EXPECT_EQ(crash_signature(errors), "panic at hull.rs:4:9");
}

TEST(Crashes, AreAlikeInColoursAndAfterAFurtherPanic) {
  EXPECT_EQ(crash_signature(
                "thread 'a' panicked at hull.rs:4:9:\nx\nthread 'main' panicked at main.rs:1:1:"),
            "panic at hull.rs:4:9");
  EXPECT_EQ(crash_signature("Traceback (most recent call last):\n  File \x1b[35m\"a.py\"\x1b[0m, "
                            "line \x1b[35m3\x1b[0m, in f\n\x1b[1;35mKeyError\x1b[0m: 1"),
            "KeyError at f (a.py:3)");
}

TEST(Crashes, UnderPythonsFaultHandler) {
  EXPECT_EQ(crash_signature(R"(Fatal Python error: Segmentation fault

Thread 0x01 (most recent call first):
  File "/a/pool.py", line 9 in wait

Current thread 0x02 (most recent call first):
  File "/a/hull.py", line 3 in scan

Extension modules: numpy.core._multiarray_umath (total: 1)
)"),
            "Segmentation fault at scan (hull.py:3)");
}

TEST(Crashes, InGo) {
  EXPECT_EQ(crash_signature(R"(panic: runtime error: index out of range [2] with length 2

goroutine 1 [running]:
main.scan({0xc000012345?, 0x2, 0x4})
	/tmp/a/hull.go:12 +0x1d
main.main()
	/tmp/a/hull.go:30 +0x8f
exit status 2
)"),
            "panic: runtime error: index out of range with length at main.scan (hull.go:12) < "
            "main.main (hull.go:30)");
}

TEST(Crashes, UnderASanitizer) {
  EXPECT_EQ(crash_signature(R"(==12==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60
READ of size 8 at 0x60 thread T0
    #0 0x55 in scan /tmp/a/hull.c:12
    #1 0x56 in main /tmp/a/hull.c:30

allocated by thread T0 here:
    #0 0x57 in grow /tmp/a/hull.c:2
)"),
            "AddressSanitizer: heap-buffer-overflow at scan hull.c:12 < main hull.c:30");
  EXPECT_EQ(crash_signature("src/a.c:1:2: runtime error: 7 * 9 overflows"),
            "runtime error at a.c:1:2");
}

TEST(Crashes, WithoutATraceHaveTheirLastWords) {
  EXPECT_EQ(crash_signature("one\nterminate called\n  what(): 3 points are too few\n"),
            "terminate called what(): points are too few");
  EXPECT_EQ(crash_signature(""), "");
}

}  // namespace
}  // namespace hullcheck
