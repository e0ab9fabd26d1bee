:- module(shapes, [name_of/1]).

% success: shapes:name_of(^square)
name_of(square).
