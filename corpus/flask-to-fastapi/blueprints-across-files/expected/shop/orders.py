from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import JSONResponse
from fastapi.encoders import jsonable_encoder
from anyio import from_thread

bp = APIRouter(prefix="/orders")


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


@bp.post("/")
def place(request: Request):
    order = read_json_body(request, silent=True) or {}
    return JSONResponse(jsonable_encoder(order), 201)


@bp.get("/{order_id:uuid}")
def show(order_id):
    return {"id": order_id}
