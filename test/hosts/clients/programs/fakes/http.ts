type Answer = (url: URL, body: string) => Response;

/** A `fetch` that goes nowhere. */
export const fakeFetch =
  (sent: unknown[], answer: Answer) =>
  async (input: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const request = new Request(input, init);
    const body = await request.text();
    sent.push(`${request.method} ${request.url} ${body}`);
    return answer(new URL(request.url), body);
  };

/** Server-sent events, each named by its `type` if it has one. */
export function events(...all: Record<string, unknown>[]): Response {
  const texts = all.map((data) => `${data.type ? `event: ${data.type}\n` : ''}data: ${JSON.stringify(data)}\n\n`);
  return new Response(texts.join(''), { headers: { 'content-type': 'text/event-stream' } });
}
