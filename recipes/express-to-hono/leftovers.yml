id: express-import
language: TypeScript
rule:
  kind: string
  regex: ^.express.$
  any:
    - inside: { kind: import_statement }
    - inside: { kind: export_statement, field: source }
    - inside: { kind: import_require_clause }
    - inside:
        kind: arguments
        inside: { kind: call_expression, has: { field: function, regex: ^(require|import)$ } }
message: this file still uses Express
note: >-
  All files of one app move together. Make apps and routers with `new Hono({ strict: false })` from "hono", mount with
  `app.route(path, router)` after the router has its routes, and listen with `serve({ fetch: app.fetch, port })` from
  "@hono/node-server". A handler is `(c) => Response` and must return it: `c.json(value, status)`, `c.html(text)`,
  `c.redirect(url)`. Middleware is `(c, next)` and returns `next()`; its path ends in `/*`. Throw in place of
  `next(error)`, and catch with `app.onError((error, c) => ...)`. Read `c.req.param(name)`, `c.req.query(name)`,
  `c.req.header(name)` and `c.get("body")`, which a middleware must set in place of express.json(). Values kept on `req`
  go through `c.set` and `c.get` too.
