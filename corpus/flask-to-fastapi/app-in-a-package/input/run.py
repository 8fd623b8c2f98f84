from site_app import app

app.run(host="localhost", debug=True)
