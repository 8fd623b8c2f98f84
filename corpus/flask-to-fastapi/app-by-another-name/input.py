import os

from flask import Flask

server = Flask(__name__)

if __name__ == "__main__":
    server.run(port=os.environ.get("PORT"))
