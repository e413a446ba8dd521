import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { createApiHandler } from "../../simulator/api";
import { RequestLog } from "../../simulator/api/request-log";
import { DEFAULT_LIFETIMES, Sessions } from "../../simulator/auth/sessions";
import { Tokens } from "../../simulator/auth/tokens";
import { attachEvents } from "../../simulator/events";
import { Faults } from "../../simulator/faults";
import { htmlReply } from "../../simulator/http/reply";
import { readRequest } from "../../simulator/http/request";
import { createState } from "../../simulator/state/sample-data";
import { QUICK_DELAYS } from "../../simulator/state/settings";

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * Serves the simulator's API, events and faults over plain HTTP, without TLS or sign-in. The simulator's own tests use
 * it.
 */
export async function bareApi(api, { recordFile = process.env.ISARD_DEMO_RECORD, delays = {}, ...options } = {}) {
  const world = createState({ api, desktops: 0, delays: { ...QUICK_DELAYS, ...delays }, ...options });
  const sessions = new Sessions(new Tokens(Date.now), Date.now, DEFAULT_LIFETIMES);
  const requestLog = new RequestLog(recordFile);
  const faults = new Faults({ world, sessions, requestLog });
  const answer = createApiHandler({ world, sessions });
  const server = createServer(async (incoming, response) => {
    const request = await readRequest(incoming);
    await faults.serve(request, response, async () => (await answer(request)) ?? htmlReply(200, "<!doctype html>"));
  });
  const stopEvents = attachEvents(server, { world, sessions, faults });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    stopEvents();
    faults.close();
    world.close();
    server.close();
    server.closeAllConnections();
  });

  function withToken(token) {
    /** `line` is a method and a path after the prefix. A string body is sent as it is. */
    const call = async (line, body) => {
      const [method, path] = line.split(" ");
      const response = await fetch(`${url}/api/${api}${path}`, {
        method,
        headers: token ? { authorization: `Bearer ${token}` } : {},
        body: typeof body === "object" ? JSON.stringify(body) : body,
      });
      const reply = parsed(await response.text());
      return { status: response.status, headers: response.headers, body: reply, code: reply?.description_code };
    };
    return Object.assign(call, { token });
  }

  function as({ id, provider, role, categoryId, groupId, name }) {
    const data = { provider, user_id: id, role_id: role, category_id: categoryId, group_id: groupId, name };
    return withToken(sessions.open(data));
  }

  return { url, world, sessions, faults, requests: requestLog.requests, call: as(world.teacher), as, withToken };
}
