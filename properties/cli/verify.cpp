#include <fmt/format.h>

#include <stdexcept>

#include "cli/operations.h"
#include "formats/write.h"
#include "laws/convert.h"
#include "operations/hull.h"
#include "process/progress.h"
#include "report/findings.h"
#include "report/json.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

namespace formats = hull2d::formats;
using hull2d::Engine;
using hull2d::Polyhedron;

constexpr std::size_t most_drawn = 8;

/// The operands and the result, as they were written.
struct Question {
  std::vector<formats::Description> operands;
  formats::Description given_result;
  std::optional<formats::Origin> origin;  ///< Nothing if the result is the library's own.
  formats::Names names;
  Polyhedron own_hull;

  [[nodiscard]] formats::Description result() const {
    return origin ? given_result : formats::Rows(own_hull.inequalities());
  }
};

Question read_question(const Options& options) {
  formats::OperandReader reader = read(options.inputs, hull2d::cli::Purpose::hull);
  const std::size_t given = reader.operand_count();
  if (options.result) {
    if (*options.result == "-" && std::ranges::any_of(options.inputs.arguments, [](auto& one) {
          return !one.is_text && one.value == "-";
        })) {
      throw std::invalid_argument("standard input can give only one operand");
    }
    hull2d::cli::read({*options.result, false}, reader);
    if (reader.operand_count() != given + 1)
      throw std::invalid_argument("the result must be one set");
  } else if (given != 2 && given != 3) {
    throw std::invalid_argument(
        fmt::format("verify takes any operands and --result FILE, or two operands and perhaps a "
                    "result; it got {} sets",
                    given));
  }
  formats::OperandReader::Result all = finish(std::move(reader), options.inputs);
  Question question{{}, {}, {}, all.names, {}};
  if (options.result || given == 3) {
    question.given_result = std::move(all.operands.back());
    question.origin = std::move(all.last);
    all.operands.pop_back();
    settle_ring(options, question.given_result, *question.origin);
  } else {
    question.own_hull =
        hull2d::hull(formats::build(all.operands[0]), formats::build(all.operands[1]),
                     options.engine.value_or(Engine::fast));
    if (!options.inputs.is_quiet) {
      fmt::print(stderr,
                 "hullcheck: note: both inputs are operands, so this judges hull2d's own hull of "
                 "them; to judge yours, name it with --result FILE\n");
    }
  }
  question.operands = std::move(all.operands);
  return question;
}

bool is_large(const formats::Description& operand) {
  const auto* const rows = std::get_if<formats::Rows>(&operand);
  return (rows != nullptr ? rows->size() : std::get<hull2d::Generators>(operand).points.size()) >
         10'000;
}

Claim claim_of(const Truth& truth, const Question& question, const Terms& terms) {
  Description written = question.origin ? from_written(question.given_result)
                                        : Description(to_oracle(question.own_hull.inequalities()));
  if (!question.origin || !question.origin->is_ring)
    return {truth, as_answer(std::move(written)), terms};
  return {truth, Ring{std::get<Generators>(std::move(written)).points}, terms};
}

class Verification {
 public:
  Verification(const Question& question, const Options& options)
      : question_(question),
        options_(options),
        truth_(request_, oracle::Set::hull_of_written(from_written(question.operands))),
        claim_(claim_of(truth_, question, terms_of(options))) {
    // The operands' sets would take most of the memory, and only a witness or a picture needs them.
    if (claim_.set() == truth_.hull && !claim_.is_ring && !options.svg) return;
    request_.operands = from_written(question.operands);
    truth_.add_operands();
    if (!options.svg) request_.operands.clear();
  }

  void judge(const HullProperty& property) {
    if (property.check == non_redundancy) return judge_redundancy();
    if ((property.is_of_rings && !claim_.is_ring) || property.check == orientation) return;
    Observed observed;
    const Verdict verdict = judged(property, truth_, claim_, observed);
    const oracle::Distance& error = observed.error;
    worst_error_ = std::max(worst_error_, error);
    if (verdict) return violate(*verdict, {});
    text_ += fmt::format("{}: ok{}\n", property.name,
                         oracle::Distance{} < error
                             ? ", with an error of " + error.decimal() + " of the extent"
                             : "");
  }

  /// Prints the outcome, and returns the exit status.
  int finish() {
    const std::optional<std::string> hint = is_set_wrong_ ? other_reading() : std::nullopt;
    if (!violations_.empty())
      text_ +=
          "true hull: " + formats::to_line(to_library(truth_.hull.rows()), question_.names) + '\n';
    if (hint) text_ += "hint: " + *hint + '\n';
    if (!question_.origin && !options_.json)
      text_.insert(
          0, formats::write(question_.own_hull, {formats::Format::text, false, question_.names}));
    text_ += last_line(status().code, ledger().counts) + '\n';
    hull2d::OutputFiles files;
    files.add("-", options_.json ? as_json(hint) : std::move(text_));
    if (options_.svg) files.add(*options_.svg, picture(request_, drawn_, question_.names));
    files.commit();
    return status().code;
  }

 private:
  [[nodiscard]] Ledger ledger() const {
    Ledger one;
    one.enter(violations_.empty() ? Outcome(Right{}) : Failed{}, "hull");
    return one;
  }

  [[nodiscard]] Status status() const { return status_of(ledger(), {}); }
  [[nodiscard]] std::optional<std::size_t> line_of(std::size_t index) const {
    if (!question_.origin || index >= question_.origin->lines.size()) return std::nullopt;
    return question_.origin->lines[index];
  }

  [[nodiscard]] std::string where(std::size_t index) const {
    return line_of(index)
               ? fmt::format(", on line {} of {},", *line_of(index), question_.origin->file)
               : "";
  }

  void violate(Failure failure, std::optional<std::size_t> line) {
    is_set_wrong_ = is_set_wrong_ || failure.distance;
    text_ += fmt::format("{}: VIOLATED: {}\n", failure.property, failure.cause);
    if (options_.svg && drawn_.size() < most_drawn) {
      drawn_.push_back(failure);
      drawn_.back().got = rows_of(claim_.written);
      if (claim_.is_ring) drawn_.back().ring = std::get<Generators>(claim_.written).points;
    }
    failure.got = failure.expected = std::nullopt;
    violations_.push_back(to_json(failure));
    if (line) violations_.back()["line"] = *line;
  }

  void judge_redundancy() {
    const std::size_t before = violations_.size();
    const std::string property = "non-redundancy";
    if (const Rows* rows = std::get_if<Rows>(&claim_.written)) {
      for (const std::size_t i : spare_rows(claim_)) {
        const std::string row = formats::to_line(to_library({(*rows)[i]}), question_.names);
        violate({.cause = fmt::format("row {} ({}){} can be dropped", i, row, where(i)),
                 .row = i,
                 .property = property},
                line_of(i));
      }
    } else {
      const Points& points = std::get<Generators>(claim_.written).points;
      for (const std::size_t i : forbidden_points(truth_, claim_)) {
        const std::string cause = fmt::format("point {}, {}{} is no vertex, or repeats one", i,
                                              shown(points[i]), line_of(i) ? where(i) : ",");
        if (claim_.is_ring)
          violate({.cause = cause, .point = points[i], .row = i, .property = property}, line_of(i));
        if (!claim_.is_ring) note_spare(i, cause);
      }
    }
    if (violations_.size() > before) return;
    text_ += property + (claim_.is_ring || claim_.written.index() == 0
                             ? ": ok\n"
                             : ": not judged, since the result has no rows but generators\n");
  }

  /// A plain list of generators may have spare ones.
  void note_spare(std::size_t index, const std::string& cause) {
    spare_points_.push_back(index);
    if (!options_.inputs.is_quiet)
      fmt::print(stderr, "{}:{}:1: note: {}\n", question_.origin->file, line_of(index).value_or(1),
                 cause);
  }

  /// A few of many rows or points mostly show that a reading is wrong, without its set being built.
  [[nodiscard]] bool may_be_right(const Description& written) const {
    constexpr std::size_t sampled = 16;
    const std::size_t count = written_size(written);
    if (count <= sampled || truth_.hull.kind() != Kind::polygon) return true;
    const mpq_class slack = allowed_error(truth_, claim_.terms);
    for (std::size_t i = 0; i < count; i += count / sampled) {
      if (const Rows* const rows = std::get_if<Rows>(&written)) {
        const auto& [a, b, c] = (*rows)[i];
        if (truth_.hull.maximum(a, b) > c + slack * (abs(a) + abs(b))) return false;
      } else if (slack == 0 && !truth_.hull.contains(std::get<Generators>(written).points[i])) {
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] bool is_right(const formats::Description& result, bool is_swapped) const {
    Description written = from_written(result);
    if (Rows* const rows = std::get_if<Rows>(&written); rows != nullptr && is_swapped) {
      for (Row& row : *rows) row.a.swap(row.b);
    } else if (is_swapped) {
      for (Point& point : std::get<Generators>(written).points) point.x.swap(point.y);
      for (Ray& ray : std::get<Generators>(written).rays) ray.x.swap(ray.y);
    }
    if (!may_be_right(written)) return false;
    const Claim claim(truth_, as_answer(std::move(written)), claim_.terms);
    Observed observed;
    return !judged({"", containment}, truth_, claim, observed) &&
           !judged({"", minimality}, truth_, claim, observed);
  }

  /// How the result would be right, if it was meant in another way.
  [[nodiscard]] std::optional<std::string> other_reading() const {
    using enum formats::Convention;
    const formats::Description result = question_.result();
    if (is_right(result, true)) return "the result would be right with its two axes swapped";
    const bool is_bare = question_.origin && question_.origin->is_bare;
    if (!is_bare && result.index() != 0) return std::nullopt;
    const formats::Convention used = is_bare ? options_.inputs.convention.value_or(plain) : plain;
    for (const bool is_swapped : {false, true}) {
      for (const auto& [convention, name] : {std::pair{plain, "plain"},
                                             {scipy, "scipy"},
                                             {cdd, "cdd"},
                                             {homogeneous, "homogeneous"}}) {
        const std::optional<formats::Description> other =
            convention == used ? std::nullopt : reread(result, used, convention);
        if (!other || !is_right(*other, is_swapped)) continue;
        return fmt::format("the result would be right {}under --convention {}{}",
                           is_bare ? "" : "as three bare columns ", name,
                           is_swapped ? ", with its two axes swapped" : "");
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string as_json(const std::optional<std::string>& hint) const {
    Json report = new_report(status(), ledger().counts);
    report["violations"] = violations_;
    report["worst_error"] = worst_error_.decimal();
    if (!spare_points_.empty()) report["spare_points"] = spare_points_;
    if (hint) report["hint"] = *hint;
    report["result"] =
        Json::parse(formats::to_json(question_.result(), oracle::name(claim_.set().kind())));
    report["hull"] = Json::parse(
        formats::to_json(to_library(truth_.hull.rows()), oracle::name(truth_.hull.kind())));
    return report_text(report);
  }

  const Question& question_;
  const Options& options_;
  Request request_;
  Truth truth_;
  Claim claim_;
  std::string text_;
  Json violations_ = Json::array();
  std::vector<Failure> drawn_;
  std::vector<std::size_t> spare_points_;
  oracle::Distance worst_error_;
  bool is_set_wrong_ = false;
};

}  // namespace

int run_verify(const Options& options) {
  if (has_operations(options.promise)) return run_verify_operation(options);
  const Question question = read_question(options);
  std::optional<Progress> progress;
  // A small case is over before a bar could be read.
  if (std::ranges::any_of(question.operands, is_large))
    progress.emplace("verify", 2 + hull_properties.size());
  std::uint64_t done = 0;
  const auto step = [&] {
    if (progress) progress->show(++done);
  };
  step();
  Verification verification(question, options);
  for (const HullProperty& property : hull_properties) {
    step();
    verification.judge(property);
  }
  progress.reset();
  return verification.finish();
}

}  // namespace hullcheck::cli
