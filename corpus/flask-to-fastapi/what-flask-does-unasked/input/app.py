import datetime
from decimal import Decimal

from flask import Flask, jsonify, make_response, request

from pages import pages
from users import users

app = Flask(__name__)
app.register_blueprint(pages)
app.register_blueprint(users)


@app.get("/orders/")
def orders():
    return [{"placed": datetime.datetime(2024, 1, 2, 3, 4, 5), "total": Decimal("1.50"), "tag": request.args.get("tag")}]


@app.route("/orders/<code>", methods=["PUT", "DELETE"], strict_slashes=False)
def order(code: int):
    if request.method == "DELETE":
        return jsonify(deleted=code), 204
    response = make_response({"code": code})
    response.set_cookie("last", code)
    return response
