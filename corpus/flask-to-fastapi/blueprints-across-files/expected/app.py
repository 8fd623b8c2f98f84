from pathlib import Path

from fastapi import APIRouter, FastAPI, Response
from fastapi.staticfiles import StaticFiles
from fastapi.responses import RedirectResponse

from shop import orders
from shop.stock import stock
from starlette.routing import Match


def add_implicit_routes(app):
    """Serves static/, answers HEAD and OPTIONS, and redirects to add a final slash but never to drop one."""
    static = Path(__file__).with_name("static")
    if static.is_dir():
        app.mount("/static", StaticFiles(directory=static))
    app.router.redirect_slashes = False

    @app.middleware("http")
    async def answer(request, call_next):
        def serves(**change):
            return any(route.matches({**request.scope, **change})[0] == Match.FULL for route in app.routes)

        if serves():
            return await call_next(request)
        allowed = [method for method in ("GET", "POST", "PUT", "PATCH", "DELETE") if serves(method=method)]
        if request.method == "OPTIONS" and allowed:
            return Response(headers={"Allow": ", ".join([*allowed, *["HEAD"] * ("GET" in allowed), "OPTIONS"])})
        if request.method == "HEAD" and "GET" in allowed:
            request.scope["method"] = "GET"
            try:
                return await call_next(request)
            finally:
                request.scope["method"] = "HEAD"
        if serves(path=request.scope["path"] + "/"):
            return RedirectResponse(request.url.replace(path=request.url.path + "/"), 308)
        return await call_next(request)


def by_specificity(route):
    """Fixed segments come first, then typed ones, then any text, then whole paths."""
    return [
        3 if ":path}" in part else 1 if ":" in part and "{" in part else 2 if "{" in part else 0
        for part in route.path.split("/")
    ]


def without_prefix(router):
    """A prefix given at registration replaces the router's own, where FastAPI would join the two."""
    if not router.prefix:
        return router
    bare = APIRouter()
    for route in router.routes:
        bare.add_api_route(route.path[len(router.prefix) :], route.endpoint, methods=route.methods)
    return bare


def create_app():
    app = FastAPI(openapi_url=None)
    add_implicit_routes(app)
    app.include_router(orders.bp)
    app.include_router(without_prefix(stock), prefix="/v2/stock")


    app.routes.sort(key=by_specificity)
    return app


app = create_app()
