from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.middleware.cors import CORSMiddleware
from fastapi.staticfiles import StaticFiles
from starlette.routing import Match
from fastapi.responses import RedirectResponse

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


app = FastAPI(openapi_url=None)
add_implicit_routes(app)
app.add_middleware(CORSMiddleware, allow_origins=["*"], allow_methods=["*"], allow_headers=["*"])
