/** What `isard demo` prints when it is ready. */
export function demoJson(simulator: {
  url: string;
  world: { api: string };
  account: { category: string; username: string; password: string; saml: { username: string; password: string } };
  caFile: string;
  sshPort: number;
}) {
  const { url, world, account, caFile, sshPort } = simulator;
  const { category, username, password, saml } = account;
  return { url, api: world.api, category, username, password, caFile, sshPort, saml };
}

export function serveJson({ url, publicUrl, tokenFile }: { url: string; publicUrl: string; tokenFile: string | null }) {
  return { url, publicUrl, tokenFile };
}

export function uiJson(url: string) {
  return { url };
}
