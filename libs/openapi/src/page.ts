import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

export interface PageFile {
  readonly type: string;
  readonly content: string | Buffer;
}

/** Swagger UI sets styles on its elements, and has its icons inline. Nothing comes from another site. */
export const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; " +
  "connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'";

const HTML = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>API</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/open-api/swagger-ui.css" />
    <style>
      form { max-width: 20rem; margin: 20vh auto; font: 1rem system-ui, sans-serif; }
      form input, form button { display: block; box-sizing: border-box; width: 100%; margin: 0.25rem 0 1rem; padding: 0.5rem; font: inherit; }
      [role='alert'] { color: #b00020; text-align: center; font-family: system-ui, sans-serif; }
    </style>
  </head>
  <body>
    <form hidden>
      <h1>Log in to see the API</h1>
      <label>User name <input name="USER_NAME" autocomplete="username" required /></label>
      <label>Password <input name="PASSWORD" type="password" autocomplete="current-password" required /></label>
      <button>Log in</button>
    </form>
    <p role="alert"></p>
    <main></main>
    <script src="/open-api/swagger-ui-bundle.js"></script>
    <script type="module" src="/open-api/page.js"></script>
  </body>
</html>
`;

/** The login's cookie then serves for the document, and for each call that is tried. */
const SCRIPT = `const [form, alert, main] = ['form', '[role=alert]', 'main'].map((name) => document.querySelector(name));
const problemOf = async (response) => (await response.json()).ERROR[0].TEXT;
const report = (error) => (alert.textContent = error.message);

async function show() {
  const response = await fetch('/open-api/spec');
  form.hidden = response.status !== 401;
  alert.textContent = response.ok || !form.hidden ? '' : await problemOf(response);
  if (!response.ok) return;
  const spec = { ...(await response.json()), servers: [{ url: location.origin }] };
  document.title = spec.info.title + ' API';
  SwaggerUIBundle({ spec, domNode: main, validatorUrl: null, deepLinking: true, filter: true });
}

async function logIn() {
  const body = JSON.stringify({ DETAILS: Object.fromEntries(new FormData(form)) });
  const response = await fetch('/event-login-auth', { method: 'POST', body });
  if (!response.ok) throw new Error(await problemOf(response));
  form.reset();
  await show();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  logIn().catch(report);
});
show().catch(report);
`;

const JAVASCRIPT = 'text/javascript; charset=utf-8';

/** One of the browsable page's files. The page itself has no name. */
export async function pageFile(name: string): Promise<PageFile | undefined> {
  if (name === '') return { type: 'text/html; charset=utf-8', content: HTML };
  if (name === 'page.js') return { type: JAVASCRIPT, content: SCRIPT };
  if (name !== 'swagger-ui.css' && name !== 'swagger-ui-bundle.js') return undefined;
  const content = await readFile(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`));
  return { type: name.endsWith('.css') ? 'text/css; charset=utf-8' : JAVASCRIPT, content };
}
