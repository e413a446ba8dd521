export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const style = `
body { margin: 0; min-height: 100vh; display: grid; place-items: center; background: #eef1f5; color: #1b2330;
  font: 15px/1.5 system-ui, sans-serif; }
main { box-sizing: border-box; width: min(26rem, 92vw); padding: 2rem; border-radius: 10px; background: #fff;
  box-shadow: 0 2px 14px #0002; }
h1 { margin: 0.25rem 0 1rem; font-size: 1.4rem; }
label { display: block; margin-bottom: 0.75rem; }
input { box-sizing: border-box; width: 100%; padding: 0.5rem; font: inherit; }
button { margin: 0.5rem 0.5rem 0 0; padding: 0.5rem 1.25rem; border: 0; border-radius: 5px; background: #14549c;
  color: #fff; font: inherit; cursor: pointer; }
.mark { color: #7a4a00; font-size: 0.8rem; font-weight: 600; text-transform: uppercase; }
[role="alert"] { color: #b3261e; }`;

/** A page that says it is simulated. `body` and `head` are HTML. */
export function page(title: string, body: string, head = ""): string {
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>${head}<style>${style}</style></head>
<body><main><div class="mark">Demo: a simulated server</div><h1>${escapeHtml(title)}</h1>
${body}
</main></body></html>`;
}

export function alert(text: string): string {
  return `<p role="alert">${escapeHtml(text)}</p>`;
}

export function hiddenInputs(fields: Record<string, string>): string {
  return Object.entries(fields)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${escapeHtml(value)}" />`)
    .join("");
}
