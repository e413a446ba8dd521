import { randomUUID } from "node:crypto";
import { inflateRawSync } from "node:zlib";
import { escapeHtml as escapeXml } from "../http/html";
import type { EntraAccount, Flow } from "./types";

const canonicalForm = "http://www.w3.org/2001/10/xml-exc-c14n#";
const saml = "urn:oasis:names:tc:SAML:2.0";

/** Reads the redirect binding's query; undefined when it holds no request. */
export function readSamlRequest(query: URLSearchParams): Flow["request"] | undefined {
  let xml: string;
  try {
    xml = inflateRawSync(Buffer.from(query.get("SAMLRequest") ?? "", "base64")).toString();
  } catch {
    return undefined;
  }
  const id = / ID="([^"]+)"/.exec(xml)?.[1];
  const acsUrl = / AssertionConsumerServiceURL="([^"]+)"/.exec(xml)?.[1];
  const audience = /Issuer[^>]*>([^<]+)</.exec(xml)?.[1];
  return id && acsUrl && audience ? { id, acsUrl, audience, relayState: query.get("RelayState") ?? "" } : undefined;
}

function attribute(name: string, values: string[] | undefined): string {
  const list = values?.map((value) => `<AttributeValue>${escapeXml(value)}</AttributeValue>`);
  return list ? `<Attribute Name="${name}">${list.join("")}</Attribute>` : "";
}

/** A response in base64 whose assertion is signed, as Entra ID's is by default. */
export async function samlResponse(
  request: Flow["request"],
  { username, name = username, categories }: EntraAccount,
  issuer: string,
  privateKey: string,
): Promise<string> {
  const now = new Date().toISOString();
  const end = new Date(Date.now() + 3600_000).toISOString();
  const answers = `InResponseTo="${escapeXml(request.id)}"`;
  const acsUrl = escapeXml(request.acsUrl);
  const xml = `<samlp:Response xmlns:samlp="${saml}:protocol" ID="_${randomUUID()}" Version="2.0" IssueInstant="${now}" Destination="${acsUrl}" ${answers}>
<Issuer xmlns="${saml}:assertion">${issuer}</Issuer>
<samlp:Status><samlp:StatusCode Value="${saml}:status:Success"/></samlp:Status>
<Assertion xmlns="${saml}:assertion" ID="_${randomUUID()}" Version="2.0" IssueInstant="${now}">
<Issuer>${issuer}</Issuer>
<Subject><NameID>${escapeXml(username)}</NameID><SubjectConfirmation Method="${saml}:cm:bearer">
<SubjectConfirmationData ${answers} NotOnOrAfter="${end}" Recipient="${acsUrl}"/></SubjectConfirmation></Subject>
<Conditions NotBefore="${now}" NotOnOrAfter="${end}">
<AudienceRestriction><Audience>${escapeXml(request.audience)}</Audience></AudienceRestriction></Conditions>
<AttributeStatement>${attribute("name", [name])}${attribute("email", [username])}${attribute("categories", categories)}</AttributeStatement>
</Assertion></samlp:Response>`;

  const { SignedXml } = await import("xml-crypto");
  const signer = new SignedXml({
    privateKey,
    canonicalizationAlgorithm: canonicalForm,
    signatureAlgorithm: "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256",
  });
  const assertion = "/*/*[local-name()='Assertion']";
  signer.addReference({
    xpath: assertion,
    transforms: ["http://www.w3.org/2000/09/xmldsig#enveloped-signature", canonicalForm],
    digestAlgorithm: "http://www.w3.org/2001/04/xmlenc#sha256",
  });
  signer.computeSignature(xml, { location: { reference: `${assertion}/*[local-name()='Issuer']`, action: "after" } });
  return Buffer.from(signer.getSignedXml()).toString("base64");
}
