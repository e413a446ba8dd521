import type { Database } from "../state/database";
import { alert, escapeHtml, page } from "./html";
import { type HttpReply, htmlReply } from "./reply";
import type { HttpRequest } from "./request";

const copySessionCookie = `<script>
const token = /(?:^|; )authorization=([^;]+)/.exec(document.cookie);
if (token) document.cookie = "isardvdi_session=" + token[1] + "; Path=/; SameSite=Strict";
</script>`;

function loginForms(url: URL, categoryId: string): string {
  const action = (provider: string): string =>
    escapeHtml(`/authentication/login?${new URLSearchParams({ provider, category_id: categoryId, redirect: "/" })}`);
  const error = url.searchParams.get("error");
  return `${error ? alert(`Sign-in failed: ${error}`) : ""}
<form method="post" enctype="multipart/form-data" action="${action("form")}">
<label>Username <input name="username"></label><label>Password <input name="password" type="password"></label>
<button>Sign in</button></form>
<form method="post" enctype="multipart/form-data" action="${action("saml")}"><button>Use the school account</button></form>`;
}

/** The web page that nginx serves for every path that no other service handles. */
export function webPage({ method, url }: HttpRequest, world: Database): HttpReply {
  if (method !== "GET" && method !== "HEAD") return htmlReply(405, page("405 Not Allowed", ""));
  const segments = url.pathname.split("/");
  if (segments[1] !== "login") {
    const text = "<p>A real server shows its web interface here. You can close this page.</p>";
    return htmlReply(200, page("IsardVDI", text + copySessionCookie));
  }
  const category = world.categories.find(({ urlName }) => urlName === segments.at(-1));
  return htmlReply(200, page("Sign in to IsardVDI", loginForms(url, category?.id ?? "default")));
}
