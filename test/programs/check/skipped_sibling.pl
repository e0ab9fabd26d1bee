:- module(skipped_sibling, [reply/1, reply/2]).

reply(What) :- reply_status(What, []).      % warning: missing_case

reply(What, Headers) :- reply_content(What, Headers), !.
reply(What, Headers) :- reply_status(What, Headers).

reply_content(text(Text), Headers) :- print(Headers-Text).

reply_status(busy, Headers) :- print(Headers).
