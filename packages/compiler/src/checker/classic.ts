import type ts from 'typescript';
import type { Checker } from './checker.ts';
import { intrinsicNameOf, required, syntaxOf } from './required.ts';

/** Outside the public types. `Readonly` marks the properties of mapped, union and `as const` types. */
type Internals = { CheckFlags: { Readonly: number } };

/** The checker of a TypeScript 5 or 6 program. */
export function classicChecker(module: typeof ts, program: ts.Program, fileExists: Checker['fileExists']): Checker {
  const typescript = syntaxOf(module as typeof ts & Internals);
  const ask = program.getTypeChecker();
  const { SymbolFlags, TypeFlags } = typescript;
  return {
    ts: typescript,
    ask,
    fileExists,
    rewritesImports: !!program.getCompilerOptions().rewriteRelativeImportExtensions,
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
      return required((type as { constraintType?: ts.Type }).constraintType, 'MappedType.constraintType');
    },
    isUnresolved: (type) => /^(error|unresolved)$/.test(intrinsicNameOf(type, TypeFlags)),
    isReadonly(property) {
      const { flags, valueDeclaration: declaration } = property;
      const { links } = property as { links?: { checkFlags?: number } };
      const checkFlags = flags & SymbolFlags.Transient ? required(links?.checkFlags, 'Symbol.links.checkFlags') : 0;
      if (checkFlags & typescript.CheckFlags.Readonly || flags & SymbolFlags.EnumMember) return true;
      if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
      if (!declaration) return false;
      return flags & SymbolFlags.Variable
        ? !!(typescript.getCombinedNodeFlags(declaration) & typescript.NodeFlags.Constant)
        : !!(typescript.getCombinedModifierFlags(declaration) & typescript.ModifierFlags.Readonly);
    },
  };
}
