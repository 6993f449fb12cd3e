import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A preferences API on loopback. `documents` holds what it stores, by path. */
export async function startServer(documents = {}) {
  const requests = [];
  const plans = [];

  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = await text(request);
    requests.push({ method, url, headers, body: body && JSON.parse(body) });
    // A slow GET answers with what was there when it arrived.
    const found = documents[url];
    const index = plans.findIndex((plan) => plan.method === method);
    const answer = index < 0 ? undefined : await plans.splice(index, 1)[0].run();
    if (answer) return response.writeHead(answer.status).end(answer.body);
    if (method === "GET") return response.writeHead(found ? 200 : 404).end(JSON.stringify(found));
    documents[url] = JSON.parse(body);
    response.writeHead(204).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });

  return {
    documents,
    requests,
    url: (path = "/me") => `http://127.0.0.1:${server.address().port}${path}`,
    puts: () => requests.filter((request) => request.method === "PUT"),
    /** The next request with this method gets this answer. */
    answer: (method, status, body) => plans.push({ method, run: () => ({ status, body }) }),
    /** The next request with this method waits for `release`, which may give another answer. */
    hold(method) {
      const held = { hasArrived: false };
      const released = new Promise((resolve) => (held.release = resolve));
      plans.push({ method, run: () => ((held.hasArrived = true), released) });
      return held;
    },
  };
}
