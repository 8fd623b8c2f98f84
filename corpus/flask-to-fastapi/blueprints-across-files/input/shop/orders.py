from flask import Blueprint, jsonify as to_json, request

bp = Blueprint("orders", __name__, url_prefix="/orders/")


@bp.route("/", methods=("POST",))
def place():
    order = request.get_json(silent=True) or {}
    return to_json(order), 201


@bp.route("/<uuid:order_id>")
def show(order_id):
    return to_json({"id": order_id})
