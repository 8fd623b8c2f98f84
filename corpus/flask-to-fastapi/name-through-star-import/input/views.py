from base import *


@app.route("/")
def home():
    return jsonify(ok=True)
