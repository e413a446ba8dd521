import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { generateKey } from "../keys/key-format";
import { GUEST_FAILURE_PREFIX, guestError, refusalError } from "./failures";
import { offerKey } from "./handshake";

test.each([
  ["authentication failed.\n", "ssh-target-malformed"],
  ["authentication failed\n", "ssh-target-unknown"],
  ["service not available\n", "ssh-bastion-unavailable"],
  ["SSH is not enabled for", "ssh-not-enabled"],
  ["key authentication failed. ", "ssh-key-refused"],
  ["destkop not found\n", "ssh-desktop-gone"],
  ["Desktop not started. ", "ssh-desktop-not-running"],
  ["Desktop has no credentials set", "ssh-no-credentials"],
  ["Desktop has no IP assigned", "ssh-no-address"],
  ["Closed for the holidays", "ssh-refused"],
])("the banner %j is %s", (banner, code) => {
  expect(refusalError(["\nA greeting\n", banner], "lab").code).toBe(code);
});

test.each([
  ["ssh: handshake failed: ssh: unable to authenticate, attempted methods [none password]", "ssh-password-refused"],
  ["ssh: handshake failed: ssh: unable to authenticate, attempted methods [none], no", "ssh-password-login-off"],
  ["dial tcp 10.2.0.5:22: connect: connection refused", "ssh-guest-not-listening"],
  ["ssh: handshake failed: EOF", "ssh-guest-not-listening"],
  ["dial tcp 10.2.0.5:22: i/o timeout", "ssh-guest-unreachable"],
  ["dial tcp 10.2.0.5:22: connect: no route to host", "ssh-guest-unreachable"],
  ["ssh: handshake failed: ssh: no common algorithm", "ssh-guest-failed"],
])("the guest failure %j is %s", (reason, code) => {
  expect(guestError(`${GUEST_FAILURE_PREFIX}${reason}\r\n\r\nA hint`, "lab").code).toBe(code);
});

test("a port that takes the connection and never answers is given up", async () => {
  const server = createServer((socket) => socket.resume());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const address = { host: "127.0.0.1", port: server.address().port };
  const socket = connect(address);
  await once(socket, "connect");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const offer = offerKey({ socket, address, targetId: "id", desktopName: "lab" }, generateKey("").publicKey);
  vi.advanceTimersByTime(15_000);
  await expect(offer).rejects.toMatchObject({ code: "ssh-bastion-silent" });
});
