import logging
from email.utils import formatdate
from calendar import timegm
from datetime import date
from decimal import Decimal

from anyio import from_thread
from fastapi import Request, HTTPException, Response
from fastapi.encoders import jsonable_encoder
from fastapi.responses import JSONResponse, HTMLResponse

from . import app


def jsonable(data):
    """Writes dates as HTTP dates and decimals as text, which clients have come to expect."""

    def http_date(value):
        return formatdate(timegm(getattr(value, "utctimetuple", value.timetuple)()), usegmt=True)

    return jsonable_encoder(data, custom_encoder={date: http_date, Decimal: str}, sqlalchemy_safe=False)


def created(name) -> Response:
    response = JSONResponse(jsonable(dict(name=name)))
    response.status_code = 201
    return response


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


@app.post("/names")
def add(request: Request):
    if not has_json_type(request) or "name" not in read_json_body(request): raise HTTPException(400)
    if "dry" in request.query_params:
        return HTMLResponse("dry run", 200)
    logging.getLogger(__name__).warning("adding %s", read_json_body(request)["name"])
    return as_response(created(read_json_body(request)["name"]))
