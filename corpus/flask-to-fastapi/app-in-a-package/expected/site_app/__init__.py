from fastapi import FastAPI

app = FastAPI(openapi_url=None)

from site_app import views
