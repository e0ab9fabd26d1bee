:- module(links, [linked/1, op(700, xfx, <~>)]).

% success: links:linked(^(<~>(any, any)))
linked(_ <~> _).
