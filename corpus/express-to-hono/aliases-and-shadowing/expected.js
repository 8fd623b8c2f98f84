var { serve } = require("@hono/node-server");
var { Hono } = require("hono");
var site = new Hono({ strict: false });

site.get("/colours/:id{\\d+}", function (ctx) {
    var c = ["red"].map(function (request) {
        return request.length;
    });
    return ctx.json({ c: c, id: ctx.req.param("id") });
});

serve({ fetch: site.fetch, port: 3000 });
