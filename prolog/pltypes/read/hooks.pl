:- module(pltypes_hooks,
          [ hook_property/2,            % +PI, -Property
            user_hook/1                 % ?PI
          ]).
:- use_module(library(lists), [member/2]).

/** <module> Predicates that SWI-Prolog calls although the program does not
*/

%!  hook_property(+PI:compound, -Property:atom) is nondet.
%
%   Module:Name/Arity is a hook, and has Property without being declared so.

hook_property(Module:PI, Property) :-
    (   memberchk(Module, [user, system]),
        user_hook(PI)
    ->  member(Property, [public, multifile, dynamic])
    ;   PI = Name/Arity,
        module_hook(Name, Arity)
    ->  Property = (public)
    ).

%!  user_hook(?PI:compound) is nondet.
%
%   Name/Arity exists in module `user` from the start.

user_hook(exception/3).
user_hook(expand_answer/2).
user_hook(expand_query/4).
user_hook(file_search_path/2).
user_hook(goal_expansion/2).
user_hook(goal_expansion/4).
user_hook(library_directory/1).
user_hook(message_hook/3).
user_hook(message_property/2).
user_hook(portray/1).
user_hook(prolog_file_type/2).
user_hook(prolog_list_goal/1).
user_hook(prolog_load_file/2).
user_hook(resource/2).
user_hook(resource/3).
user_hook(term_expansion/2).
user_hook(term_expansion/4).
user_hook(thread_message_hook/3).

module_hook(attr_portray_hook, 2).
module_hook(attr_unify_hook, 2).
module_hook(attribute_goals, 3).
module_hook(goal_expansion, 2).
module_hook(goal_expansion, 4).
module_hook(message, 3).
module_hook(opt_help, 2).
module_hook(opt_meta, 2).
module_hook(opt_type, 3).
module_hook(project_attributes, 2).
module_hook(prolog_exception_hook, 4).
module_hook(prolog_exception_hook, 5).
module_hook(prolog_trace_interception, 4).
module_hook(term_expansion, 2).
module_hook(term_expansion, 4).
