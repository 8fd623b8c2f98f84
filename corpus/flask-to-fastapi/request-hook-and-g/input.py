from flask import Flask, g

app = Flask(__name__)


@app.before_request
def start():
    g.seen = True
