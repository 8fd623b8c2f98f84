import uvicorn
from site_app import app

uvicorn.run(app, host="localhost", port=5000)
