% run: letter(ann, _)

:- use_module(library(strings)).

% success: letter(any, any)
letter(Name, Text) :-
    Text = {|string(Name)||Dear {Name}|}.
