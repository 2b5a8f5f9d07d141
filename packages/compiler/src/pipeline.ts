// The whole way from the call sites of a file to the changes that a host makes: plan, lower, passes, naming, print.
import { oversizedHooks } from './budget.ts';
import { diagnose } from './diagnose.ts';
import { catalogue, type Message, positionOf } from './diagnostics.ts';
import { type Change, holdingCaptured, removingImports, withoutDropped } from './lower/call-site.ts';
import { ModuleScope } from './lower/module-scope.ts';
import { keepingImports, lowerSite } from './lower/site.ts';
import type { CallSite, DirectSite, FileModel } from './model.ts';
import { assignNames, type Names } from './naming/assign-names.ts';
import type { Options } from './options.ts';
import { type Code, type Compiled, codeOf, type Import, type SiteReport } from './output.ts';
import { optimise, type Trace } from './passes/index.ts';
import { isJavaScript, isReactive, pathFrom } from './paths.ts';
import { hooksWithoutClass, type PlannedHooks, planHooks } from './plan/hooks/layers.ts';
import { isWrapperPlan } from './plan/plan.ts';
import { outcomeOf, type Planned, planSite, warningsOf } from './plan/site.ts';
import { Printer } from './print/print.ts';
import type { Node, Statement } from './syntax/nodes.ts';

type PlannedSite = Planned & { hooks?: PlannedHooks };

function whyNotInlining(site: CallSite, { fileName }: FileModel, options: Options): Message | undefined {
  if (options.inlineHooks === false || isReactive(fileName)) return catalogue.inliningOff();
  return 'isInReact' in site && site.isInReact ? catalogue.insideReact() : undefined;
}

/** A hook that proves too large stays a function, and the site's hooks are planned again. */
function plan(site: CallSite, file: FileModel, options: Options): PlannedSite {
  const off = whyNotInlining(site, file, options);
  const planned = planSite(site, file, !off);
  if (planned.kind !== 'compiled' || !isWrapperPlan(planned.plan) || !planned.options) return planned;
  for (const oversized = new Set<string>(); ; ) {
    const hooks = planHooks(site as DirectSite, planned.plan, planned.options, { file, off, oversized });
    const more = oversizedHooks(file, hooks);
    if (more.length === 0) return { ...planned, plan: hooks.plan, hooks };
    for (const name of more) oversized.add(name);
  }
}

function nodesIn(change: Change): Node[] {
  if (change.kind === 'members') return change.members;
  if (change.kind === 'expression') return [change.code];
  if (change.kind === 'property') return [change.key, change.value];
  return change.kind === 'arguments' ? change.codes : [];
}

function name({ file, imports }: ModuleScope, statements: Statement[], changes: Change[] = []): Names {
  const words = new Set(file.text.match(/[A-Za-z_$][\w$]*/g));
  const variables = imports.map(({ variable }) => variable);
  return assignNames([...statements, ...changes.flatMap(nodesIn)], variables, words);
}

function tracer(module: ModuleScope, site: CallSite, { onPass }: Options): Trace | undefined {
  if (!onPass) return undefined;
  return (pass, definition) =>
    onPass(site.start, pass, new Printer(name(module, [definition]), []).statements([definition]).code);
}

function importsOf({ file, imports }: ModuleScope, names: Names): Import[] {
  return imports.flatMap(({ variable, from, at }) => {
    const name = names.get(variable);
    return name ? { name, from, at, isRequire: file.usesRequire, isJavaScript: isJavaScript(file.fileName) } : [];
  });
}

function typeNameOf(site: CallSite): string | undefined {
  if (site.form === 'forward') return site.owner?.type.name;
  return 'type' in site ? site.type.name : undefined;
}

function report({ text }: FileModel, site: CallSite, planned: PlannedSite, code: Code): SiteReport {
  const { api, start, end } = site;
  return {
    ...{ api, start, end, ...positionOf(text, start) },
    typeName: typeNameOf(site),
    hooks: (planned.hooks?.decisions ?? hooksWithoutClass(site, planned)).map((each) => ({
      ...each,
      ...positionOf(text, each.start),
    })),
    ...outcomeOf(planned),
    ...code,
  };
}

export function compileFile(file: FileModel, options: Options): Compiled {
  const module = new ModuleScope(file, options.checks !== false);
  const units = file.sites.map((site) => {
    const planned = plan(site, file, options);
    const lowered = lowerSite(module, site, planned);
    const trace = tracer(module, site, options);
    const statements = lowered.statements.map((each) => optimise(each, trace));
    return {
      ...lowered,
      site,
      planned,
      statements: [
        ...statements,
        ...keepingImports(module, statements, planned.hooks?.inlined ?? [], lowered.isReplaced ? site : undefined),
      ],
    };
  });
  const hooks = units.flatMap(({ planned }) => planned.hooks ?? []);
  const changes = withoutDropped([
    ...units.flatMap((unit) => unit.changes),
    ...holdingCaptured(
      module,
      hooks.flatMap(({ holders }) => holders),
    ),
    ...removingImports(module, new Set(units.flatMap(({ site, isReplaced }) => (isReplaced ? site : [])))),
  ]);

  const names = name(
    module,
    units.flatMap(({ statements }) => statements),
    changes,
  );
  const bodies = hooks.flatMap(({ inlined }) => inlined.map(({ body }) => body));
  const texts = new Map([
    [file.fileName, file.text],
    ...bodies.map(({ source }) => [source.fileName, source.text] as const),
  ]);
  const printer = new Printer(names, [...texts.keys()]);
  const sites = units.map(({ site, planned, statements }) =>
    report(file, site, planned, printer.statements(statements)),
  );
  const stamped = units.flatMap(({ site, isReplaced }) =>
    site.form === 'definition' && isReplaced ? site.definition : [],
  );
  const moduleNames = [
    ...module.keptImports,
    ...bodies.flatMap((body) => body.moduleNames),
    ...stamped.flatMap(({ scope }) => scope.flatMap((each) => each.moduleName ?? [])),
  ];
  return {
    edits: changes.map((change) => printer.edit(change)),
    imports: importsOf(module, names),
    code: codeOf(sites),
    outerNames: module.outerNames,
    copied: { spans: [...hooks, ...stamped].flatMap(({ copied }) => copied), names: [...new Set(moduleNames)] },
    sources: [...texts].slice(1).map(([path, text]) => ({ path: pathFrom(file.fileName, path), text })),
    sites,
    diagnostics: diagnose(
      file,
      sites,
      units.flatMap(({ site, planned }) => warningsOf(site, planned)),
      options,
    ),
  };
}
