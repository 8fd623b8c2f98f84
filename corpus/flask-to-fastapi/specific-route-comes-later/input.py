import flask

app = flask.Flask(__name__)


@app.route("/users/<name>")
def user(name):
    return flask.jsonify(name=name, path=flask.request.path)


@app.route("/users/me")
def me():
    return "yourself"


@app.errorhandler(403)
def forbidden(error):
    return {"error": error.description}, error.code


@app.route("/admin")
def admin():
    return flask.abort(403, "staff only")


if __name__ == "__main__":
    app.run(host="localhost", port=8000, debug=True)
