// Loaded into every test process and, by NODE_OPTIONS, into the programs that they start:
// a connection to anything but this computer fails before its name is even looked up.
const net = require("node:net");

const isLoopback = (host) => /^(localhost|.+\.localhost|127(\.\d+){3}|\[?::1\]?|::ffff:127(\.\d+){3})$/i.test(host);

function hostOf(args) {
  const [first, second] = Array.isArray(args[0]) ? args[0] : args;
  if (typeof first === "object") return first.path && !first.port ? undefined : first.host;
  return typeof second === "string" ? second : undefined;
}

const connect = net.Socket.prototype.connect;
net.Socket.prototype.connect = function (...args) {
  const host = hostOf(args);
  if (!host || isLoopback(host)) return connect.apply(this, args);
  const refusal = Object.assign(new Error(`Tests may reach only loopback, not ${host}`), { code: "ENOTLOOPBACK" });
  this.connecting = true;
  process.nextTick(() => this.destroy(refusal));
  return this;
};
