from fastapi import Depends, FastAPI

from notes import notes

app = FastAPI()
app.include_router(notes)


@app.get("/version")
def version(number: str = Depends(lambda: "1")):
    return number
