:- module(pltypes_explore_page,
          [ page_parts/1,               % -Parts
            page_policy/3,              % +Parts, +Use, -Policy
            write_page/3,               % +Parts, +Use, :Documents
            write_json/1                % +Document
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(base64), [base64/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(sha), [sha_hash/3]).
:- use_module('../session/json_library', [json_write_dict/3]).

/** <module> The page: one piece of HTML with its style, its script and its data

The served page and the saved one differ only in how much data they hold. Either may run no script
and use no style but its own, which the policy names by their hashes.
*/

:- meta_predicate write_page(+, +, 2).

% These are joined into one module script, and so share their top-level names.
scripts([ dom, lexer, project, types, diagram, source, goals, sidebar, inspector, diagnosis, main
        ]).
styles([page, source, panels]).

%!  page_parts(-Parts:compound) is det.

page_parts(parts(Template, Style, Script)) :-
    web_file(html, page, Template),
    styles(Styles),
    joined(css, Styles, Style),
    scripts(Scripts),
    joined(js, Scripts, Script).

joined(Extension, Names, Text) :-
    maplist(web_file(Extension), Names, Texts),
    atomics_to_string(Texts, Text).

web_file(Extension, Name, Text) :-
    module_property(pltypes_explore_page, file(Here)),
    absolute_file_name(web/Name, File, [relative_to(Here), extensions([Extension]), access(read)]),
    read_file_to_string(File, Text, [encoding(utf8)]).

%!  page_policy(+Parts:compound, +Use:oneof([served, saved]), -Policy:string) is det.
%
%   Policy is the content security policy of the page.

page_policy(parts(_, Style, Script), Use, Policy) :-
    maplist(digest, [Style, Script], [StyleHash, ScriptHash]),
    connections(Use, Allowed),
    format(string(Policy),
           "default-src 'none'; style-src 'sha256-~w'; script-src 'sha256-~w'; img-src data:; \c
            connect-src ~w; base-uri 'none'; form-action 'none'; \c
            require-trusted-types-for 'script'",
           [StyleHash, ScriptHash, Allowed]).

connections(served, '\'self\'').
connections(saved, '\'none\'').

digest(Text, Digest) :-
    sha_hash(Text, Bytes, [algorithm(sha256), encoding(utf8)]),
    atom_codes(Plain, Bytes),
    base64(Plain, Digest).

%!  write_page(+Parts:compound, +Use:oneof([served, saved]), :Documents) is det.
%
%   Writes the page to the current output, with each solution of call(Documents, Name, Document).

write_page(Parts, Use, Documents) :-
    Parts = parts(Template, _, _),
    split_string(Template, "\n", "", Lines),
    forall(member(Line, Lines), write_line(Line, Parts, Use, Documents)).

write_line("<!-- policy -->", Parts, Use, _) =>
    page_policy(Parts, Use, Policy),
    format("<meta http-equiv=\"Content-Security-Policy\" content=\"~s\">~n", [Policy]).
write_line("<!-- style -->", parts(_, Style, _), _, _) =>
    format("<style>~s</style>~n", [Style]).
write_line("<!-- script -->", parts(_, _, Script), _, _) =>
    format("<script type=\"module\">~s</script>~n", [Script]).
write_line("<!-- documents -->", _, _, Documents) =>
    forall(call(Documents, Name, Document),
           format("<script type=\"application/json\" id=\"document-~w\">~@</script>~n",
                  [Name, write_json(Document)])).
write_line(Line, _, _, _) =>
    format("~s~n", [Line]).

%!  write_json(+Document:dict) is det.
%
%   Writes Document without any `<`, so that no text in it can be taken for HTML.

write_json(Document) :-
    with_output_to(string(Text), json_write_dict(current_output, Document, [width(0)])),
    atomic_list_concat([First|Pieces], <, Text),
    write(First),
    forall(member(Piece, Pieces), ( write('\\u003c'), write(Piece) )).
