// The candidate protocol: one line in, one line out.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <variant>

#include "model/failure.h"
#include "process/supervised.h"

namespace hullcheck {

/// The time for one answer, and the option that changes it.
struct Patience {
  Seconds time;
  std::string option;
  Seconds grace{};  ///< So much longer a late answer is waited for.
};

struct AnswerLine {
  std::string text;  ///< Without its line break.
  bool is_late = false;
};

/// A process that answers requests. It is started when first needed, and again after a failure.
/// Which line answers which request never depends on when it comes.
class Conversation {
 public:
  /// `role` is what messages call the process. Unless it `takes_blank_lines`, those are skipped.
  Conversation(ProcessBody body, std::string role, bool takes_blank_lines);

  /// The next line. Throws `std::runtime_error` if a shell cannot start the command.
  std::variant<AnswerLine, Failure> ask(std::string_view request, const Patience& patience);
  /// Ends the process, since the last answer made no sense.
  Failure break_off(const std::string& what) {
    return give_up(Breakdown{Breakdown::Sort::protocol}, what);
  }
  /// Ends its input, and tells if it then does not end well, or has written an answer too many.
  Verdict finish(Seconds grace, std::vector<std::string>& warnings,
                 const std::function<bool(const std::string&)>& is_an_answer);

  /// The requests that the running process has answered.
  [[nodiscard]] std::size_t answers() const { return answers_; }

 private:
  std::optional<std::string> take_line();
  Failure died();
  Failure give_up(Failure failure, const std::string& what);
  bool collect_errors();

  ProcessBody body_;
  std::string role_;
  bool takes_blank_lines_;
  std::unique_ptr<Supervised> process_;
  std::size_t answers_ = 0;
  bool has_ever_answered_ = false;
  std::string output_;            ///< What has come, and is not yet taken as an answer.
  std::size_t searched_ = 0;      ///< So much of that has no line break.
  std::string errors_;            ///< The end of its standard error, since the last request.
  std::string sanitizer_report_;  ///< The first, whenever it came.
};

}  // namespace hullcheck
