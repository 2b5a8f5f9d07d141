export const HELP = `Usage: wrapless <command> [flags]

Commands:
  build                 Compile the project as tsc would, with a class for each call site
  check                 List every call site as compiled or left to the runtime; write nothing
  explain FILE[:LINE]   Print the class that a call site becomes, or why it has none

Flags:
  -p, --project PATH        A tsconfig file, or its folder (default: the nearest tsconfig.json)
      --tsconfig PATH       The same
      --fallback MODE       allow (default), warn or error when a call is left to the runtime
      --warnings MODE       warn (default), or error to fail on each warning WL3xxx
      --inline-hooks BOOL   true (default), or false to leave hooks as they are written
      --checks BOOL         true (default), or false to leave out the errors for a lost this and a bad target
      --cache PATH          The folder of the cache, or false for none
  -w, --watch               build: build again whenever a file changes
      --json                check: print JSON
      --passes              explain: also print the class after each pass of the compiler
  -h, --help                Print this
  -v, --version             Print the version of wrapless

Exit codes: 0 fine, 1 faults found, 2 bad usage.

To run TypeScript without a build: node --import wrapless/register app.ts`;
