#include "report/findings.h"

#include <fmt/format.h>

#include <algorithm>

#include "drawing/picture.h"
#include "judge/numbers.h"
#include "laws/convert.h"
#include "model/saved_case.h"
#include "operations/truth.h"
#include "process/child.h"
#include "support/output_files.h"

namespace hullcheck {

namespace drawing = hull2d::drawing;

namespace {

/// On the witness, if its error is too small to be seen beside the operands.
std::optional<drawing::Panel> zoomed(drawing::Panel panel, const Failure& failure,
                                     const Truth& truth) {
  constexpr int errors_across = 3;
  constexpr int least_magnification = 4;
  if (!failure.breach().point || !failure.breach().distance || !failure.breach().distance->squared)
    return std::nullopt;
  const mpq_class reach = errors_across * root_of(*failure.breach().distance->squared);
  if (reach == 0 || reach * least_magnification > size_of(oracle::Set::hull(truth.operands)))
    return std::nullopt;
  const auto& [x, y] = *failure.breach().point;
  panel.title = "Around the witness";
  panel.zoom = {{mpq_class(x - reach), mpq_class(y - reach)},
                {mpq_class(x + reach), mpq_class(y + reach)}};
  return panel;
}

}  // namespace

std::string picture(const Request& request, const std::vector<Failure>& failures,
                    const hull2d::formats::Names& names) {
  constexpr double witness_size = 7;
  const Truth truth(request);
  const auto built = [](const Rows& rows) { return hull2d::Polyhedron(to_library(rows)); };
  drawing::Panel panel{request.steps.empty() ? "The hull" : "The result", {}, {}};
  const bool gives_a_set = operation_named(operation_of(request)).signature.gives == Gives::set;
  const std::string title = request.steps.empty() ? "true hull"
                            : gives_a_set         ? "true result"
                                                  : "the set that is asked about";
  panel.layers.push_back({fmt::format("{}: {}", title, oracle::name(truth.result.kind())),
                          built(truth.result.rows()), drawing::result_style});
  for (std::size_t i = 0; i < failures.size(); ++i) {
    if (i == 0) panel.title = "Violated: " + failures[0].name();
    if (i > 0 && failures[i].name() != failures[i - 1].name())
      panel.title += ", " + failures[i].name();
  }
  const Failure first = failures.empty() ? Failure{} : failures.front();
  if (first.breach().ring) {
    panel.rings.push_back(
        {"the answer's ring, with its points numbered",
         std::get<hull2d::Generators>(to_written(Generators{*first.breach().ring, {}})).points,
         drawing::claim_style});
  } else if (first.breach().got) {
    panel.layers.push_back({"result", built(*first.breach().got), drawing::claim_style});
  }
  std::vector<hull2d::Polyhedron> operands;
  operands.reserve(truth.operands.size());
  for (const oracle::Set& operand : truth.operands) operands.push_back(built(operand.rows()));
  drawing::add_operands(panel, operands);
  for (const Failure& failure : failures) {
    const std::string label = "witness against " + failure.name();
    if (failure.breach().point) {
      panel.marks.push_back({label,
                             {{failure.breach().point->x, failure.breach().point->y}},
                             drawing::alert_style,
                             witness_size});
    } else if (failure.breach().row && failure.breach().got) {
      const Row& row = failure.breach().got->at(*failure.breach().row);
      const hull2d::Polyhedron boundary = built({row, {-row.a, -row.b, -row.c}});
      panel.layers.push_back({fmt::format("{}: row {}", label, *failure.breach().row),
                              boundary.size() == 0 ? hull2d::Polyhedron::empty() : boundary,
                              drawing::alert_style});
    }
  }
  std::vector panels{panel};
  if (std::optional<drawing::Panel> close = zoomed(panel, first, truth))
    panels.push_back(std::move(*close));
  return drawing::to_svg(panels, names);
}

std::optional<std::string> picture_if_possible(const Finding& finding) {
  constexpr Seconds patience(5);
  const std::optional<ProcessResult> drawn =
      Child([&] { return picture(finding.request, {finding.failure}); }).wait_for(patience);
  return drawn && drawn->succeeded() ? std::optional(drawn->output) : std::nullopt;
}

std::filesystem::path save(const Finding& finding, Numbers numbers,
                           const std::filesystem::path& folder) {
  constexpr std::size_t longest_cause = 1200;
  const Failure& failure = finding.failure;
  const oracle::Set hull = Truth(finding.request).result;
  SavedCase saved{.name = "",
                  .request = finding.request,
                  .failure = SavedFailure{failure.name(), failure.also_broken(), finding.tag},
                  .before = finding.before};
  // Failures with two tags may be reduced to one case, and each needs its own file.
  const std::string name = saved.name =
      failure.name() + '-' + fingerprint(case_json(saved, numbers));
  saved.why = failure.name() + ": " +
              failure.cause().substr(0, std::min(failure.cause().find('\n'), longest_cause));

  if (operation_named(operation_of(finding.request)).signature.nests) {
    saved.expected = hull.rows();
    saved.expected_kind = oracle::name(hull.kind());
  }
  std::filesystem::create_directories(folder);
  std::filesystem::path path = folder / (name + ".json");
  hull2d::write_file(path, case_json(saved, numbers) + '\n');
  if (const std::optional<std::string> drawn = picture_if_possible(finding))
    hull2d::write_file(folder / (name + ".svg"), *drawn);
  return path;
}

std::string fingerprint(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325U;  // FNV-1a.
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return fmt::format("{:016x}", hash);
}

}  // namespace hullcheck
