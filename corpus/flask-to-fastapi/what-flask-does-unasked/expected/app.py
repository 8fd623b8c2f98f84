import datetime
from calendar import timegm
from decimal import Decimal
from email.utils import formatdate
from pathlib import Path

from fastapi.encoders import jsonable_encoder
from fastapi.responses import JSONResponse, HTMLResponse, RedirectResponse
from fastapi.staticfiles import StaticFiles

from fastapi import FastAPI, Request, Response
from pages import pages
from starlette.routing import Match
from users import users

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
app.include_router(pages)
app.include_router(users)


def jsonable(data):
    """Writes dates as HTTP dates and decimals as text, which clients have come to expect."""

    def http_date(value):
        return formatdate(timegm(getattr(value, "utctimetuple", value.timetuple)()), usegmt=True)

    return jsonable_encoder(data, custom_encoder={datetime.date: http_date, Decimal: str}, sqlalchemy_safe=False)


def query_value(request, key, default=None, type=str):
    """The default also stands in for a value that cannot be converted."""
    try:
        return type(request.query_params.getlist(key)[0])
    except (IndexError, ValueError):
        return default


@app.get("/orders/")
def orders(request: Request):
    return jsonable([{"placed": datetime.datetime(2024, 1, 2, 3, 4, 5), "total": Decimal("1.50"), "tag": query_value(request, "tag")}])


def as_response(body, status=None, headers=None):
    """Makes a response of what a Flask view may return."""
    if isinstance(body, tuple):
        return as_response(*body)
    if not isinstance(status, (int, str)) and headers is None:
        status, headers = None, status
    if isinstance(body, (str, bytes)):
        body = HTMLResponse(body)
    elif not isinstance(body, Response):
        body = JSONResponse(jsonable(body))
    if status is not None:
        body.status_code = int(status.split()[0] if isinstance(status, str) else status)
    if body.status_code == 204:
        body.body = b""
        del body.headers["content-length"]
    for name, value in dict(headers or {}).items():
        body.headers[name] = str(value)
    return body


@app.api_route("/orders/{code}", methods=["PUT", "DELETE"])
@app.api_route("/orders/{code}/", methods=["PUT", "DELETE"])
def order(request: Request, code):
    if request.method == "DELETE":
        return as_response(JSONResponse(jsonable(dict(deleted=code))), 204)
    response = as_response({"code": code})
    response.set_cookie("last", code, samesite=None)
    return as_response(response)


def by_specificity(route):
    """Fixed segments come first, then typed ones, then any text, then whole paths."""
    return [
        3 if ":path}" in part else 1 if ":" in part and "{" in part else 2 if "{" in part else 0
        for part in route.path.split("/")
    ]


app.routes.sort(key=by_specificity)
