from flask import Blueprint

notes = Blueprint("notes", __name__)


@notes.route("/notes")
def all_notes():
    return []
