from fastapi import FastAPI, APIRouter

from shop import orders
from shop.stock import stock


def without_prefix(router):
    """A prefix given at registration replaces the router's own, where FastAPI would join the two."""
    if not router.prefix:
        return router
    bare = APIRouter()
    for route in router.routes:
        bare.add_api_route(route.path[len(router.prefix) :], route.endpoint, methods=route.methods)
    return bare


def create_app():
    app = FastAPI(openapi_url=None)
    app.include_router(orders.bp)
    app.include_router(without_prefix(stock), prefix="/v2/stock")
    return app


app = create_app()
