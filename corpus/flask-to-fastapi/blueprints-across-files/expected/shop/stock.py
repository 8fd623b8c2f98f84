from fastapi import APIRouter

stock = APIRouter(prefix="/stock")

from shop import prices  # noqa: E402, F401
