// The entries of an earlier run, which the solver takes over instead of solving them. Whoever
// offers them must see to it afterwards that what they rest on still holds.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "solver/entry.h"
#include "walk/effect.h"

namespace pltypes {

// A call as it was made, and the precedent that answered it.
struct Route {
  uint32_t precedent = 0;
  std::optional<Pattern> pattern;  // Unless it is that of the precedent.
};

struct Precedent : Traits {
  Call call;
  std::optional<Pattern> success;
  struct Callee : Route {
    uint32_t clause = 0;
  };
  std::vector<Callee> callees;
  std::vector<Effect> effects;
  bool is_offered = false;
};

class Precedents {
 public:
  // The list must outlive this, and may change only in what it offers.
  explicit Precedents(const std::vector<Precedent>& all);
  void add_route(const Route& route);

  const Precedent& operator[](size_t index) const { return all_[index]; }
  [[nodiscard]] size_t size() const { return all_.size(); }
  [[nodiscard]] Call call_of(const Route& route) const;

  // The offered precedent that answered this call, or that has just this call.
  [[nodiscard]] std::optional<uint32_t> answering(const Call& call) const;
  [[nodiscard]] std::optional<uint32_t> exactly(const Call& call) const;

 private:
  using Index = std::unordered_map<Call, uint32_t, CallHash>;

  const std::vector<Precedent>& all_;
  Index exact_;
  Index widened_;
};

}  // namespace pltypes
