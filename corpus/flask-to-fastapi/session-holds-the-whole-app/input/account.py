from flask import Blueprint, session

account = Blueprint("account", __name__)


@account.route("/me")
def me():
    return {"user": session.get("user")}
