// What a session is asked for. This header is C++17, since the bridge to Prolog sees it.
#pragma once

#include <string_view>

namespace pltypes {

struct Options {
  bool polyvariant = true;
  bool findings = true;
  bool types = true;
  bool strict = false;
  bool call_sites = false;
  bool signatures = false;
  bool diagnose = false;
  bool defined_types = false;
  bool variable_types = false;
  bool top_down = false;
  bool from_above = false;

  // Takes an option as library(pltypes/session/native) writes it. Unknown ones are ignored.
  void set(std::string_view name, std::string_view value) {
    if (name == "variants") polyvariant = value != "mono";
    if (name == "findings") findings = value != "reading";
    if (name == "report_types") types = value == "true";
    if (name == "types") defined_types = value == "defined";
    if (name == "strict") strict = value == "true";
    if (name == "call_sites") call_sites = value == "true";
    if (name == "direction") signatures = value == "backward";
    if (name == "diagnose") diagnose = value == "true";
    if (name == "variable_types") variable_types = value == "true";
    if (name == "schedule") top_down = value == "top_down";
    if (name == "success_policy") from_above = value == "over";
  }
};

}  // namespace pltypes
