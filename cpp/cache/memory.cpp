// One description of the layout serves for both directions, so that they cannot drift apart.
#include "cache/memory.h"

#include <algorithm>
#include <type_traits>

#include "cache/type_codec.h"

namespace pltypes {
namespace {

class Saving {
 public:
  explicit Saving(Context& context) : program_(context.program), out_(context.types) {}

  template <typename Number>
  void field(Number number) {
    out_.number(static_cast<uint64_t>(number));
  }
  void field(ConstId constant) { out_.constant(constant); }
  void field(FunctorId functor) { out_.functor(functor); }
  void field(ModuleId module) { out_.constant(program_[module].name); }
  void field(const Pattern& pattern) { out_.pattern(pattern); }
  void field(const std::optional<Pattern>& pattern) {
    out_.flag(pattern.has_value());
    if (pattern) out_.pattern(*pattern);
  }
  template <typename T>
  void size(const std::vector<T>& list) {
    out_.number(list.size());
  }

  std::string bytes() {
    ByteWriter whole;
    whole.text(out_.table());
    whole.text(out_.bytes());
    return whole.bytes();
  }

 private:
  Program& program_;
  TypeWriter out_;
};

class Loading {
 public:
  Loading(Context& context, std::string_view table, std::string_view bytes)
      : program_(context.program), in_(table, bytes, context.types) {}

  template <typename Number>
  void field(Number& number) {
    number = static_cast<Number>(in_.number());
  }
  void field(ConstId& constant) { constant = in_.constant(); }
  void field(FunctorId& functor) { functor = in_.functor().id; }
  void field(ModuleId& module) { module = program_.module_named(in_.constant()); }
  void field(Pattern& pattern) { pattern = in_.pattern(); }
  void field(std::optional<Pattern>& pattern) {
    if (in_.flag()) pattern = in_.pattern();
  }
  template <typename T>
  void size(std::vector<T>& list) {
    list.resize(in_.count());
  }

 private:
  Program& program_;
  TypeReader in_;
};

template <typename Direction, typename Whole>
void transfer(Direction& direction, Whole& memory) {
  const auto fields = [&](auto&... each) { (direction.field(each), ...); };
  const auto listed = [&](auto& list) -> auto& {
    direction.size(list);
    return list;
  };
  fields(memory.setting, memory.stores_unground);
  for (auto& assigned : listed(memory.assignments)) fields(assigned.first, assigned.second);
  for (auto& file : listed(memory.files)) fields(file);
  for (auto& name : listed(memory.names)) fields(name.first, name.second);
  for (auto& unit : listed(memory.units)) {
    fields(unit.key, unit.fingerprint, unit.module, unit.has_doubts, unit.has_suspects);
    for (auto& lookup : listed(unit.lookups)) {
      fields(lookup.module, lookup.functor, lookup.may_read, lookup.sees_clauses, lookup.interface,
             lookup.state);
    }
  }
  for (auto& entry : listed(memory.entries)) {
    fields(entry.call.caller, entry.call.pattern, entry.success, entry.is_inner, entry.is_shared,
           entry.is_exhausted, entry.is_truncated, entry.assigns, entry.calls_unknown,
           entry.generation, entry.goals);
    for (auto& callee : listed(entry.callees))
      fields(callee.clause, callee.precedent, callee.pattern);
    for (auto& effect : listed(entry.effects)) {
      fields(effect.kind, effect.module, effect.functor, effect.position, effect.types);
    }
  }
  for (auto& owner : listed(memory.owners)) fields(owner.name, owner.unit, owner.state);
  for (auto& root : listed(memory.roots)) fields(root.precedent, root.pattern, root.is_certain);
}

void require_coherent(const Symbols& symbols, const Memory& memory) {
  const auto require_route = [&](const Route& route) {
    require_intact(route.precedent < memory.entries.size());
    require_intact(!route.pattern ||
                   route.pattern->size() == memory.entries[route.precedent].call.pattern.size());
  };
  require_intact(memory.owners.size() == memory.entries.size());
  for (const Memory::Owner& owner : memory.owners) require_intact(owner.unit < memory.units.size());
  std::for_each(memory.roots.begin(), memory.roots.end(), require_route);
  for (const Precedent& entry : memory.entries) {
    require_intact(!entry.success || entry.success->size() == entry.call.pattern.size());
    std::for_each(entry.callees.begin(), entry.callees.end(), require_route);
    for (const Effect& effect : entry.effects) {
      require_intact(effect.kind <= Effect::Kind::lasting);
      require_intact(effect.kind != Effect::Kind::assert_clause ||
                     effect.types.size() == symbols.arity(effect.functor));
    }
  }
}

}  // namespace

std::string write_memory(Context& context, const Memory& memory) {
  Saving saving(context);
  transfer(saving, memory);
  return saving.bytes();
}

Memory read_memory(Context& context, std::string_view bytes) {
  ByteReader whole(bytes);
  const std::string_view table = whole.text();
  Loading loading(context, table, whole.text());
  Memory memory;
  transfer(loading, memory);
  require_coherent(context.symbols, memory);
  return memory;
}

}  // namespace pltypes
