/** What the language lets no variable of strict code be called. A type or a member may have any of these names. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `#constructor arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);
