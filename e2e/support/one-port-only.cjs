// Stands in for a school's firewall: a program can connect to ONLY_PORT, the proxy's, and to no other.
const net = require("node:net");

const connect = net.Socket.prototype.connect;
net.Socket.prototype.connect = function (...args) {
  const [first] = Array.isArray(args[0]) ? args[0] : args;
  const port = typeof first === "object" ? first.port : first;
  if (!port || String(port) === process.env.ONLY_PORT) return connect.apply(this, args);
  this.connecting = true;
  process.nextTick(() => this.destroy(Object.assign(new Error("Only the proxy is in reach"), { code: "ENOTPROXIED" })));
  return this;
};
