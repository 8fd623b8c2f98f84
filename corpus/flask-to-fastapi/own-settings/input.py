from flask import Blueprint

from site_app import app

pages = Blueprint("pages", __name__)
app.config["PAGE_SIZE"] = 20


@pages.route("/size")
def size():
    return str(app.config["PAGE_SIZE"])
