// The platform's objects pass through a watched client as they are. This also runs on Node 24, Bun, Deno and workerd.
import { createHash, createHmac, createSecretKey } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { instrument } from 'wrapless';
import { through, timed } from 'wrapless/hooks';

const ADDRESS = 'http://127.0.0.1:1';
const hmacWith = (key: any): string => createHmac('sha256', key).update('a').digest('hex');

/** Each with something that native code only does with the real thing. */
const OBJECTS: Record<string, [make: () => unknown, use?: (value: any) => unknown]> = {
  Blob: [() => new Blob(['tea']), (blob) => new Response(blob).text()],
  File: [() => new File(['tea'], 'a.txt'), (file) => new Response(file).text()],
  Response: [() => new Response('tea'), (response) => Response.prototype.text.call(response)],
  Request: [() => new Request(ADDRESS, { method: 'PUT', body: 'tea' }), (request) => new Request(request).text()],
  Headers: [() => new Headers({ a: 'b' }), (headers) => new Headers(headers).get('a')],
  FormData: [() => new FormData()],
  URL: [() => new URL(ADDRESS)],
  URLSearchParams: [() => new URLSearchParams('a=b'), (parameters) => new Response(parameters).text()],
  AbortController: [() => new AbortController()],
  AbortSignal: [() => new AbortController().signal],
  ReadableStream: [() => new Blob(['tea']).stream(), (stream) => new Response(stream).text()],
  WritableStream: [() => new WritableStream()],
  Reader: [() => new Blob(['tea']).stream().getReader()],
  TextDecoder: [() => new TextDecoder()],
  SubtleCrypto: [() => crypto.subtle],
  CryptoKey: [
    () => crypto.subtle.importKey('raw', new Uint8Array(32), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']),
  ],
  KeyObject: [() => createSecretKey(new Uint8Array(32)), hmacWith],
  Hash: [() => createHash('sha256'), (hash) => hash.digest('hex')],
  EventEmitter: [() => new EventEmitter()],
  NumberFormat: [() => new Intl.NumberFormat('en')],
};

/** What differs from the bare client. `more` has the objects that only one platform has. */
export async function differences(more: Record<string, () => unknown> = {}): Promise<string[]> {
  const found: string[] = [];
  const others = Object.entries(more).map(([name, make]): [string, (typeof OBJECTS)[string]] => [name, [make]]);
  for (const [name, [make, use]] of [...Object.entries(OBJECTS), ...others]) {
    for (const way of ['get', 'load', 'value'] as const) {
      const value = await make();
      const raw = { value, get: (): any => value, load: async (): Promise<any> => value };
      const client = instrument(raw, [timed(() => {}), { operations: true }]);
      const given = way === 'value' ? client.value : await client[way]();
      if (given !== value || (await use?.(given)) !== (await use?.(await make()))) found.push(`${name}, ${way}`);
    }
  }

  // On Bun, a body that has been asked for is sent as a stream, with no `Content-Length`.
  for (const message of [new Request(ADDRESS, { method: 'PUT', body: 'tea' }), new Response('tea')]) {
    Object.defineProperty(message, 'body', { get: () => found.push('a body was read') });
    const send = async (_message: object): Promise<object> => Promise.reject(new Error('503'));
    const twice = through((work) => work().catch(work), { only: ['send'] });
    await instrument({ send }, [twice])
      .send(message)
      .catch(() => {});
    await instrument({ load: async () => message }, [timed(() => {}), { operations: true }]).load();
  }
  return found;
}
