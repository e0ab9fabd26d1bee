// The intended call and success types, as far as they have been given (paper 2, section 4.2).
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "walk/context.h"
#include "walk/trace.h"

namespace pltypes {

// One use of a predicate, with a type for each of its parameters.
struct Contract {
  Call call;
  std::optional<Pattern> success{};  // Nothing if it has not been given.
  std::optional<Span> call_span{};
  std::optional<Span> success_span{};

  bool operator==(const Contract& other) const {
    return call == other.call && success == other.success;
  }
};

// How a call stands to the uses of its predicate.
struct Match {
  bool is_within = false;
  bool is_within_each = false;  // Of the contracts; otherwise it may be within any one.
  std::vector<Contract> contracts;
};

class Specification {
 public:
  // Entries tell how a predicate is called from outside, which need not be the only way.
  enum class Calls : uint8_t { missing, entries, declared };

  explicit Specification(Context& context);

  // Whether a specification speaks of the predicate, rather than the tables or a library's source.
  bool covers(PredId id);
  Calls calls_of(PredId id) { return intent_of(id).calls; }
  bool has_success(PredId id) { return intent_of(id).has_success; }
  bool is_trusted(PredId id) { return context_.program[id].declares(Use::Kind::trust); }
  bool is_parametric(PredId id);
  // Whether all calls of the predicate get the same success types.
  bool is_uniform(PredId id) { return intent_of(id).uses.size() == 1 && !is_parametric(id); }

  // The uses with `any` for each parameter. If the calls are missing, the most general one.
  std::vector<Contract> contracts_of(PredId id);
  // The parametric uses with unrelated types for their parameters, which shows up a mix of them.
  std::vector<Contract> samples_of(PredId id);
  Match match(const Call& call);
  // The contracts that match() has made beyond those of contracts_of(), each once.
  std::vector<Contract> take_instances() { return std::exchange(fresh_, {}); }

 private:
  struct Intended {
    Use use;
    std::optional<Span> success_span;
  };
  struct Intention {
    Calls calls = Calls::missing;
    bool has_success = false;
    std::vector<Intended> uses;
    std::vector<Contract> instances;
  };

  Intention& intent_of(PredId id);
  Intention gather(PredId id);
  uint64_t parameters_of(const Use& use);
  Contract contract(PredId id, const Intended& intended, std::span<const TypeId> parameters);
  Contract instance(const Intended& intended, const Call& call);

  Context& context_;
  std::unordered_map<PredId, std::vector<Use>> entries_;
  std::unordered_map<PredId, Intention> intents_;
  std::vector<Contract> fresh_;
};

// What holds on success, given what holds under each contract of a match. Null stands for failure.
std::optional<Pattern> combined_success(Types& types, const Match& match,
                                        std::span<const Pattern* const> successes);
// Likewise from the success types of the contracts, which have to be given.
std::optional<Pattern> intended_success(Types& types, const Match& match);

// Whether it holds no call at all.
bool is_empty(const Pattern& pattern);
// Whether the types of each argument overlap.
bool may_meet(Types& types, const Pattern& a, const Pattern& b);
// Whether some term fits both.
bool is_compatible(Types& types, Slot intended, Slot actual);
// Whether each call within `actual` lies within one of the patterns.
bool is_covered(Types& types, const Pattern& actual, std::span<const Pattern> patterns);

}  // namespace pltypes
