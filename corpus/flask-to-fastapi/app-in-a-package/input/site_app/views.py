from flask import Response, abort, jsonify, request

from . import app


def created(name) -> Response:
    response = jsonify(name=name)
    response.status_code = 201
    return response


@app.route("/names", methods=["post"])
def add():
    if not request.is_json or "name" not in request.json: abort(400)
    if "dry" in request.args:
        return ("dry run", 200)
    app.logger.warning("adding %s", request.json["name"])
    return created(request.json["name"])
