import type {
  BastionTarget,
  Desktop,
  Picture,
  RdpEndpoint,
  Settings,
  StudentDesktop,
  ViewerKind,
  VncEndpoint,
} from "../../../common/model";
import {
  asIds,
  asItems,
  asNamed,
  asObject,
  asString,
  asStrings,
  type JsonObject,
  nullableNumber,
  nullableString,
  nullableTime,
} from "../json";
import { readStoredHardware } from "./hardware";

function viewerKind(key: string): ViewerKind {
  return key.replaceAll("_", "-");
}

export function readPicture({ id, type }: JsonObject): Picture | null {
  return typeof id === "string" && (type === "stock" || type === "user") ? { id, type } : null;
}

export function readDesktop(desktop: JsonObject): Desktop {
  return {
    id: asString(desktop.id),
    name: nullableString(desktop.name) ?? asString(desktop.id),
    description: asString(desktop.description),
    state: nullableString(desktop.status) ?? nullableString(desktop.state) ?? "Unknown",
    stateReason: nullableString(desktop.status_reason),
    temporary: desktop.type === "nonpersistent",
    templateId: nullableString(desktop.template),
    deploymentId: nullableString(desktop.tag),
    ip: nullableString(desktop.ip),
    viewers: asStrings(desktop.viewers).map(viewerKind),
    networks: asIds(desktop.interfaces),
    interfaces: asItems(desktop.interfaces).map(({ id, mac }) => ({ network: asString(id), mac: nullableString(mac) })),
    editable: desktop.editable !== false,
    permissions: asStrings(desktop.permissions),
    shutdownAt: nullableTime(asObject(desktop.scheduled).shutdown),
    needsBooking: desktop.needs_booking === true,
    picture: readPicture(asObject(desktop.image)),
    queuePosition: null,
  };
}

export function readStudentDesktop(desktop: JsonObject, deploymentId: string): StudentDesktop {
  return {
    ...readDesktop(desktop),
    deploymentId,
    student: asNamed({ id: desktop.user, name: desktop.user_name }),
    groupId: nullableString(desktop.group),
    visible: desktop.visible === true,
  };
}

export function readSettings(info: JsonObject): Settings {
  const guest = asObject(info.guest_properties);
  const credentials = asObject(guest.credentials);
  return {
    name: asString(info.name),
    description: asString(info.description),
    hardware: readStoredHardware(info),
    credentials: { username: asString(credentials.username), password: asString(credentials.password) },
    // Older desktops store a viewer that is off as null.
    viewers: Object.entries(asObject(guest.viewers)).flatMap(([key, options]) => (options ? [viewerKind(key)] : [])),
  };
}

/** All the viewers of a desktop. Server 17 lists the RDP ones apart when `hardware` lacks the WireGuard network. */
export function storedViewers(info: JsonObject): ViewerKind[] {
  return [...readSettings(info).viewers, ...asStrings(info.removed_viewers).map(viewerKind)];
}

export function readBastionTarget(target: JsonObject): BastionTarget {
  const ssh = asObject(target.ssh);
  const http = asObject(target.http);
  return {
    id: asString(target.id),
    domains: asStrings(target.domains),
    ssh: {
      enabled: ssh.enabled === true,
      port: nullableNumber(ssh.port) ?? 22,
      authorizedKeys: asStrings(ssh.authorized_keys),
    },
    http: {
      enabled: http.enabled === true,
      httpPort: nullableNumber(http.http_port) ?? 80,
      httpsPort: nullableNumber(http.https_port) ?? 443,
      proxyProtocol: http.proxy_protocol === true,
    },
  };
}

export function readRdpEndpoint(viewer: JsonObject): RdpEndpoint | undefined {
  // `values.port` is left out. It is the video proxy's, and the tunnel is on the web server.
  const values = asObject(viewer.values);
  const host = nullableString(values.host);
  const guestAddress = nullableString(values.vmHost);
  if (host === null || guestAddress === null) return undefined;
  return { host, guestAddress, username: asString(values.vmUsername), password: asString(values.vmPassword) };
}

export function readVncEndpoint(viewer: JsonObject): VncEndpoint | undefined {
  const values = asObject(viewer.values);
  const host = nullableString(values.host);
  const vmHost = nullableString(values.vmHost);
  const vmPort = nullableNumber(values.vmPort);
  if (host === null || vmHost === null || vmPort === null) return undefined;
  const port = nullableNumber(values.port) ?? 443;
  return { host, port, vmHost, vmPort: String(vmPort), password: asString(values.token) };
}
