:- module(pltypes_codes,
          [ finding_code/3,             % ?Code, ?Severity, ?Summary
            needs_strict/1,             % ?Code
            excusing_code/2             % +Code, -Excusing
          ]).

/** <module> The codes of findings

docs/findings.md has an example and a remedy for each.
*/

%!  finding_code(?Code:atom, ?Severity:atom, ?Summary:string) is nondet.

finding_code(syntax_error,        error,   "A term cannot be read.").
finding_code(bad_declaration,     error,   "A declaration is malformed or names an unknown type.").
finding_code(type_error,          error,   "A goal always raises a type error.").
finding_code(instantiation_error, error,   "A goal always raises an instantiation error.").
finding_code(domain_error,        error,   "A goal always raises a domain error.").
finding_code(existence_error,     error,   "A goal needs something that does not exist.").
finding_code(permission_error,    error,   "A goal or a clause always raises a permission error.").
finding_code(format_error,        error,   "A format template does not fit its arguments.").
finding_code(no_matching_rule,    error,   "No => rule matches a call.").
finding_code(assertion_false,     error,   "A call or a success contradicts a pred declaration.").
finding_code(incorrect_call,      error,   "A clause may make a call outside the intended types.").
finding_code(incorrect_success,   error,   "A clause may succeed outside the intended types.").
finding_code(probably_undefined,  warning, "Only unread code could define what is called.").
finding_code(never_selected,      warning, "A delayed goal can never run.").
finding_code(never_succeeds,      warning, "A goal always fails, where that cannot be intended.").
finding_code(assertion_unproved,  warning, "A pred declaration is neither proved nor refuted.").
finding_code(malformed_error,     warning, "A thrown term is a misshapen error(Formal, Context).").
finding_code(pldoc_mismatch,      warning, "The code contradicts a PlDoc mode line.").
finding_code(incomplete,          note,    "A constructor of a declared type is never produced.").
finding_code(not_yet_known,       note,    "The declarations do not decide a clause prefix.").
finding_code(possible_type_error, note,    "A goal is not proved to be safe.").
finding_code(dead_clause,         note,    "A clause can never succeed.").
finding_code(precision_lost,      note,    "The analysis gave up precision to stay within bounds.").
finding_code(unused_ignore,       note,    "An ignore comment silences nothing.").

%!  needs_strict(?Code:atom) is nondet.
%
%   Only strict(true) looks for Code.

needs_strict(not_yet_known).
needs_strict(possible_type_error).
needs_strict(dead_clause).
needs_strict(precision_lost).
needs_strict(unused_ignore).

%!  excusing_code(+Code:atom, -Excusing:atom) is multi.
%
%   A comment or a baseline that names Excusing also excuses a finding with Code. Whether a call is
%   certainly or probably undefined changes with the packs that are installed.

excusing_code(Code, Code).
excusing_code(probably_undefined, existence_error).
