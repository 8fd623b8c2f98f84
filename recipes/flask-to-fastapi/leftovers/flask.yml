# What is still imported from Flask and its kin. Each of these keeps the whole app on Flask.
id: g
language: Python
rule: { pattern: $NAME, any: [kind: identifier, kind: attribute], not: { inside: { kind: dotted_name } } }
message: g lives as long as a Flask request
note: >-
  Keep the value on request.state, or provide it with Depends.
metadata:
  bindings:
    $NAME:
      - { module: flask, export: g }
  blocking: true
---
id: session
language: Python
rule: { pattern: $NAME, any: [kind: identifier, kind: attribute], not: { inside: { kind: dotted_name } } }
message: sessions need middleware in FastAPI
note: >-
  Add Starlette's SessionMiddleware with the secret key, and use request.session. Its cookies differ from Flask's, so
  users are signed out.
metadata:
  bindings:
    $NAME:
      - { module: flask, export: session }
      - { module: flask, export: flash }
  blocking: true
---
id: request
language: Python
rule: { pattern: $NAME, any: [kind: identifier, kind: attribute], not: { inside: { kind: dotted_name } } }
message: request is used outside a view
note: >-
  FastAPI has no global request. Pass it in from the view, or make this function a dependency that takes `request:
  Request`.
metadata:
  bindings:
    $NAME:
      - { module: flask, export: request }
  blocking: true
---
id: templates
language: Python
rule: { pattern: $NAME, any: [kind: identifier, kind: attribute], not: { inside: { kind: dotted_name } } }
message: $NAME needs Flask's app context
note: >-
  Use Jinja2Templates from fastapi.templating, and request.url_for. Templates that call url_for must change too.
metadata:
  bindings:
    $NAME:
      - { module: flask, export: render_template }
      - { module: flask, export: render_template_string }
      - { module: flask, export: url_for }
  blocking: true
---
id: extension
language: Python
rule:
  any: [kind: import_statement, kind: import_from_statement]
  regex: ^(from|import)\s+(flask_\w+|flask\.\w+|flasgger|connexion|werkzeug\.(exceptions|routing|middleware|wrappers))\b
message: this extension or part of Flask needs a Flask app
note: >-
  Use CORSMiddleware for flask_cors, plain SQLAlchemy with a session dependency for flask_sqlalchemy, and dependencies
  for logins and tokens.
metadata:
  blocking: true
---
id: flask-import
language: Python
rule:
  any: [kind: import_statement, kind: import_from_statement]
  regex: ^(from|import)\s+flask(\s|,|$)
message: this file still uses Flask
note: >-
  All files of one app move together. Use FastAPI() and APIRouter(prefix=...), @app.get("/items/{id:int}"), a
  `request: Request` parameter, JSONResponse(data, status) and raise HTTPException(status, detail). FastAPI sends a
  returned string or tuple as JSON.
metadata:
  blocking: true
---
id: name-from-elsewhere
language: Python
rule:
  pattern: $NAME
  kind: identifier
  regex: ^(request|jsonify|abort|make_response|redirect|render_template|url_for|current_app|Blueprint|Flask|g)$
  inside: { kind: module, stopBy: end, has: { regex: 'import \*$' } }
  any:
    - inside: { kind: attribute, field: object }
    - inside: { kind: call, field: function }
message: $NAME may come from Flask through a * import
note: Import it from flask by name, and apply the recipe again.
metadata:
  bindings: { $NAME: global }
  blocking: true
---
id: passed-on-import
language: Python
rule:
  kind: import_from_statement
  has: { regex: ^(request|jsonify|abort|make_response|render_template|url_for|current_app|Blueprint|Flask)$ }
  not: { regex: ^from (flask|urllib|requests|httpx|os)\b }
message: this may be one of Flask's names, imported through another module
note: Import it from flask itself, and apply the recipe again.
metadata:
  blocking: true
