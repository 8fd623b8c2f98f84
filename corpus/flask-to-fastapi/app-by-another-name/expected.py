import os

from fastapi import FastAPI
import uvicorn

server = FastAPI(openapi_url=None)

if __name__ == "__main__":
    uvicorn.run(server, port=int(os.environ.get("PORT") or 5000))
