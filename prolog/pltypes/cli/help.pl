:- module(pltypes_cli_help,
          [ write_help/0
          ]).

/** <module> What pltypes --help prints
*/

%!  write_help is det.

write_help :-
    forall(help(Line), format("~s~n", [Line])).

help("Usage: pltypes COMMAND [OPTION]... [PATH]...").
help("").
help("  infer                    print call and success types").
help("  check                    report goals that must raise or fail").
help("  signatures               print the calls that cannot go wrong").
help("  diagnose [NAME/ARITY]    ask for intended types, and find the wrong clause").
help("  explore                  browse and diagnose on a local web page").
help("").
help("A PATH is a file, a directory, or an alias such as 'library(lists)'. The default is the").
help("sources of pltypes.config, or else the working directory. Without --load, nothing is run.").
help("").
help("Options, with the default value first:").
help("  --entry=GOAL             analyse for such calls, as in 'queens(nat, any)'; repeatable").
help("  --spec=FILE              read declarations from FILE; repeatable").
help("  --variants=poly|mono     one result for each call pattern, or for each predicate").
help("  --types=inferred|defined make up types, or use only declared and library types").
help("  --cache=DIR              keep what was read and solved in DIR, and reuse it").
help("  --schedule=bottom_up|top_down").
help("                           the order in which modules are solved").
help("  --success-policy=under|over").
help("                           what a module assumes of a call that another has yet to answer").
help("  --help, --version").
help("").
help("For projects (pltypes.config may hold any option but --config and --load, as a fact):").
help("  --config=FILE|none       use another config file, or none").
help("  --exclude=GLOB           such files are not sources; repeatable").
help("  --search-path=ALIAS=DIR  as file_search_path/2; repeatable").
help("  --preload=FILE           read as if loaded into user before every source; repeatable").
help("  --finding=CODE=LEVEL     off, note, warning or error; repeatable").
help("  --load                   RUN the directives and expansions, in a child process").
help("  --load-timeout=SECONDS   how long one term may take to load (20)").
help("").
help("For infer:").
help("  --format=grammar|pldoc|assertions").
help("  --no-abridge             show long sets and all call patterns in full").
help("").
help("For signatures:").
help("  --demand=GOAL            keep to the calls that only succeed with these types; repeatable").
help("").
help("For check:").
help("  --format=text|json|sarif").
help("  --blind-spots            list what was not checked, and why").
help("  --strict                 also report, as notes, what is not proved safe").
help("  --diagnose               check every clause against the declarations alone").
help("  --pldoc=check|ignore     whether PlDoc mode lines are held against the code").
help("  --write-baseline=FILE    record the present findings in FILE, and succeed").
help("  --baseline=FILE          report only the findings that FILE does not record").
help("").
help("For diagnose:").
help("  --predicate=NAME/ARITY   ask only for what this depends on; the default is all predicates").
help("  --spec=FILE              the last one gets the answers; the default is SOURCE.spec").
help("").
help("For explore:").
help("  --port=NUMBER            listen on this port of 127.0.0.1, rather than on any free one").
help("  --output=FILE            write the read-only view as one HTML file, and serve nothing").
help("  --no-signatures          leave out the safe calls").
help("").
help("Exit status: 0 if clean, 1 for errors or warnings, 2 if the job could not be done.").
