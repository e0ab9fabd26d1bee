#include "program/module_groups.h"

#include <algorithm>

#include "budgets.h"
#include "program/components.h"

namespace pltypes {
namespace {

// Two modules are linked if one names the other, or a predicate that it may get from the other.
class Links {
 public:
  Links(Program& program, const ModuleTexts& texts)
      : program_(program), symbols_(program.terms().symbols()), graph_(program.module_count()) {
    is_own_.resize(program.module_count());
    for (size_t i = 0; i < is_own_.size(); ++i) {
      const Module& module = program[ModuleId(i)];
      is_own_[i] = !module.is_library || module.in_sources || texts.contains(ModuleId(i));
    }
    for (size_t i = 0; i < is_own_.size(); ++i) {
      if (is_own_[i]) index(ModuleId(i));
    }
    for (const auto& [module, text] : texts) add_text(module, text);
  }

  [[nodiscard]] bool is_own(ModuleId module) const { return is_own_[raw(module)]; }
  [[nodiscard]] const Graph& graph() const { return graph_; }

  void link(ModuleId a, ModuleId b) {
    if (a == b || !is_own(a) || !is_own(b)) return;
    if (!known_.insert(pair_key(std::min(a, b), std::max(a, b))).second) return;
    graph_[raw(a)].push_back(raw(b));
    graph_[raw(b)].push_back(raw(a));
  }

 private:
  void index(ModuleId module) {
    // Hooks and flags name `user` everywhere.
    if (module != program_.user()) module_named_[raw(program_[module].name)] = module;
    for (const PredId id : program_[module].predicates) {
      const Predicate& predicate = program_[id];
      const ConstId name = symbols_.name(predicate.functor);
      if (predicate.imported) {
        const ModuleId origin = program_[*predicate.imported].module;
        if (predicate.exported) link(module, origin);
        providers_[pair_key(module, name)].push_back(origin);
      }
      if (!predicate.clauses.empty() || predicate.declared) {
        providers_[pair_key(module, name)].push_back(module);
        definers_[raw(name)].push_back(module);
      }
    }
  }

  void add_text(ModuleId module, const ModuleText& text) {
    for (const ModuleId partner : text.partners) link(module, partner);
    for (const ConstId name : text.names) {
      symbols_.heartbeat.beat();
      if (const ModuleId* named = module_named_.find(raw(name))) link(module, *named);
      std::optional<ModuleId> scope = module;
      for (size_t step = 0; scope && step < kImportChain; ++step, scope = program_[*scope].parent) {
        link_all(module, providers_.find(pair_key(*scope, name)));
      }
    }
    if (!text.has_variable_module) return;
    for (const FunctorId functor : text.data)
      link_all(module, definers_.find(raw(symbols_.name(functor))));
  }

  using Modules = SmallVector<ModuleId, 2>;
  void link_all(ModuleId module, const Modules* others) {
    if (others == nullptr) return;
    for (const ModuleId other : *others) link(module, other);
  }

  Program& program_;
  Symbols& symbols_;
  Graph graph_;
  std::vector<bool> is_own_;
  FlatMap<bool> known_;
  FlatMap<ModuleId> module_named_;
  FlatMap<Modules> providers_;  // By module and name.
  FlatMap<Modules> definers_;   // By name.
};

}  // namespace

ModuleGroups::ModuleGroups(Program& program, const ModuleTexts& texts, bool is_one_group)
    : groups_(program.module_count()) {
  Links links(program, texts);
  for (size_t i = 0; is_one_group && i < groups_.size(); ++i) {
    links.link(program.user(), ModuleId(i));
  }
  for (const std::vector<uint32_t>& component : components_of(links.graph())) {
    if (!links.is_own(ModuleId(component.front()))) continue;
    std::vector<ModuleId>& members = members_.emplace_back();
    for (const uint32_t module : component) {
      groups_[module] = GroupId(members_.size() - 1);
      members.push_back(ModuleId(module));
    }
    std::ranges::sort(members);
  }
}

}  // namespace pltypes
