from http import HTTPStatus
from pathlib import Path

from fastapi.responses import JSONResponse, HTMLResponse, RedirectResponse
from fastapi.encoders import jsonable_encoder
from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException as StarletteHTTPException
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


app = FastAPI(openapi_url=None)
add_implicit_routes(app)


@app.get("/books/{book_id:int}")
def book(book_id):
    raise HTTPException(404, detail=f"No book {book_id}")


@app.exception_handler(404)
def not_found(request: Request, error):
    return JSONResponse(jsonable_encoder(dict(error=f"{error.status_code} {HTTPStatus(error.status_code).phrase}: {error.detail}")), 404)


def as_response(body, status=None, headers=None):
    """Makes a response of what a Flask view may return."""
    if isinstance(body, tuple):
        return as_response(*body)
    if not isinstance(status, (int, str)) and headers is None:
        status, headers = None, status
    if isinstance(body, (str, bytes)):
        body = HTMLResponse(body)
    elif not isinstance(body, Response):
        body = JSONResponse(jsonable_encoder(body))
    if status is not None:
        body.status_code = int(status.split()[0] if isinstance(status, str) else status)
    if body.status_code == 204:
        body.body = b""
        del body.headers["content-length"]
    for name, value in dict(headers or {}).items():
        body.headers[name] = str(value)
    return body


@app.exception_handler(StarletteHTTPException)
def other_error(request: Request, error):
    return as_response({"code": error.status_code, "name": HTTPStatus(error.status_code).phrase}, error.status_code)
