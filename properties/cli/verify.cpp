// The verb `verify`. It judges as a gate does, and tells of each property apart.
#include <fmt/format.h>

#include <algorithm>

#include "cli/other_readings.h"
#include "formats/outlines.h"
#include "formats/write.h"
#include "laws/convert.h"
#include "process/progress.h"
#include "report/findings.h"
#include "report/json.h"
#include "subjects/catalogue.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

namespace formats = hull2d::formats;

bool is_large(const formats::Description& operand) {
  constexpr std::size_t worth_a_progress_bar = 10'000;
  const auto* const rows = std::get_if<formats::Rows>(&operand);
  return (rows != nullptr ? rows->size() : std::get<hull2d::Generators>(operand).points.size()) >
         worth_a_progress_bar;
}

class Verification {
 public:
  Verification(const Posed& posed, const Options& options)
      : posed_(posed),
        options_(options),
        written_(std::get_if<Posed::Written>(&posed.result)),
        terms_(terms_of(options)) {
    terms_.best_of = options.promise.shape;
    if (has_operations(options.promise) || !posed.request.operands.empty()) {
      request_ = posed.request;
      if (request_.operands.empty()) {
        request_.operands = from_written(posed.operands);
        set_step(request_, posed.request.steps.front());
      }
      const auto is_a_polygon = [](const Description& one) {
        return oracle::Set::of(one).kind() == Kind::polygon;
      };
      if (options.promise.is_of_polygons() && !std::ranges::all_of(request_.operands, is_a_polygon))
        throw std::invalid_argument("under --polygons, each operand is a bounded set with an area");
      if (options.promise.is_of_points() && (!has_only_points(request_.operands.front()) ||
                                             written_size(request_.operands.front()) == 0))
        throw std::invalid_argument("under --points, the operand is a list of points");
      truth_.emplace(request_);
    } else {
      truth_.emplace(request_, oracle::Set::hull_of_written(from_written(posed.operands)));
    }
    if (std::holds_alternative<Ruling>(posed.result)) return;
    claim_.emplace(truth_->target(terms_, notation()), answer());
    // The operands' sets would take most of the memory, and only a witness or a picture needs them.
    if (!truth_->operands.empty() ||
        (claim_->set() == truth_->result && !claim_->is_ring && !options.verify.svg))
      return;
    request_.operands = from_written(posed.operands);
    truth_->add_operands();
    claim_->target.parts = truth_->operands;
  }

  void judge(const std::string& property) {
    const std::vector<SetProperty> of_sets = set_properties_among({property});
    if (const Ruling* const ruling = std::get_if<Ruling>(&posed_.result)) {
      const Flaw flaw = truth_->flaw_in(*ruling, terms_, notation());
      return tell(property, flaw && flaw->property == property ? flaw : Flaw(), {});
    }
    if (of_sets.empty()) return leave(property, "it takes more than one answer");
    if (of_sets[0].check == non_redundancy && !claim_->target.takes_any_superset)
      return judge_redundancy(property);
    if (of_sets[0].check == orientation) return;
    Observed observed;
    const Flaw flaw = judged(of_sets[0], *claim_, observed);
    if (!observed.judged.empty()) return tell(property, flaw, observed.error);
    if (!of_sets[0].is_of_rings) leave(property, "a template need not be best under this map");
  }

  /// Prints the outcome, and returns the exit status.
  int finish() {
    if (violations_.empty()) refuse_a_crossing_order();
    Ledger ledger;
    ledger.enter(violations_.empty() ? Outcome(Right{}) : Failed{}, operation_of(posed_.request));
    const Status status = status_of(ledger, {});
    const std::optional<std::string> hint =
        is_set_wrong_ && written_ != nullptr
            ? other_reading(*written_, *claim_, options_.typed.inputs)
            : std::nullopt;
    if (!violations_.empty() && claim_) {
      text_ += fmt::format(
          "true {}: {}\n", has_operations(options_.promise) ? "result" : "hull",
          formats::to_line(to_library(claim_->target.right_set().rows()), posed_.names));
    }
    if (hint) text_ += "hint: " + *hint + '\n';
    if (const auto* const own = std::get_if<hull2d::Polyhedron>(&posed_.result);
        own != nullptr && !options_.verify.json)
      text_.insert(0, formats::write(*own, {formats::Format::text, false, posed_.names}));
    text_ += last_line(status.code, ledger.counts) + '\n';
    hull2d::OutputFiles files;
    files.add("-", options_.verify.json ? as_json(new_report(status, ledger.counts), hint)
                                        : std::move(text_));
    if (options_.verify.svg)
      files.add(*options_.verify.svg, picture(request_, drawn_, posed_.names));
    files.commit();
    return status.code;
  }

 private:
  [[nodiscard]] Notation notation() const { return {options_.promise.numbers}; }

  [[nodiscard]] Answer answer() const {
    if (written_ == nullptr)
      return to_oracle(std::get<hull2d::Polyhedron>(posed_.result).inequalities());
    Description set = from_written(written_->set);
    return written_->origin.is_ring ? Ring{std::get<Generators>(std::move(set)).points}
                                    : as_answer(std::move(set));
  }

  [[nodiscard]] std::optional<std::size_t> line_of(std::size_t index) const {
    if (written_ == nullptr || index >= written_->origin.lines.size()) return std::nullopt;
    return written_->origin.lines[index];
  }

  [[nodiscard]] std::string where(std::size_t index) const {
    return line_of(index)
               ? fmt::format(", on line {} of {},", *line_of(index), written_->origin.file)
               : "";
  }

  void leave(const std::string& property, std::string_view why) {
    text_ += fmt::format("{}: not judged, since {}\n", property, why);
  }

  void tell(const std::string& property, const Flaw& flaw, const oracle::Distance& error) {
    worst_error_ = std::max(worst_error_, error);
    if (flaw) return violate(*flaw, {});
    text_ += fmt::format("{}: ok{}\n", property,
                         oracle::Distance{} < error
                             ? ", with an error of " + error.decimal() + " of the extent"
                             : "");
  }

  void violate(Breach breach, std::optional<std::size_t> line) {
    constexpr std::size_t most_drawn = 8;
    is_set_wrong_ = is_set_wrong_ || breach.distance;
    text_ += fmt::format("{}: VIOLATED: {}\n", breach.property, breach.cause);
    if (options_.verify.svg && drawn_.size() < most_drawn) {
      Breach drawn = breach;
      if (claim_) drawn.got = rows_of(claim_->written);
      if (claim_ && claim_->is_ring) drawn.ring = std::get<Generators>(claim_->written).points;
      drawn_.emplace_back(drawn);
    }
    if (!has_operations(options_.promise)) breach.got = breach.expected = std::nullopt;
    violations_.push_back(to_json(Failure(breach)));
    if (has_operations(options_.promise))
      violations_.back()["operation"] = operation_of(posed_.request);
    if (line) violations_.back()["line"] = *line;
  }

  /// Names each row or point that can be dropped, and not only the first.
  void judge_redundancy(const std::string& property) {
    const std::size_t before = violations_.size();
    if (const Rows* rows = std::get_if<Rows>(&claim_->written)) {
      for (const std::size_t i : spare_rows(*claim_)) {
        const std::string row = formats::to_line(to_library({(*rows)[i]}), posed_.names);
        violate({.cause = fmt::format("row {} ({}){} can be dropped", i, row, where(i)),
                 .row = i,
                 .property = property},
                line_of(i));
      }
    } else {
      const Points& points = std::get<Generators>(claim_->written).points;
      for (const std::size_t i : forbidden_points(*claim_)) {
        const std::string cause = fmt::format("point {}, {}{} is no vertex, or repeats one", i,
                                              shown(points[i]), line_of(i) ? where(i) : ",");
        if (claim_->is_ring || is_inner(points[i])) {
          violate({.cause = cause, .point = points[i], .row = i, .property = property}, line_of(i));
        } else {
          note_spare(i, cause);
        }
      }
    }
    if (violations_.size() == before) tell(property, {}, {});
  }

  [[nodiscard]] bool is_inner(const Point& point) const {
    const Rows& rows = claim_->set().rows();
    return !rows.empty() && std::ranges::all_of(rows, [&](const Row& row) {
      return row.a * point.x + row.b * point.y < row.c;
    });
  }

  /// As points it is right, and as a ring it would be wrong.
  void refuse_a_crossing_order() const {
    if (written_ == nullptr || written_->origin.is_ring || !written_->origin.may_be_a_ring ||
        formats::is_convex_ring(std::get<hull2d::Generators>(written_->set).points))
      return;
    throw hull2d::InputError(
        fmt::format("{}:{}:1: these are the right points, and in their order they are no convex "
                    "ring; say --ring if they are meant as one, or else --unordered",
                    written_->origin.file, line_of(0).value_or(1)));
  }

  /// A plain list of generators may have spare ones on its edges.
  void note_spare(std::size_t index, const std::string& cause) {
    spare_points_.push_back(index);
    if (!options_.typed.inputs.is_quiet)
      fmt::print(stderr, "{}:{}:1: note: {}\n", written_->origin.file, line_of(index).value_or(1),
                 cause);
  }

  [[nodiscard]] std::string as_json(Json report, const std::optional<std::string>& hint) const {
    report.update({{"operation", operation_of(posed_.request)},
                   {"violations", violations_},
                   {"worst_error", worst_error_.decimal()}});
    if (!spare_points_.empty()) report["spare_points"] = spare_points_;
    if (hint) report["hint"] = *hint;
    if (has_operations(options_.promise)) return report_text(report);
    const oracle::Set& hull = truth_->result;
    report["result"] = Json::parse(
        formats::to_json(written_ != nullptr ? written_->set : to_written(claim_->written),
                         oracle::name(claim_->set().kind())));
    report["hull"] =
        Json::parse(formats::to_json(to_library(hull.rows()), oracle::name(hull.kind())));
    return report_text(report);
  }

  const Posed& posed_;
  const Options& options_;
  const Posed::Written* written_;  ///< Null unless the result is a set that the user gives.
  Terms terms_;
  Request request_;
  std::optional<Truth> truth_;
  std::optional<Claim> claim_;  ///< Unless the result answers a question.
  std::string text_;
  Json violations_ = Json::array();
  std::vector<Failure> drawn_;
  std::vector<std::size_t> spare_points_;
  oracle::Distance worst_error_;
  bool is_set_wrong_ = false;
};

}  // namespace

int run_verify(const Options& given) {
  Options options = given;
  const std::optional<Request> whole = whole_request(given);
  if (whole) options.promise.operations = {std::string(operation_of(*whole))};
  const Posed posed = read_posed(options, whole);
  const std::vector<std::string> properties = usual_properties(options.promise);
  std::optional<Progress> progress;
  if (std::ranges::any_of(posed.operands, is_large))
    progress.emplace("verify", 2 + properties.size());
  std::uint64_t done = 0;
  const auto step = [&] {
    if (progress) progress->show(++done);
  };
  step();
  Verification verification(posed, options);
  for (const std::string& property : properties) {
    step();
    verification.judge(property);
  }
  progress.reset();
  return verification.finish();
}

}  // namespace hullcheck::cli
