:- module(footprint,
          [ megabytes/2                 % +Field, -Megabytes
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).

/** <module> How much memory this process holds
*/

%!  megabytes(+Field:string, -Megabytes:float) is semidet.
%
%   Field is one of /proc/self/status, such as "VmRSS". Only Linux tells.

megabytes(Field, Megabytes) :-
    exists_file('/proc/self/status'),
    read_file_to_string('/proc/self/status', Status, []),
    split_string(Status, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, ":", " \tkB", [Field, Digits]),
    !,
    number_string(Kilobytes, Digits),
    Megabytes is Kilobytes / 1024.0.
