import { Compiler } from '../compiler.ts';
import type { Paths } from '../examined.ts';
import type { Answer, Line, Request } from './protocol.ts';

/** The thread outlives TypeScript's process by so many milliseconds, or that would be left as a zombie. */
const FAREWELL = 500;

/** The thread's side: a compiler of its own, which answers until the port closes. */
export function serve({ options, port, answered }: Line): void {
  const compiler = new Compiler(options);
  let lastCommon: Paths | undefined;
  port.on('message', (request: Request) => {
    if (request.kind === 'expectChanges') return compiler.expectChanges();
    const { compiled, grounds } = compiler.examine(request.path, request.text);
    if (request.kind === 'prepare') return;
    const { own, common } = grounds;
    port.postMessage({ compiled, own, common: common && common === lastCommon ? 'same' : common } satisfies Answer);
    lastCommon = common ?? lastCommon;
    Atomics.add(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
  port.on('close', () => {
    compiler.close();
    setTimeout(() => undefined, FAREWELL);
  });
}
