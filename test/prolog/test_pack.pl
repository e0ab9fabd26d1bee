:- module(test_pack, []).
:- use_module(library(plunit)).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module('../support/packages').
:- use_module('../support/project').

/** <module> The pack installs, and works from anywhere

Each route starts from a copy of the checkout without anything built, and
builds the foreign module afresh. They share a compiler cache, which starts empty.
*/

%   Runs Script in Directory with an empty home.  Shows its output if it fails.

shell_in(Directory, Script, Output) :-
    project_path('.', Checkout),
    directory_file_path(Directory, home, Home),
    directory_file_path(Directory, '../objects', Objects),
    current_prolog_flag(executable, Prolog),
    getenv('PATH', Path),
    atom_concat('exec 2>&1; mkdir -p "$HOME"; ', Script, Command),
    process_create(path(sh), ['-ec', Command],
                   [ cwd(Directory), stdin(null), stdout(pipe(Out)), process(Shell),
                     env([ 'HOME'=Home, 'PATH'=Path, 'CHECKOUT'=Checkout, 'PROLOG'=Prolog,
                           'CMAKE_CXX_COMPILER_LAUNCHER'=ccache, 'CCACHE_DIR'=Objects,
                           'CCACHE_BASEDIR'=Directory
                         ])
                   ]),
    call_cleanup(read_string(Out, _, Output), close(Out)),
    process_wait(Shell, Status),
    (   Status == exit(0)
    ->  true
    ;   print_message(error, format('~w~n~w~n~w', [Script, Status, Output])),
        fail
    ).

%   route(?Name, ?Script, ?Specification, ?Options)

route(archive,
      'tar czf pltypes-0.1.0.tgz pltypes',
      'pltypes-0.1.0.tgz', '').
route(git,
      'cd pltypes; git init -q; git add .; \c
       git -c user.name=test -c user.email=test@example.invalid commit -qm Snapshot',
      pltypes, 'pack(pltypes), url(\'$PWD/pltypes\'), git(true),').

%   With no server set, installing contacts nobody.

install(Route, Directory) :-
    route(Route, Package, Specification, Options),
    copy_checkout(Directory),
    shell_in(Directory, Package, _),
    format(atom(Install),
           '"$PROLOG" -g "use_module(library(prolog_pack))" \c
                      -g "set_setting(prolog_pack:server, \'\')" \c
                      -g "pack_install(~q, [~w interactive(false), inquiry(false), \c
                                            register(false), global(false)])" -t halt; \c
            rm -rf pltypes',
           [Specification, Options]),
    shell_in(Directory, Install, _).

copy_checkout(Directory) :-
    shell_in(Directory,
             'mkdir pltypes; \c
              tar c -C "$CHECKOUT" --exclude=./.git --exclude=./lib --exclude="./build*" \c
                    --exclude="*.qlf" --exclude=tables.stamp --exclude=node_modules . | \c
              tar x -C pltypes', _).

% As the README has it, for the versions that have these commands.
commands_work(Top) :-
    directory_file_path(Top, commands, Directory),
    make_directory(Directory),
    copy_checkout(Directory),
    shell_in(Directory, 'cd pltypes; "$PROLOG" pack install -y .', _),
    shell_in(Directory,
             'mkdir elsewhere; cd elsewhere; echo "p :- atom_length(_, _)." >p.pl; \c
              "$PROLOG" pltypes check || echo "status $?"',
             Output),
    sub_string(Output, 0, _, _, "p.pl:1:5: error"),
    sub_string(Output, _, _, 0, "1 error.\nstatus 1\n").

inferred_elsewhere(Directory, Output) :-
    shell_in(Directory,
             'mkdir elsewhere; cd elsewhere; \c
              echo "size(L, N) :- length(L, N)." >size.pl; \c
              "$PROLOG" -g "use_module(library(pltypes)), infer_types(size)" -t halt',
             Output).

works(Route, Top) :-
    directory_file_path(Top, Route, Directory),
    make_directory(Directory),
    install(Route, Directory),
    inferred_elsewhere(Directory, Output),
    sub_string(Output, _, _, _, "success: size(list(any), nat)"),
    shell_in(Directory, 'find home -name pltypes.qlf', Precompiled),
    Precompiled \== "".

:- begin_tests(pack).

test(install_and_infer) :-
    with_scratch_directory(Top,
                           ( forall(route(Route, _, _, _), works(Route, Top)),
                             forall(since(90200), commands_work(Top))
                           )).

:- end_tests(pack).
