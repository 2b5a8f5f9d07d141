import { GetObjectCommand, PutObjectCommand, paginateListObjectsV2, S3 } from '@aws-sdk/client-s3';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { DELAY, web } from './harness/network.js';
import { all, nameOfError, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const endpoint = await web(({ url = '', method }, reply) => {
    if (url.includes('missing')) return reply.writeHead(404).end('<Error><Code>NoSuchKey</Code></Error>');
    if (url.includes('list-type')) return reply.end('<ListBucketResult><KeyCount>0</KeyCount></ListBucketResult>');
    if (method !== 'GET') return reply.writeHead(200, { etag: '"1"' }).end();
    reply.writeHead(200, { 'content-length': 3 }).write('t');
    return setTimeout(() => (url.includes('cut') ? reply.destroy() : reply.end('ea')), 10 * DELAY);
  });
  const credentials = { accessKeyId: 'fake', secretAccessKey: 'fake' };
  const raw = new S3({
    endpoint,
    credentials,
    region: 'eu-west-1',
    defaultsMode: 'legacy',
    forcePathStyle: true,
    maxAttempts: 1,
  });
  const s3 = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const object = (Key: string) => ({ Bucket: 'files', Key });
  const download = async (key: string) => (await s3.send(new GetObjectCommand(object(key)))).Body?.transformToString();

  await step(
    'a command',
    [/^send$/],
    async () => (await s3.send(new PutObjectCommand({ ...object('a'), Body: 'tea' }))).ETag,
  );
  await step('a method', [/^headObject$/], async () => (await s3.headObject(object('a'))).ETag);
  await step('no such key', [{ fails: /^send$/ }], () => download('missing').catch(nameOfError));
  await step('a body', [/^send$/, /^send \(stream\)$/], () => download('a'));
  await step('a body that breaks off', [/^send$/, { fails: /^send \(stream\)$/ }], () => download('cut'));
  await step(
    'an error for a callback',
    [{ fails: /^headObject$/ }],
    () => new Promise((done) => s3.headObject(object('missing'), (error: Error) => done(error.name))),
  );
  await step(
    'a paginator',
    [/^send$/],
    async () => (await all(paginateListObjectsV2({ client: s3 }, { Bucket: 'files' }))).length,
  );
};
