import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { lacks, programPath } from "./programs";
import { freePort, untilListening } from "./proxy";

const PAGES = "/usr/share/simplesamlphp/www";

export const lacksSimpleSaml = () => lacks("php", "openssl", PAGES);

/** Debian's SimpleSAMLphp as the simulator's identity provider, behind TLS. It knows the demo teacher. */
export async function startSimpleSaml(sim) {
  const account = { username: "marta", password: "saml-secret-9" };
  const folder = mkdtempSync(join(tmpdir(), "isard-idp-"));
  const phpPort = await freePort();
  const passwordPosts = [];
  const front = createServer({ key: sim.certificate.key, cert: sim.certificate.cert }, async (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const body = await buffer(incoming);
    if (/(^|&)password=/.test(body.toString())) passwordPosts.push(path);
    const onward = request({ host: "127.0.0.1", port: phpPort, method, path, headers }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    onward.on("error", () => outgoing.destroy()).end(body);
  }).listen(0, "127.0.0.1");
  await once(front, "listening");
  const origin = `https://localhost:${front.address().port}`;

  const selfSigned = "req -x509 -newkey rsa:2048 -nodes -subj /CN=idp -keyout idp.key -out idp.crt";
  execFileSync(programPath("openssl"), selfSigned.split(" "), { cwd: folder, stdio: "ignore" });
  mkdirSync(join(folder, "metadata"));
  const write = (name, variable, value) => {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(value));
    writeFileSync(
      join(folder, `${name}.php`),
      `<?php $${variable} = json_decode(file_get_contents(substr(__FILE__, 0, -3) . "json"), true);`,
    );
  };
  write("config", "config", {
    baseurlpath: `${origin}/`,
    certdir: `${folder}/`,
    tempdir: folder,
    metadatadir: join(folder, "metadata"),
    attributenamemapdir: folder,
    secretsalt: folder,
    timezone: "UTC",
    "auth.adminpassword": folder,
    "admin.checkforupdates": false,
    "enable.saml20-idp": true,
    "logging.handler": "errorlog",
    "module.enable": { core: true, saml: true, exampleauth: true },
    "session.phpsession.savepath": folder,
    "metadata.sources": [{ type: "flatfile" }],
  });
  const people = { [`${account.username}:${account.password}`]: { uid: [sim.world.teacher.email] } };
  write("authsources", "config", { school: { 0: "exampleauth:UserPass", ...people } });
  write("metadata/saml20-idp-hosted", "metadata", {
    [origin]: { host: "__DEFAULT__", privatekey: "idp.key", certificate: "idp.crt", auth: "school" },
  });
  write("metadata/saml20-sp-remote", "metadata", {
    [sim.auth.saml.entityId]: { AssertionConsumerService: sim.auth.saml.acsUrl },
  });

  const args = ["-d", "error_reporting=E_ERROR", "-S", `127.0.0.1:${phpPort}`, "-t", PAGES];
  const php = spawn(programPath("php"), args, { env: { SIMPLESAMLPHP_CONFIG_DIR: folder }, stdio: "ignore" });
  await untilListening(phpPort, php);
  sim.auth.saml.trust({
    entryPoint: `${origin}/saml2/idp/SSOService.php`,
    certificate: readFileSync(join(folder, "idp.crt"), "utf8"),
  });
  return {
    origin,
    account,
    passwordPosts,
    stop() {
      php.kill("SIGKILL");
      front.close().closeAllConnections();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
