import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { createServer } from "node:tls";
import { Listeners } from "../../simulator/front-proxy/listeners";
import { splice } from "../../simulator/front-proxy/splice";
import type { Simulator } from "../../simulator/index";
import { lacks } from "./programs";

const WEB_ROOT = "/usr/share/simplesamlphp/www";

/** Whether the programs are missing, for `skipIf`. */
export const lacksSimpleSamlPhp = () => lacks("php", "openssl", WEB_ROOT);

/**
 * Debian's SimpleSAMLphp 1.19 as the simulator's identity provider, behind the simulator's certificate. Its form has
 * the fields `#username` and `#password`, and its one account leads to the demo account. The caller closes it.
 */
export async function startSimpleSamlPhp(sim: Simulator) {
  const folder = mkdtempSync(join(tmpdir(), "isard-idp-"));
  const account = { username: "marta", password: "real-idp" };
  const newKey = "req -x509 -newkey rsa:2048 -nodes -subj /CN=idp -keyout idp.key -out idp.crt";
  execFileSync("openssl", newKey.split(" "), { cwd: folder, stdio: "ignore" });

  const env = { PATH: process.env.PATH, SIMPLESAMLPHP_CONFIG_DIR: folder };
  const php = spawn("php", ["-S", "127.0.0.1:0", "-t", WEB_ROOT], { env, stdio: ["ignore", "ignore", "pipe"] });
  const [started] = await once(createInterface({ input: php.stderr }), "line");
  const phpPort = Number(/127\.0\.0\.1:(\d+)/.exec(started)[1]);
  const tls = createServer(sim.certificate, (socket) => splice(socket, connect(phpPort, "127.0.0.1")));
  const listeners = new Listeners();
  const origin = `https://localhost:${await listeners.open(0, (socket) => tls.emit("connection", socket))}`;

  function writePhp(name, variable, value) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(value));
    writeFileSync(
      join(folder, `${name}.php`),
      `<?php $${variable} = json_decode(file_get_contents(__DIR__ . '/${name}.json'), true);`,
    );
  }
  writePhp("config", "config", {
    baseurlpath: `${origin}/`,
    ...Object.fromEntries(
      ["certdir", "metadatadir", "tempdir", "session.phpsession.savepath"].map((key) => [key, `${folder}/`]),
    ),
    secretsalt: folder,
    timezone: "UTC",
    "logging.handler": "errorlog",
    "enable.saml20-idp": true,
    "module.enable": { exampleauth: true, core: true, saml: true },
  });
  const { email, name } = sim.world.teacher;
  writePhp("authsources", "config", {
    school: { 0: "exampleauth:UserPass", [`${account.username}:${account.password}`]: { uid: [email], name: [name] } },
  });
  writePhp("saml20-idp-hosted", "metadata", {
    [origin]: { host: "__DEFAULT__", privatekey: "idp.key", certificate: "idp.crt", auth: "school" },
  });
  writePhp("saml20-sp-remote", "metadata", {
    [sim.auth.saml.entityId]: { AssertionConsumerService: sim.auth.saml.acsUrl },
  });

  const certificate = readFileSync(join(folder, "idp.crt"), "utf8");
  sim.auth.saml.trust({ entryPoint: `${origin}/saml2/idp/SSOService.php`, certificate });
  return {
    origin,
    ...account,
    async close() {
      await Promise.all([listeners.close(), php.kill() && once(php, "exit")]);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
