import { formatDiagnostic, hashOfOwnCode, outputOptions, type Project } from '@wrapless/service';
import { distinct, emitterOf, type Solution } from '../solution.ts';
import {
  type BuildRecord,
  type Built,
  isSameProgram,
  keptWarnings,
  nextRecord,
  outdatedFiles,
} from './build-record.ts';
import type { Emitter, Fault, Output, Stage } from './emitter.ts';

export interface Build {
  /** The files to write. None after an error of ours. */
  outputs: Map<string, string>;
  faults: Fault[];
}

interface ProjectBuild extends Built {
  faults: Fault[];
  isRefused: boolean;
}

const hasError = (faults: Fault[]): boolean => faults.some(({ isError }) => isError);

/** As in `tsc`, the first stage with a fault hides the later ones. */
function checkTypes(emitter: Emitter, { config: { options } }: Project, only: Built['only']): Fault[] {
  const stages: Stage[] = ['syntax', 'options', 'types'];
  // Otherwise emit reports them.
  if (options.noEmit && (options.declaration || options.composite)) stages.push('declarations');
  for (const stage of stages) {
    const faults = emitter.faults(stage, only);
    if (faults.length > 0) return faults;
  }
  return [];
}

/** Builds a solution in memory, so that an error in its last project leaves no output of the first. */
export class Builder {
  readonly #records = new Map<string, BuildRecord>();

  constructor(
    readonly solution: Solution,
    /** A watcher builds only what has changed, whatever the tsconfig says. */
    readonly isWatching: boolean,
  ) {}

  build(): Build {
    const builds = this.solution.visit((project) => this.#buildProject(project));
    const outputs = builds.some(({ isRefused }) => isRefused) ? [] : builds.flatMap((each) => [...each.outputs]);
    return {
      outputs: new Map(outputs.map(([path, { text }]) => [path, text])),
      faults: distinct(
        builds.flatMap(({ faults }) => faults),
        ({ text }) => text,
      ),
    };
  }

  #buildProject(project: Project): ProjectBuild {
    const { base } = project;
    const { incremental, composite, outFile } = base.config.options;
    const isStored = !!(incremental ?? composite);
    if (outFile || !(isStored || this.isWatching)) return this.#buildFiles(project, undefined);
    // The warnings in it are as they were printed.
    const key = [
      'record',
      hashOfOwnCode(),
      outputOptions(this.solution.options),
      base.shelf.root.relative(process.cwd()),
    ];
    const last = this.#records.get(project.path) ?? (isStored ? base.shelf.get<BuildRecord>(key) : undefined);
    const only = last && outdatedFiles(base, last);
    const kept = last && only ? keptWarnings(base, last, only).map((text) => ({ text, isError: false })) : [];
    if (last && only?.length === 0 && isSameProgram(base, last))
      return { only, outputs: new Map(), warnings: new Map(), faults: kept, isRefused: false };
    const built = this.#buildFiles(project, only);
    if (!hasError(built.faults)) {
      // If these outputs are never written, the next build finds that their hashes are not those on disk.
      const record = nextRecord(base, last, built);
      this.#records.set(project.path, record);
      if (isStored) base.shelf.set(key, () => record);
    }
    return { ...built, faults: [...built.faults, ...kept] };
  }

  #buildFiles(project: Project, only: Built['only']): ProjectBuild {
    const { noEmit, noEmitOnError } = project.config.options;
    const emitter = emitterOf(project);
    const files = this.solution.compile(project, only);
    const ours = files.map(({ fileName, diagnostics, text }): [string, Fault[]] => [
      fileName,
      diagnostics.map((each) => ({ text: formatDiagnostic(each, text), isError: each.severity === 'error' })),
    ]);
    const isRefused = ours.some(([, faults]) => hasError(faults));
    const faults = [...checkTypes(emitter, project, only), ...ours.flatMap(([, each]) => each)];
    const isHeldBack = (): boolean => isRefused || !!noEmit || (!!noEmitOnError && hasError(faults));
    const changed = files.filter(({ edits }) => edits.length > 0);
    const emitted = isHeldBack() ? undefined : emitter.emit(changed, only);
    faults.push(...(emitted?.faults ?? []));
    return {
      only,
      outputs: emitted && !isHeldBack() ? emitted.outputs : new Map<string, Output>(),
      warnings: new Map(ours.map(([fileName, each]) => [fileName, each.map(({ text }) => text)])),
      faults,
      isRefused,
    };
  }
}
