// The sessions of the library and of a candidate.
#pragma once

#include "subjects/examinee.h"

namespace hullcheck {

/// Asks the oracle once for each request.
class JudgingSession : public Session {
 public:
  JudgingSession(const Examinee& subject, Manner manner)
      : subject_(subject), manner_(std::move(manner)) {}

  Verdict judge(const Request& request, Observed& observed) final;

  virtual Verdict judge_by(const Truth& truth, Observed& observed) = 0;

 protected:
  const Examinee& subject_;
  Manner manner_;
};

std::unique_ptr<Session> open_session(const OwnLibrary& library, const Examinee& subject,
                                      const Manner& manner);

/// With its baseline, if it has one.
std::unique_ptr<Session> open_session(const Candidate& candidate, const Examinee& subject,
                                      const Manner& manner);

}  // namespace hullcheck
