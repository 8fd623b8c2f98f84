from flask import Flask, request

app = Flask(__name__)


def page():
    return request.args.get("page")


@app.get("/")
def home():
    return {"page": page()}
