#include "domain/rulc/matching.h"

#include <algorithm>
#include <string>
#include <utility>

#include "domain/rulc/rewriting.h"

namespace pltypes {
namespace {

// Walks the type and the pattern together. Whatever a state of the pattern does not account for
// goes to the markers in that state, so T in (T ; []) does not get the [].
class Matcher {
 public:
  Matcher(Types& types, std::span<const TypeId> markers)
      : types_(types), automaton_(types.automaton()), markers_(markers), found_(markers.size()) {}

  std::vector<TypeId> run(TypeId type, TypeId pattern) {
    visit(type, pattern);
    while (!pending_.empty()) {
      const auto [part, shape] = pending_.back();
      pending_.pop_back();
      step(part, shape);
    }
    std::vector<TypeId> values;
    values.reserve(found_.size());
    for (const std::vector<TypeId>& parts : found_) values.push_back(types_.join(parts));
    return values;
  }

 private:
  void visit(TypeId type, TypeId pattern) {
    if (type != pattern && pattern != TypeId::any && seen_.insert(pair_key(type, pattern)).second) {
      pending_.emplace_back(type, pattern);
    }
  }

  [[nodiscard]] bool holds(TypeId pattern, TypeId marker) const {
    return std::ranges::binary_search(types_.leaves(pattern).constants,
                                      types_.leaves(marker).constants[0]);
  }

  [[nodiscard]] bool is_marked(TypeId pattern) const {
    return std::ranges::any_of(markers_, [&](TypeId marker) { return holds(pattern, marker); });
  }

  // Whether the children fit for some values of the parameters.
  bool may_fit(std::span<const TypeId> children, std::span<const TypeId> patterns) {
    return std::ranges::equal(children, patterns, [&](TypeId child, TypeId pattern) {
      const auto [widest, is_new] = widest_.insert(raw(pattern));
      if (is_new) {
        *widest = rewrite(automaton_, pattern, [&](TypeId state) {
          return is_marked(state) ? Rewrite(TypeId::any) : Rewrite(automaton_[state].leaves);
        });
      }
      return types_.includes(*widest, child);
    });
  }

  void step(TypeId type, TypeId pattern) {
    const bool marked = is_marked(pattern);
    std::vector<Alternative> unmatched;
    for (const Alternative& alternative : automaton_[type].alternatives) {
      const auto patterns = types_.arguments(pattern, alternative.functor);
      if (!patterns || (marked && !may_fit(alternative.children, *patterns))) {
        unmatched.push_back(alternative);
        continue;
      }
      for (size_t i = 0; i < patterns->size(); ++i) visit(alternative.children[i], (*patterns)[i]);
    }
    const LeavesId leaves =
        automaton_.leaves().subtract(automaton_[type].leaves, automaton_[pattern].leaves);
    const TypeId rest = type == TypeId::any ? type : automaton_.make(leaves, unmatched);
    if (rest == TypeId::none) return;
    for (size_t i = 0; i < markers_.size(); ++i) {
      if (holds(pattern, markers_[i])) found_[i].push_back(rest);
      // A union such as (T ; atomic) has swallowed the marker, so nothing is known.
      if (!marked) found_[i].push_back(TypeId::any);
    }
  }

  Types& types_;
  Automaton& automaton_;
  std::span<const TypeId> markers_;
  std::vector<std::vector<TypeId>> found_;  // By marker.
  std::vector<std::pair<TypeId, TypeId>> pending_;
  FlatMap<bool> seen_;
  FlatMap<TypeId> widest_;
};

}  // namespace

std::vector<TypeId> parameter_markers(Types& types, size_t count) {
  std::vector<TypeId> markers;
  for (size_t i = 0; i < count; ++i) {
    const std::string text = "parameter " + std::to_string(i);
    markers.push_back(types.constant(types.symbols().constant(ConstKind::blob, text)));
  }
  return markers;
}

std::vector<TypeId> match_pattern(Types& types, TypeId type, TypeId pattern,
                                  std::span<const TypeId> markers) {
  return Matcher(types, markers).run(type, pattern);
}

}  // namespace pltypes
