import type { BastionTarget, Desktop, Settings, StudentDesktop, ViewerKind, VncEndpoint } from "../../../common/model";
import { ids, named, optionalNumber, optionalText, optionalTime, type Row, row, rows, text, texts } from "./fields";

function viewerKind(key: string): ViewerKind {
  return key.replaceAll("_", "-");
}

export function readDesktop(desktop: Row): Desktop {
  return {
    id: text(desktop.id),
    name: optionalText(desktop.name) ?? text(desktop.id),
    description: text(desktop.description),
    state: optionalText(desktop.status) ?? optionalText(desktop.state) ?? "Unknown",
    stateReason: optionalText(desktop.status_reason),
    temporary: desktop.type === "nonpersistent",
    templateId: optionalText(desktop.template),
    deploymentId: optionalText(desktop.tag),
    ip: optionalText(desktop.ip),
    viewers: texts(desktop.viewers).map(viewerKind),
    networks: ids(desktop.interfaces),
    editable: desktop.editable !== false,
    permissions: texts(desktop.permissions),
    shutdownAt: optionalTime(row(desktop.scheduled).shutdown),
    needsBooking: desktop.needs_booking === true,
    queuePosition: null,
  };
}

export function readStudentDesktop(desktop: Row): StudentDesktop {
  return {
    ...readDesktop(desktop),
    student: named({ id: desktop.user, name: desktop.user_name }),
    visible: desktop.visible === true,
  };
}

export function readSettings(info: Row): Settings {
  const hardware = row(info.hardware);
  const guest = row(info.guest_properties);
  const credentials = row(guest.credentials);
  return {
    name: text(info.name),
    description: text(info.description),
    hardware: {
      vcpus: optionalNumber(hardware.vcpus) ?? 1,
      memoryGiB: optionalNumber(hardware.memory) ?? 1,
      bootOrder: ids(hardware.boot_order),
      diskBus: optionalText(hardware.disk_bus) ?? "default",
      networks: ids(hardware.interfaces),
      videos: ids(hardware.videos),
      isos: rows(hardware.isos).map(named),
      gpus: texts(row(info.reservables).vgpus).filter((gpu) => gpu !== "None"),
    },
    credentials: { username: text(credentials.username), password: text(credentials.password) },
    // Older rows keep a viewer that is off as null.
    viewers: Object.entries(row(guest.viewers)).flatMap(([key, options]) => (options ? [viewerKind(key)] : [])),
  };
}

/** With those that this user could not choose, which the reply's hardware leaves out. */
export function storedNetworks(info: Row): string[] {
  return [...ids(row(info.hardware).interfaces), ...ids(row(row(info.limited_hardware).interfaces).old_value)];
}

/** With the RDP ones, which server 17 lists apart when the reply's hardware lacks the WireGuard network. */
export function storedViewers(info: Row): ViewerKind[] {
  return [...readSettings(info).viewers, ...texts(info.removed_viewers).map(viewerKind)];
}

export function readBastionTarget(target: Row): BastionTarget {
  const ssh = row(target.ssh);
  const http = row(target.http);
  return {
    id: text(target.id),
    domains: texts(target.domains),
    ssh: {
      enabled: ssh.enabled === true,
      port: optionalNumber(ssh.port) ?? 22,
      authorizedKeys: texts(ssh.authorized_keys),
    },
    http: {
      enabled: http.enabled === true,
      httpPort: optionalNumber(http.http_port) ?? 80,
      httpsPort: optionalNumber(http.https_port) ?? 443,
      proxyProtocol: http.proxy_protocol === true,
    },
  };
}

export function readVncEndpoint(viewer: Row): VncEndpoint | undefined {
  const values = row(viewer.values);
  const host = optionalText(values.host);
  const vmHost = optionalText(values.vmHost);
  const vmPort = optionalNumber(values.vmPort);
  if (host === null || vmHost === null || vmPort === null) return undefined;
  const port = optionalNumber(values.port) ?? 443;
  return { host, port, vmHost, vmPort: String(vmPort), password: text(values.token) };
}
