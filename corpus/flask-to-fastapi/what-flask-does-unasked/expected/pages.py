from fastapi import APIRouter
from fastapi.responses import HTMLResponse

pages = APIRouter()


@pages.get("/people/{name}")
def person(name):
    return HTMLResponse(f"About {name}")
