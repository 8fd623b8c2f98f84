from fastapi.responses import JSONResponse, HTMLResponse
from fastapi.encoders import jsonable_encoder
from fastapi import FastAPI, HTTPException, Request, Response
import uvicorn

app = FastAPI(openapi_url=None)


@app.get("/users/{name}")
def user(request: Request, name):
    return JSONResponse(jsonable_encoder(dict(name=name, path=request.url.path)))


@app.get("/users/me")
def me():
    return HTMLResponse("yourself")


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
    for name, value in dict(headers or {}).items():
        body.headers[name] = str(value)
    return body


@app.exception_handler(403)
def forbidden(request: Request, error):
    return as_response({"error": error.detail}, error.status_code)


@app.get("/admin")
def admin():
    raise HTTPException(403, "staff only")


def by_specificity(route):
    """Fixed segments come first, then typed ones, then any text, then whole paths."""
    return [
        3 if ":path}" in part else 1 if ":" in part and "{" in part else 2 if "{" in part else 0
        for part in route.path.split("/")
    ]


app.routes.sort(key=by_specificity)


if __name__ == "__main__":
    uvicorn.run(app, host="localhost", port=8000)
