from flask import Flask, Response, abort, jsonify, make_response, redirect, request, url_for

app = Flask(__name__)
books = {1: {"title": "Emma"}}


def describe(book_id):
    if book_id not in books:
        return jsonify(error="no such book", id=book_id), 404
    return books[book_id]["title"]


@app.route("/")
def home():
    return "<h1>Books</h1>"


@app.route("/books/<int:book_id>", methods=["GET", "DELETE"])
def book(book_id):
    if book_id not in books:
        abort(404, description="no such book")
    if request.method == "DELETE":
        del books[book_id]
        return "", 204
    return jsonify(books[book_id])


@app.route("/books", methods=["POST"])
def add_book():
    """Adds a book.

    Its title is required.
    """
    data = request.get_json()
    if "title" not in data:
        return jsonify({"error": "title is required"}), 422
    book_id = len(books) + 1
    books[book_id] = data  # kept as it was sent
    return {"id": book_id}, 201, {"Location": f"/books/{book_id}"}


@app.get("/titles/<int:book_id>")
def title(book_id) -> str:
    return describe(book_id)


@app.get("/search")
def search():
    return {
        "q": request.args["q"],
        "page": request.args.get("page", 1, type=int),
        "sort": request.args.get("sort", "title"),
        "tags": request.args.getlist("tag"),
        "all": request.args.to_dict(),
        "agent": request.headers.get("X-Agent"),
    }


@app.route("/files/<path:name>")
def file(name):
    response = make_response(name, 202)
    response.headers["X-Length"] = len(name)
    return response


@app.route("/export")
def export():
    return Response("a,b\n", status=200, mimetype="text/csv")


@app.route("/old")
def old():
    return redirect("/", code=301)


if __name__ == "__main__":
    app.run(debug=True)
