import type ts from 'typescript';
import type { Checker } from './checker.ts';

/** `CheckFlags.Readonly`, which marks the properties of mapped, union and `as const` types. */
const READONLY = 8;

/** The checker of a TypeScript 5 or 6 program. */
export function classicChecker(typescript: typeof ts, program: ts.Program, fileExists: Checker['fileExists']): Checker {
  const ask = program.getTypeChecker();
  const { SymbolFlags, TypeFlags } = typescript;
  return {
    ts: typescript,
    ask,
    fileExists,
    sourceFile: (fileName) => program.getSourceFile(fileName),
    isBuiltIn: (file) => program.isSourceFileDefaultLibrary(file),
    syntaxError(file) {
      const [first] = program.getSyntacticDiagnostics(file);
      return (
        first && {
          start: first.start,
          end: first.start + first.length,
          message: typescript.flattenDiagnosticMessageText(first.messageText, ' '),
        }
      );
    },
    declarationsOf: (symbol) => symbol.declarations ?? [],
    declarationOf: (signature) => signature.getDeclaration(),
    parametersOf: (signature) => signature.parameters,
    symbolOf: (type) => type.symbol,
    aliasOf: (type) => type.aliasSymbol,
    partsOf: (type) => (type as ts.UnionOrIntersectionType).types,
    mappedKeysOf(type) {
      if (!(type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & typescript.ObjectFlags.Mapped))
        return undefined;
      // Resolving the members is what fills the field in.
      ask.getPropertiesOfType(type);
      return (type as { constraintType?: ts.Type }).constraintType;
    },
    isUnresolved: (type) => /^(error|unresolved)$/.test((type as { intrinsicName?: string }).intrinsicName ?? ''),
    isReadonly(property) {
      const { flags, valueDeclaration: declaration } = property;
      const checkFlags = (property as { links?: { checkFlags: number } }).links?.checkFlags ?? 0;
      if (checkFlags & READONLY || flags & SymbolFlags.EnumMember) return true;
      if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
      if (!declaration) return false;
      return flags & SymbolFlags.Variable
        ? !!(typescript.getCombinedNodeFlags(declaration) & typescript.NodeFlags.Constant)
        : !!(typescript.getCombinedModifierFlags(declaration) & typescript.ModifierFlags.Readonly);
    },
  };
}
