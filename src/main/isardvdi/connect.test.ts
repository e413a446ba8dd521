import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isIsardError } from "../../common/errors";
import { connectApi } from "./connect";
import { readEvent } from "./events/read-event";
import { readMedia } from "./parsers/media";
import { parseEscapedJson } from "./v3/escaping";

const PAGE = "<!DOCTYPE html><html><body>IsardVDI</body></html>";
const SEEDED = { seed: 17, numRuns: 150 };

/** `answer` gives a body, or `[status, body]`. */
async function apiOver(answer, { generation = "v4", detected = generation } = {}) {
  const sent = [];
  const counts = { detections: 0 };
  const transport = {
    origin: "https://school.example",
    generation: () => generation,
    async detectGeneration() {
      counts.detections++;
      await new Promise(setImmediate);
      generation = detected;
      return detected;
    },
    async send(request) {
      sent.push(request);
      const reply = answer(request);
      const [status, body] = typeof reply?.[0] === "number" && reply.length === 2 ? reply : [200, reply];
      return { status, headers: {}, body: typeof body === "string" ? body : JSON.stringify(body) };
    },
  };
  return { api: await connectApi(transport), sent, counts };
}

const refused = (status, code, description = "Said the server") => [
  status,
  { error: "error", description_code: code, description, request: "Authorization: Bearer top-secret-token" },
];

describe("refusals", () => {
  it.each([
    [refused(428, "desktop_new_user_quota_exceeded"), "quota-exceeded"],
    [refused(428, "desktop_start_memory_quota_exceeded"), "quota-running"],
    [refused(428, "desktop_start_group_limit_exceeded"), "quota-shared"],
    [refused(428, "total_size_quota_exceeded"), "quota-disk"],
    [refused(428, "booking_max_items_exceeded"), "booking-limit"],
    [refused(428, "desktop_not_booked"), "booking-needed"],
    [refused(428, "needs_deployment_booking"), "booking-by-teacher"],
    [refused(428, "unable_to_start_desktop_from"), "wrong-state"],
    [refused(428, "desktop_storage_not_ready"), "storage-not-ready"],
    [refused(428, "hypervisors_not_available"), "no-capacity"],
    [refused(404, "unable_to_get_viewer_inexistent"), "viewer-not-ready"],
    [refused(409, "new_desktop_name_exists"), "name-exists"],
    [refused(401, "not_enough_rights_action_recreate_1234"), "not-allowed"],
    [refused(403, "forbidden", "User can not use bastion"), "bastion-not-allowed"],
    [refused(404, "not_found"), "not-found"],
    [refused(500, "internal_server"), "server-failed"],
    [refused(503, "maintenance"), "maintenance"],
    [[404, { detail: "Not Found" }], "server-too-old"],
    [[503, "<p>Unable to service your request due to maintenance downtime or capacity problems.</p>"], "maintenance"],
    [[503, "<h1>503 Service Unavailable</h1> No server is available to handle this request."], "server-down"],
    [[502, "<h1>Bad Gateway</h1>"], "server-down"],
    [[404, "<h1>Not Found</h1>"], "server-too-old"],
    [[429, ""], "server-busy"],
    [[302, ""], "server-sent-page"],
    [PAGE, "server-sent-page"],
    ['{"desktops": [{"id": "a"', "server-reply-unreadable"],
    [{ rows: [] }, "server-reply-unreadable"],
  ])("reads %j as %s", async (reply, code) => {
    const { api } = await apiOver(() => reply);
    const error = await api.desktops().catch((thrown) => thrown);
    expect(error.code).toBe(code);
    expect(JSON.stringify(error.describe("cli"))).not.toContain("top-secret");
  });

  it("names the field that failed validation, and never its value", async () => {
    const details = [{ loc: ["body", "credentials", "password"], msg: "Too short", input: "hunter2" }];
    const { api } = await apiOver(() => [400, { error: "validation_error", details }]);
    const { message } = await api.desktops().catch((thrown) => thrown);
    expect(message).toBe("The server did not accept a value: credentials.password (Too short)");
  });

  it("does not take a sign-in page, or a proxy that gave up, for the outcome of a write", async () => {
    await expect((await apiOver(() => PAGE)).api.startDesktop("a")).rejects.toHaveProperty("code", "server-sent-page");
    await expect((await apiOver(() => [504, PAGE])).api.stopDesktop("a")).rejects.toHaveProperty("code", "reply-lost");
  });
});

describe("an upgraded server", () => {
  it("is detected once for all the calls under way, and each is sent again", async () => {
    const answer = ({ path, method }) =>
      path.startsWith("/api/v3") ? [method === "GET" ? 200 : 405, PAGE] : { desktops: [{ id: "a" }] };
    const { api, sent, counts } = await apiOver(answer, { generation: "v3", detected: "v4" });
    const [desktops] = await Promise.all([api.desktops(), api.extendDesktop("a")]);
    expect(desktops).toMatchObject([{ id: "a" }]);
    expect(counts.detections).toBe(1);
    expect(sent.slice(2).map(({ path }) => path)).toEqual([
      "/api/v4/items/desktops",
      "/api/v4/item/desktop/a/extend-timeout",
    ]);
  });

  it("is not assumed behind a sign-in page", async () => {
    const { api, sent } = await apiOver(() => PAGE);
    await expect(api.desktops()).rejects.toHaveProperty("code", "server-sent-page");
    expect(sent).toHaveLength(1);
  });
});

describe("requests", () => {
  it("never marks server 16's state-changing GETs as repeatable", async () => {
    const { api, sent } = await apiOver(() => ({ status: "Stopping" }), { generation: "v3" });
    for (const call of [api.startDesktop, api.stopDesktop, api.forceStopDesktop, api.retryDesktop]) await call("a");
    expect(sent.map(({ method, repeatable }) => [method, repeatable])).toEqual(Array(4).fill(["GET", false]));
  });

  it("keeps an id from naming another route", async () => {
    const { api, sent } = await apiOver(() => ({}), { generation: "v3" });
    await api.deleteDesktop({ id: "a/permanent?x", temporary: false }, false);
    expect(sent[0].path).toBe("/api/v3/desktop/a%2Fpermanent%3Fx");
  });

  it("writes nothing back when what it read was not whole", async () => {
    const { api, sent } = await apiOver(() => ({ id: "a", hardware: null }), { generation: "v3" });
    const calls = [api.editDesktop("a", { hardware: { vcpus: 2 } }), api.deploymentRoster("a"), api.bastionTarget("a")];
    for (const call of calls) await expect(call).rejects.toHaveProperty("code", "server-reply-unreadable");
    expect(sent.filter(({ method }) => method !== "GET")).toEqual([]);
  });

  it("keeps a GPU and a network that the user cannot choose through a rename on server 16", async () => {
    const info = {
      hardware: { interfaces: [{ id: "default" }] },
      reservables: { vgpus: ["A40"] },
      limited_hardware: { interfaces: { old_value: [{ id: "lab" }] } },
    };
    const { api, sent } = await apiOver(() => info, { generation: "v3" });
    await api.editDesktop("a", { name: "Renamed" });
    expect(JSON.parse(JSON.stringify(sent[1].json))).toEqual({
      name: "Renamed",
      hardware: { interfaces: ["default", "lab"], reservables: { vgpus: ["A40"] } },
    });
  });
});

describe("lenient reading", () => {
  const keys = ["id", "name", "status", "state", "viewers", "interfaces", "scheduled", "progress", "tag", "user"];
  const more = ["hardware", "guest_properties", "ssh", "quota", "used", "accessed", "params", "msg", "start"];
  const oddRow = fc.record(Object.fromEntries([...keys, ...more].map((key) => [key, fc.jsonValue({ maxDepth: 2 })])), {
    requiredKeys: [],
  });
  const READS = [
    ...["user", "userConfig", "quota", "allowedHardware", "desktops", "desktopSettings", "bastionTarget", "media"],
    ...["usableTemplates", "templateDependents", "trash", "deployments", "deploymentDesktops", "vncEndpoint"],
  ];

  it.each(["v3", "v4"])("gives a result or an IsardError for any JSON on %s", async (generation) => {
    const wrapped = fc.array(oddRow, { maxLength: 2 }).map((all) => ({ desktops: all, media: all, entries: all }));
    const reply = fc.oneof(fc.jsonValue({ maxDepth: 2 }), oddRow, fc.array(oddRow, { maxLength: 2 }), wrapped);
    const property = fc.asyncProperty(reply, async (body) => {
      const { api } = await apiOver(() => [200, JSON.stringify(body)], { generation });
      for (const read of READS) {
        await api[read]("a").catch((error) => expect(isIsardError(error), `${read}: ${error}`).toBe(true));
      }
    });
    await fc.assert(property, SEEDED);
  });

  it("takes any event without throwing", () => {
    const names = ["desktop_update", "media_add", "deploymentdesktop_update", "desktops_queue", "msg", "new_thing"];
    const argument = fc.oneof(
      fc.anything(),
      fc.string(),
      oddRow.map((row) => JSON.stringify({ ...row, id: "a" })),
    );
    const property = fc.property(fc.constantFrom(...names), argument, (name, value) =>
      Array.isArray(readEvent(name, value, "v3")),
    );
    fc.assert(property, SEEDED);
  });

  it("undoes server 16's escaping exactly once, and leaves passwords alone", () => {
    const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "'": "&#39;", '"': "&#34;" };
    const text = fc.array(fc.constantFrom("a", "é", ...Object.entries(entities).flat())).map((parts) => parts.join(""));
    const property = fc.property(text, (name) => {
      const stored = { name: name.replace(/[&<>'"]/g, (sign) => entities[sign]), password: name };
      expect(parseEscapedJson(JSON.stringify([stored]))).toEqual([{ name, password: name }]);
    });
    fc.assert(property, SEEDED);
  });
});

describe("events", () => {
  const read = (name, payload) => readEvent(name, JSON.stringify(payload), "v4");

  it("takes only the list from an event about a row", () => {
    expect(read("desktop_update", { id: "a", state: "Stopped" })).toEqual([{ type: "desktops" }]);
    expect(read("media_delete", { id: "m" })).toEqual([{ type: "media" }]);
    expect(read("deploymentdesktop_add", { id: "a", tag: "c" })).toEqual([
      { type: "class-desktops", deploymentId: "c" },
    ]);
  });

  it("reads a download's progress in curl's units", () => {
    const progress = { received_percent: 40, total: "3408k" };
    expect(readMedia({ id: "m", progress }, true)).toMatchObject({ percent: 40, sizeBytes: 3_489_792 });
  });

  it("reads a shutdown warning and an administrator's notice", () => {
    const params = {
      desktop_id: "a",
      name: "Lab",
      date: "2026-03-01T14:30+0000",
      extend_enabled: true,
      extend_time: 30,
    };
    expect(read("msg", { type: "warning", msg_code: "desktop-time-limit", params })).toEqual([
      {
        type: "shutdown-warning",
        desktopId: "a",
        name: "Lab",
        at: "2026-03-01T14:30:00.000Z",
        canExtend: true,
      },
    ]);
    expect(read("msg_info", { type: "info", msg: "Back at 5" })).toEqual([
      { type: "notice", level: "info", title: null, text: "Back at 5" },
    ]);
  });
});
