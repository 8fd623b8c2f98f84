from flask import Blueprint

stock = Blueprint("stock", __name__, url_prefix="/stock")

from shop import prices  # noqa: E402, F401
