:- module(pltypes_codes,
          [ finding_code/3,             % ?Code, ?Severity, ?Summary
            code_help/3,                % ?Code, ?Detail, ?Remedy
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
finding_code(unmatched_clause,    warning, "Nothing can select a clause, a branch or a test.").
finding_code(missing_case,        warning, "A value arrives that no clause handles.").
finding_code(unbound_result,      warning, "One path leaves unbound what the others bind.").
finding_code(suspect_arguments,   warning, "Arguments seem swapped, or a variable is mistaken.").
finding_code(unknown_option,      warning, "An option is unknown, or its value has the wrong type.").
finding_code(missing_meta_predicate, warning, "A goal crosses a module boundary without its module.").
finding_code(lambda_variable,     warning, "A lambda means something else when it is compiled.").
finding_code(incomplete,          note,    "A constructor of a declared type is never produced.").
finding_code(not_yet_known,       note,    "The declarations do not decide a clause prefix.").
finding_code(possible_type_error, note,    "A goal is not proved to be safe.").
finding_code(dead_clause,         note,    "A clause can never succeed.").
finding_code(precision_lost,      note,    "The analysis gave up precision to stay within bounds.").
finding_code(unused_ignore,       note,    "An ignore comment silences nothing.").

%!  code_help(?Code:atom, ?Detail:string, ?Remedy:string) is nondet.

code_help(syntax_error,
          "The term is skipped, and the rest of the file is analysed.",
          "Mend the term, or import the operators that it needs.").
code_help(bad_declaration,
          "The declaration is ignored.",
          "Mend it; the message suggests the nearest name.").
code_help(type_error,
          "An argument is of a kind that the predicate refuses.",
          "Convert the term, or use the predicate for its type.").
code_help(instantiation_error,
          "An argument that must be bound is unbound on every path to the goal.",
          "Bind the variable first: reorder the goals, or use a constraint.").
code_help(domain_error,
          "An argument has the right type, but a value that the predicate refuses.",
          "Use a value or a form that the predicate knows.").
code_help(existence_error,
          "A predicate, a file, a macro or the key of a dict is missing.",
          "Mend the name, the arity, the import or the key.").
code_help(permission_error,
          "It changes a static predicate, or redefines a built-in.",
          "Declare the predicate dynamic, or give it another name.").
code_help(format_error,
          "A directive is unknown, or the arguments differ in number or in type.",
          "Make the template and the list of arguments agree.").
code_help(no_matching_rule,
          "Such a call raises an existence error rather than failing.",
          "Add a rule, or mend the call.").
code_help(assertion_false,
          "The message shows a term that lies outside the declared type.",
          "Mend the code or the declaration.").
code_help(incorrect_call,
          "The goals before the call are taken to succeed as they are declared.",
          "Mend the goal, or widen the call type of its predicate.").
code_help(incorrect_success,
          "The goals of the clause are taken to succeed as they are declared.",
          "Mend the clause, or widen its success type.").
code_help(probably_undefined,
          "The call looks like a slip, such as a misspelt name or a lost argument.",
          "Mend the call, or import the predicate by name.").
code_help(never_selected,
          "Nothing can bind what the goal waits for.",
          "Bind that variable, or mend the condition.").
code_help(never_succeeds,
          "Its arguments lie outside all that the predicate succeeds with.",
          "Compare the two types in the message; write fail if failure is meant.").
code_help(assertion_unproved,
          "The inferred types overlap the declared ones, but do not lie within them.",
          "Narrow the call type, test the term, or use trust pred.").
code_help(malformed_error,
          "Handlers and messages for the standard errors will not match it.",
          "Use the standard form, or a predicate of library(error).").
code_help(pldoc_mismatch,
          "No success of the predicate has the documented types.",
          "Mend the mode line or the code.").
code_help(unmatched_clause,
          "What it matches is never built, or an earlier clause always takes its calls.",
          "Mend the name or the shape that the message points at, or reorder the clauses.").
code_help(missing_case,
          "The message shows where the value is built, and what should handle it.",
          "Add a clause for the value, or mend it where it is built.").
code_help(unbound_result,
          "The variable is used as a result, but one way to get there does not bind it.",
          "Bind it on that path too.").
code_help(suspect_arguments,
          "The sorts, the modes or the names of the arguments do not fit their places.",
          "Swap the arguments, or use the variable that the message suggests.").
code_help(unknown_option,
          "Most predicates ignore an option that they do not know.",
          "Mend the name or the value of the option.").
code_help(missing_meta_predicate,
          "The goal is looked for in the module of the callee, and not in that of the caller.",
          "Add the meta_predicate declaration that the message gives.").
code_help(lambda_variable,
          "Once library(yall) is loaded, a lambda shares only the variables before its slash.",
          "Write Shared/[Parameters]>>Goal.").
code_help(incomplete,
          "The declared success type has a form that no clause gives.",
          "Add or mend the clause that should give it, or narrow the type.").
code_help(not_yet_known,
          "A predicate that it depends on has no declared types.",
          "Declare the types that the message names.").
code_help(possible_type_error,
          "Some terms of the inferred types would raise an error.",
          "Declare how the predicate is called, or test the term.").
code_help(dead_clause,
          "No call from an entry gets through it.",
          "Remove the clause, or add the entry that needs it.").
code_help(precision_lost,
          "The types are sound, but coarser than they could be.",
          "Nothing needs to change.").
code_help(unused_ignore,
          "No finding with that code is reported at its place.",
          "Remove the comment.").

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
