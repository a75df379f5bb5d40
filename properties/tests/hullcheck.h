#pragma once

#include <nlohmann/json.hpp>

#include "shell.h"

namespace hullcheck {

using hull2d::test::Outcome;
using nlohmann::json;
using testing::HasSubstr;

inline const std::string points_gate =
    "hullcheck gate --seed 1 --no-corpus --send points --kinds point,segment,polygon "
    "--numbers double --max-bits 20 ";

class Hullcheck : public hull2d::test::Shell {
 protected:
  /// The report of a command that must end with `status`.
  json report(const std::string& command, int status) {
    const Outcome outcome = run(command + " --report report.json");
    EXPECT_EQ(outcome.status, status) << command << '\n' << outcome.out << outcome.err;
    json parsed = json::parse(get("report.json"));
    EXPECT_EQ(parsed["format"], 1);
    EXPECT_EQ(parsed["ok"], status == 0);
    return parsed;
  }

  /// The gate on a candidate that runs `change` on the request and on the true answer's rows.
  std::string gate_on(const std::string& change, int cases = 300) {
    put("candidate.py", R"(import json, os, subprocess, sys, time
hull = subprocess.Popen(["hull2d", "batch"], stdin=-1, stdout=-1, text=True)
for count, line in enumerate(sys.stdin):
    first, second = (operand["inequalities"] for operand in json.loads(line)["operands"])
    print(line, end="", file=hull.stdin, flush=True)
    answer = json.loads(hull.stdout.readline())
    kind, rows = answer["kind"], answer["inequalities"]
    )" + change + R"(
    print(json.dumps({"inequalities": rows}), flush=True)
)");
    return "hullcheck gate --seed 1 --cases " + std::to_string(cases) +
           " --look-on 0 --no-corpus --candidate 'python3 candidate.py'";
  }

  static std::string chain_with(const std::string& faults) {
    return "python3 $SOURCE/properties/tests/faulty_chain.py " + faults;
  }
  static std::string gate_on_chain(const std::string& faults, int cases = 200) {
    return points_gate + "--cases " + std::to_string(cases) + " --candidate '" +
           chain_with(faults) + "'";
  }

  /// Prints the adapter into `file`, builds it, and has `candidate` pass a gate for each type.
  void expect_adapter_to_pass(const std::string& language, const std::string& file,
                              const std::string& build, const std::string& candidate) {
    output("hullcheck adapter " + language + " >" + file + '\n' + build);
    for (const std::string type : {"double", "float", "integer"}) {
      report("hullcheck gate --seed 1 --cases 400 --orientation ccw --points " + type +
                 " --candidate '" + candidate + "'",
             0);
    }
  }

  /// The one failure, which must be small and must replay.
  json expect_failure(const std::string& command, const std::string& property) {
    json failure = report(command, 1)["failures"].at(0);
    EXPECT_EQ(failure["property"], property);
    EXPECT_LE(failure["operands"].dump().size(), 160U) << failure["operands"];
    EXPECT_THAT(run(failure["replay"]), testing::FieldsAre(1, HasSubstr("FAILED " + property), ""));
    return failure;
  }
};

}  // namespace hullcheck
