import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { getCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { logger } from "hono/logger";
import { secureHeaders } from "hono/secure-headers";

const sharing = { origin: ["http://shop.test"], allowMethods: ["GET", "PUT"], credentials: true };

const app = new Hono({ strict: false });
app.use(secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'self'"],
    baseUri: ["'self'"],
    fontSrc: ["'self'", "https:", "data:"],
    formAction: ["'self'"],
    frameAncestors: ["'self'"],
    imgSrc: ["'self'", "data:"],
    objectSrc: ["'none'"],
    scriptSrc: ["'self'"],
    scriptSrcAttr: ["'none'"],
    styleSrc: ["'self'", "https:", "'unsafe-inline'"],
    upgradeInsecureRequests: [],
  },
  strictTransportSecurity: "max-age=31536000; includeSubDomains",
}));
app.use(cors(sharing));
app.use(logger());
app.use(compress());
app.use(parseCookies);

app.get("/theme", (c) => c.json({ theme: c.get("cookies").theme ?? "light" }));

const server = serve({ fetch: app.fetch, port: process.env.PORT, hostname: "127.0.0.1" }, () => console.log(server.address().port));

async function parseCookies(c, next) {
  c.set("cookies", getCookie(c));
  await next();
}
