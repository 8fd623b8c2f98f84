from bottle import Bottle, abort

app = Bottle()


@app.route("/items/<name>")
def item(name):
    abort(404)


app.run(port=8080)
