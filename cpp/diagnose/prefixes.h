// The verdict on each prefix of each clause (paper 2, section 4.4).
#pragma once

#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "check/excess.h"
#include "diagnose/specification.h"

namespace pltypes {

enum class Port : uint8_t { call, success };
enum class Verdict : uint8_t { correct, unknown, incorrect };

// One of the two types of a predicate.
struct Subject {
  PredId predicate{};
  Port port{};
  auto operator<=>(const Subject& other) const = default;
};

// A clause up to a goal, whose call is held to the intended call types; or a whole clause, or an
// asserted one, which is held to the success types. An entry counts as a goal without a clause.
struct Prefix {
  PredId owner{};
  std::optional<ClauseId> clause{};
  std::optional<TermId> site{};  // The last goal, or the head.
  Span span{};
  Subject target{};
  std::optional<Pattern> use{};  // The calls of the owner that it was judged for, if they vary.
  Verdict verdict = Verdict::correct;
  std::set<Subject> needs{};  // The missing types that an unknown verdict waits for.

  // Why it is incorrect: either arguments that leave what is declared, or a built-in that raises.
  std::vector<Excess> excesses{};
  std::optional<Span> declaration{};
  std::optional<Problem> problem{};
};

// Keeps the worst verdict on each prefix, over all the uses that it is checked for.
class Verdicts {
 public:
  void add(Prefix prefix);
  std::vector<Prefix> take() { return std::move(prefixes_); }

 private:
  std::map<std::tuple<FileId, uint32_t, uint32_t, PredId, Subject>, size_t> places_;
  std::vector<Prefix> prefixes_;
};

// The prefixes that some use reaches, and the heads of all clauses.
std::vector<Prefix> judge_prefixes(const Evidence& evidence, const Inference& inference,
                                   Specification& specification);

}  // namespace pltypes
