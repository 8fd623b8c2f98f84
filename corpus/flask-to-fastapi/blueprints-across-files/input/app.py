from flask import Flask

from shop import orders
from shop.stock import stock


def create_app():
    app = Flask(__name__)
    app.register_blueprint(orders.bp)
    app.register_blueprint(stock, url_prefix="/v2/stock")
    return app


app = create_app()
