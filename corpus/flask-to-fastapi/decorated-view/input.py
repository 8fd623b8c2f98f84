from flask import Flask

from guards import staff_only

app = Flask(__name__)


@app.get("/admin")
@staff_only
def admin():
    return "secret"
