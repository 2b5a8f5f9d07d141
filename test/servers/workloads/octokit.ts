import { Octokit } from '@octokit/rest';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { web } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const baseUrl: string = await web(({ url = '' }, reply) => {
    const send = (status: number, body: unknown, headers = {}) =>
      reply.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    if (url.includes('nope')) return send(404, { message: 'Not Found' });
    if (url.includes('graphql')) return send(200, { data: { x: 1 } });
    if (url.includes('page=2')) return send(200, [{ id: 2 }]);
    if (url.includes('issues')) return send(200, [{ id: 1 }], { link: `<${baseUrl}${url}?page=2>; rel="next"` });
    return send(200, { name: 'r' });
  });
  const raw = new Octokit({ baseUrl, log: { debug() {}, info() {}, warn() {}, error() {} } });
  const octokit = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const repo = { owner: 'o', repo: 'r' };

  await step('a nested method', [/^rest.repos.get$/], async () => (await octokit.rest.repos.get(repo)).data);
  await step('not found', [{ fails: /^rest.repos.get$/ }], () => octokit.rest.repos.get({ ...repo, repo: 'nope' }));
  await step('request', [/^request$/], async () => (await octokit.request('GET /repos/{owner}/{repo}', repo)).data);
  await step('graphql', [/^graphql$/], () => octokit.graphql('{x}'));
  await step('all pages', [/^paginate$/], () => octokit.paginate(octokit.rest.issues.listForRepo, repo));
  await step('a loop over pages', [/^paginate.iterator$/], async () =>
    (await all(octokit.paginate.iterator(octokit.rest.issues.listForRepo, repo))).map(({ data }) => data),
  );
  await step('no request', [], () => octokit.rest.repos.get.endpoint(repo).url.replace(baseUrl, ''));
};
