import { setTimeout as sleep } from 'node:timers/promises';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { filter, firstValueFrom, lastValueFrom, map, toArray } from 'rxjs';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { DELAY, web } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  let visits = 0;
  const uri = await web(({ headers }, reply) => {
    const answer = headers['x-bad'] ? { errors: [{ message: 'refused' }] } : { data: { visits: ++visits } };
    reply.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
  });
  const raw = new ApolloClient({
    link: new HttpLink({ uri }),
    cache: new InMemoryCache(),
    devtools: { enabled: false },
  });
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const request = { query: gql`{ visits }`, fetchPolicy: 'network-only' } as const;

  await step('a query', [/^query$/], async () => (await client.query(request)).data);
  await step('a query that is refused', [{ fails: /^query$/ }], () =>
    client.query({ ...request, context: { headers: { 'x-bad': '1' } } }),
  );
  await step(
    'a mutation',
    [/^mutate$/],
    async () => (await client.mutate({ mutation: gql`mutation { visits }` })).data,
  );
  await step('a subscription, through operators', [/^subscribe$/], () =>
    lastValueFrom(
      client.subscribe({ query: gql`subscription { visits }` }).pipe(
        map(({ data }) => data),
        toArray(),
      ),
    ),
  );
  await step(
    'a watched query',
    [/pipe$/],
    async () => (await firstValueFrom(client.watchQuery(request).pipe(filter(({ loading }) => !loading)))).data,
  );
  await step('a watched query that is fetched again', [/^watchQuery$/, /refetch$/], async () => {
    const watched = client.watchQuery(request);
    const seen: unknown[] = [];
    let subscription: { unsubscribe(): void } | undefined;
    await new Promise(
      (loaded) => (subscription = watched.subscribe(({ data, loading }) => loading || loaded(seen.push(data)))),
    );
    const active = [client.getObservableQueries().size];
    // A request that is still open would serve the next one too.
    await sleep(DELAY);
    const { data } = await watched.refetch();
    subscription?.unsubscribe();
    return [seen[0], data, active, client.getObservableQueries().size];
  });
  await step('the cache', [], () => client.readQuery({ query: request.query }));
};
