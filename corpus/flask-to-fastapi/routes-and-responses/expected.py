from pathlib import Path

from fastapi import FastAPI, HTTPException, Request, Response
import uvicorn
from fastapi.responses import JSONResponse, HTMLResponse, RedirectResponse
from fastapi.encoders import jsonable_encoder
from fastapi.staticfiles import StaticFiles
from anyio import from_thread
from starlette.routing import Match
from starlette.convertors import PathConvertor, register_url_convertor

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
books = {1: {"title": "Emma"}}


def describe(book_id):
    if book_id not in books:
        return JSONResponse(jsonable_encoder(dict(error="no such book", id=book_id))), 404
    return books[book_id]["title"]


@app.get("/")
def home():
    return HTMLResponse("<h1>Books</h1>")


@app.api_route("/books/{book_id:int}", methods=["GET", "DELETE"])
def book(request: Request, book_id):
    if book_id not in books:
        raise HTTPException(404, detail="no such book")
    if request.method == "DELETE":
        del books[book_id]
        return Response(status_code=204)
    return JSONResponse(jsonable_encoder(books[book_id]))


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


def has_json_type(request):
    media_type = request.headers.get("content-type", "").split(";")[0].strip().lower()
    return media_type == "application/json" or media_type.endswith("+json")


def read_json_body(request, force=False, silent=False):
    """Reads the body from a view that is not async, when the view asks for it."""
    try:
        if not force and not has_json_type(request):
            raise ValueError("the content type is not JSON")
        return from_thread.run(request.json)
    except ValueError as error:
        if silent:
            return None
        raise HTTPException(400) from error


@app.post("/books")
def add_book(request: Request):
    """Adds a book.

    Its title is required.
    """
    data = read_json_body(request)
    if "title" not in data:
        return JSONResponse({"error": "title is required"}, 422)
    book_id = len(books) + 1
    books[book_id] = data  # kept as it was sent
    return as_response({"id": book_id}, 201, {"Location": f"/books/{book_id}"})


@app.get("/titles/{book_id:int}")
def title(book_id) -> Response:
    return as_response(describe(book_id))


def query_value(request, key, default=None, type=str):
    """The default also stands in for a value that cannot be converted."""
    try:
        return type(request.query_params.getlist(key)[0])
    except (IndexError, ValueError):
        return default


def required_query(request, key):
    if key not in request.query_params:
        raise HTTPException(400)
    return request.query_params.getlist(key)[0]


def first_values(request):
    return {key: request.query_params.getlist(key)[0] for key in request.query_params}


@app.get("/search")
def search(request: Request):
    return {
        "q": required_query(request, "q"),
        "page": query_value(request, "page", 1, type=int),
        "sort": query_value(request, "sort", "title"),
        "tags": request.query_params.getlist("tag"),
        "all": first_values(request),
        "agent": request.headers.get("X-Agent"),
    }


class StrictPathConvertor(PathConvertor):
    """Takes no path that is empty or starts with a slash."""

    regex = r"[^/].*"


register_url_convertor("path", StrictPathConvertor())


@app.get("/files/{name:path}")
def file(name):
    response = as_response(name, 202)
    response.headers["X-Length"] = str(len(name))
    return as_response(response)


@app.get("/export")
def export():
    return HTMLResponse("a,b\n", status_code=200, media_type="text/csv")


@app.get("/old")
def old():
    return RedirectResponse("/", 301)


def by_specificity(route):
    """Fixed segments come first, then typed ones, then any text, then whole paths."""
    return [
        3 if ":path}" in part else 1 if ":" in part and "{" in part else 2 if "{" in part else 0
        for part in route.path.split("/")
    ]


app.routes.sort(key=by_specificity)


if __name__ == "__main__":
    uvicorn.run(app, port=5000)
