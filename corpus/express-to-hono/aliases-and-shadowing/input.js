var web = require("express"),
    site = web();

site.get("/colours/:id(\\d+)", function (request, response) {
    var c = ["red"].map(function (request) {
        return request.length;
    });
    response.json({ c: c, id: request.params.id });
});

site.listen(3000);
