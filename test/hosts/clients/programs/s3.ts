// A client with one method for all commands, and paginators that test it with `instanceof`.
import { Readable } from 'node:stream';
import { GetObjectCommand, paginateListObjectsV2, S3Client } from '@aws-sdk/client-s3';
import { instrument } from 'wrapless';
import { collect, compare } from './fakes/compare.js';

function answer(path: string, query: Record<string, string>): [number, string] {
  if (path.endsWith('missing')) return [404, '<Error><Code>NoSuchKey</Code><Message>gone</Message></Error>'];
  if (!query['list-type']) return [200, 'bytes'];
  const more = query['continuation-token'] ? '' : '<NextContinuationToken>2</NextContinuationToken>';
  return [200, `<ListBucketResult><KeyCount>1</KeyCount>${more}</ListBucketResult>`];
}
const get = (Key: string) => new GetObjectCommand({ Bucket: 'bucket', Key });

await compare({
  make: (sent) =>
    new S3Client({
      region: 'fake',
      endpoint: 'http://127.0.0.1:1',
      defaultsMode: 'standard',
      credentials: { accessKeyId: 'fake', secretAccessKey: 'fake' },
      requestHandler: {
        async handle({ path, query }: { path: string; query: Record<string, string> }) {
          sent.push([path, query]);
          const [statusCode, text] = answer(path, query);
          return { response: { statusCode, headers: {}, body: Readable.from([Buffer.from(text)]) } };
        },
      },
    }),
  hook: (s3, hooks) => instrument(s3, hooks),
  steps: {
    download: [async (s3) => (await s3.send(get('a'))).Body?.transformToString(), 1, 'send'],
    'failed download': [(s3) => s3.send(get('missing')), 1, 'send failed'],
    callback: [(s3) => new Promise((resolve) => s3.send(get('missing'), (error) => resolve(error.name))), 1, 'send'],
    pages: [
      async (client) =>
        (await collect(paginateListObjectsV2({ client }, { Bucket: 'b' }))).map((page) => page.KeyCount),
      2,
      ...['send', 'send'],
    ],
    middleware: [(s3) => s3.middlewareStack.identify().length, 0, 'middlewareStack.identify'],
    settings: [(s3) => s3.config.region(), 0, 'config.region'],
  },
});
