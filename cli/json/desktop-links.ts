import type { CustomDomains, DirectLink } from "../../src/main/services";

export function directLinkJson({ desktop: { id, name }, url }: DirectLink): object {
  return { id, name, url };
}

export function customDomainsJson({ desktop: { id, name }, domains, cname }: CustomDomains): object {
  return { id, name, domains, cname };
}
