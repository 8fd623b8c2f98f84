from fastapi import APIRouter
from fastapi.responses import HTMLResponse

from site_app import app

pages = APIRouter()
app.state.PAGE_SIZE = 20


@pages.get("/size")
def size():
    return HTMLResponse(str(app.state.PAGE_SIZE))
