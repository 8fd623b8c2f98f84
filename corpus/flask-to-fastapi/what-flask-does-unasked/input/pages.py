from flask import Blueprint

pages = Blueprint("pages", __name__)


@pages.route("/people/<name>")
def person(name):
    return f"About {name}"
