from fastapi import APIRouter
from fastapi.responses import HTMLResponse

users = APIRouter(prefix="/people")


@users.get("/me")
def me():
    return HTMLResponse("You")
