from flask import Blueprint

users = Blueprint("users", __name__, url_prefix="/people")


@users.route("/me")
def me():
    return "You"
