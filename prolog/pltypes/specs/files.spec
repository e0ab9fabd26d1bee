% Files, directories and the operating system.

:- predicates_of(system, pure).

% File names

:- trust pred file_base_name(-text_like, -atom).
:- requires file_base_name(+text_like, _).
:- safe file_base_name((atom ; string), _).

:- trust pred file_directory_name(-text_like, -atom).
:- requires file_directory_name(+text_like, _).
:- safe file_directory_name((atom ; string), _).

:- trust pred file_name_extension(-text_like, -text_like, -text_like).
:- trust pred file_name_extension(--atom, -any, +atom).
:- trust pred file_name_extension(--(atom ; string), -any, +string).
:- trust pred file_name_extension(-any, --atom, -any).
:- trust pred file_name_extension(+atom, -any, --atom).
:- trust pred file_name_extension(+string, -any, --(atom ; string)).
:- raises instantiation_error : file_name_extension(var, _, var).
:- raises instantiation_error : file_name_extension(_, var, var).
:- safe file_name_extension(var, var, (atom ; string)).
:- safe file_name_extension((atom ; string), (atom ; string), var).

:- trust pred is_absolute_file_name(-nonvar).
:- safe is_absolute_file_name((atom ; string)).
:- trust pred prolog_to_os_filename(-any, -any).
:- trust pred prolog_to_os_filename(+atom, --atom).
:- trust pred prolog_to_os_filename(--atom, +atom).

:- predicates_of(system, effects).

:- trust pred absolute_file_name(-nonvar, -nonvar).
:- trust pred absolute_file_name(-any, --atom).
:- requires absolute_file_name(+any, _).
:- safe absolute_file_name((atom ; string), var).

% The options may come second or third.
:- trust pred absolute_file_name(-nonvar, -nonvar, -nonvar).
:- trust pred absolute_file_name(-any, --atom, +dict_or_list).
:- trust pred absolute_file_name(-any, +dict_or_list, --atom).
:- requires absolute_file_name(+any, _, _).

:- trust pred expand_file_name(-text_like, -list(atom)).
:- requires expand_file_name(+text_like, _).
:- trust pred expand_file_search_path(-any, -any).

% Files and directories

:- trust pred exists_file(-text_like).
:- requires exists_file(+text_like).
:- safe exists_file((atom ; string)).

:- trust pred exists_directory(-text_like).
:- requires exists_directory(+text_like).
:- safe exists_directory((atom ; string)).

:- trust pred access_file(-nonvar, -atom).
:- requires access_file(_, +atom_or_nil).

:- trust pred size_file(-text_like, -nat).
:- requires size_file(+text_like, _).
:- trust pred time_file(-text_like, -num).
:- requires time_file(+text_like, _).
:- trust pred same_file(-text_like, -text_like).
:- trust pred read_link(-text_like, -atom, -atom).

:- trust pred directory_files(-text_like, -list(atom)).
:- requires directory_files(+text_like, _).
:- trust pred working_directory(-atom, -text_like).

:- trust pred delete_file(-text_like).
:- requires delete_file(+text_like).
:- trust pred rename_file(-text_like, -text_like).
:- requires rename_file(+text_like, _).
:- trust pred make_directory(-text_like).
:- requires make_directory(+text_like).
:- trust pred delete_directory(-text_like).
:- requires delete_directory(+text_like).

:- trust pred tmp_file(-text_like, -atom).
:- requires tmp_file(+text_like, _).
:- trust pred tmp_file_stream(-any, -any, -any).
:- trust pred tmp_file_stream(+atom, --atom, --stream).
:- trust pred tmp_file_stream(--atom, --stream, +list(any)).

% The environment

:- trust pred getenv(-text_like, -atom).
:- requires getenv(+text_like, _).
:- safe getenv((atom ; string), var).
:- trust pred setenv(-text_like, -text_like).
:- requires setenv(+text_like, +text_like).
:- trust pred unsetenv(-text_like).
:- trust pred shell(-text_like).
:- requires shell(+text_like).
:- trust pred shell(-text_like, -int).
:- requires shell(+text_like, _).

:- trust pred setlocale(-any, -any, -any).
:- trust pred current_locale(-any).
:- trust pred set_locale(-any).
:- trust pred locale_create(-any, -any, -any).
:- trust pred locale_destroy(-any).
:- trust pred locale_property(-any, -compound).

:- predicates_of(files_ex, effects).

:- trust pred directory_file_path(-any, -any, -any).
:- trust pred directory_file_path(+atom, +atom, --atom).
:- trust pred directory_file_path(+text, +text, --text).
:- trust pred directory_file_path(--atom, --atom, +text).
:- trust pred relative_file_name(-any, -any, -any).
:- trust pred directory_member(-any, -any, -any).
:- trust pred make_directory_path(-any).
:- trust pred copy_file(-any, -any).
:- trust pred copy_directory(-any, -any).
:- trust pred delete_directory_and_contents(-any).
:- trust pred delete_directory_contents(-any).
