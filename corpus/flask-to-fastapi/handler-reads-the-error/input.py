from flask import Flask, abort, jsonify
from werkzeug.exceptions import HTTPException

app = Flask(__name__)


@app.route("/books/<int:book_id>")
def book(book_id):
    abort(404, description=f"No book {book_id}")


@app.errorhandler(404)
def not_found(error):
    return jsonify(error=str(error)), 404


@app.errorhandler(HTTPException)
def other_error(error):
    return {"code": error.code, "name": error.name}, error.code
