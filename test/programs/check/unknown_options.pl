:- module(unknown_options, [main/1]).
:- use_module(library(option)).

:- predicate_options(draw/2, 2, [width(nonneg), style(oneof([solid, dotted])), pass_to(frame/1, 1)]).
:- predicate_options(frame/1, 1, [border(boolean)]).

draw(Shape, Options) :-
    option(width(Width), Options, 1),
    option(style(Style), Options, solid),
    frame(Options),
    print(Shape-Width-Style).

frame(Options) :-
    option(border(Border), Options, false),
    print(Border).

fetch(Key, Options) :-
    select_option(timeout(Seconds), Options, Rest, 10),
    option(retries(Retries), Rest, 0),
    print(Key-Seconds-Retries).

main(File) :-
    draw(line, [width(2), style(dotted), border(true)]),
    draw(line, [colour(red)]),                      % warning: unknown_option
    draw(line, [style(dashed)]),                    % warning: unknown_option
    draw(line, [width(thin)]),                      % warning: unknown_option
    fetch(a, [timeout(3), retries=2]),
    fetch(b, [timout(3)]),                          % warning: unknown_option
    open(File, read, In, [encodng(utf8)]),          % warning: unknown_option
    read_term(In, _, [double_quotes(codes), dotlists(true)]).
