from flask import Flask

app = Flask(__name__)


@app.get("/report")
def report(is_admin=False):
    return {"full": is_admin}
