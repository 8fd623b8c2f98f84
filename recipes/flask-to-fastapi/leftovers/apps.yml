# What is done with an app or blueprint that FastAPI's cannot do.
id: hook
language: Python
rule:
  kind: attribute
  has: { field: attribute, regex: ^((before|after|teardown)_(app_)?(first_)?request|teardown_appcontext|(app_)?context_processor)$ }
message: request hooks have no direct counterpart
note: >-
  Use a dependency (Depends, with yield for teardown) or @app.middleware("http"). A hook that returns a response to
  stop the request must raise HTTPException.
metadata:
  blocking: true
---
id: route
language: Python
rule:
  kind: decorator
  any:
    - regex: ^@[\w.]+\.route\(
    - regex: ^@[\w.]+\.(get|post|put|patch|delete)\(\s*\w*["']/[^"']*<
    - regex: ^@[\w.]+\.(get|post|put|patch|delete)\(\s*r?["']/[^"']*["']\s*,\s*\w
    - regex: ^@(\w*(app|bp|blueprint|api))\.(get|post|put|patch|delete)\(\s*([^"'r\s]|r\w)
message: the route has a computed path, a converter of its own, or options such as defaults
note: >-
  Starlette's converters are str, int, float, uuid and path, written {name:int}. Give defaults in the function's
  signature.
metadata:
  blocking: true
---
id: flask-only-member
language: Python
rule:
  kind: attribute
  pattern: $MEMBER
  any:
    - has:
        field: attribute
        regex: ^(register_blueprint|add_url_rule|(app_)?errorhandler|register_error_handler|app_context|test_request_context|wsgi_app|url_map|jinja_env|template_filter|send_static_file)$
    - regex: (?i)^(self\.)?\w*app(lication)?\.(config|logger|run|secret_key|cli|json|testing|name|root_path|instance_path|static_folder|extensions)$
message: FastAPI has no $MEMBER, or not with these arguments
note: >-
  Keep settings in a module of their own, log with logging.getLogger, add routes with add_api_route, and handle errors
  on the app with @app.exception_handler.
metadata:
  blocking: true
---
id: test-client
language: Python
rule: { pattern: $APP.test_client($$$) }
message: Flask's test client cannot drive FastAPI
note: >-
  Use TestClient(app, follow_redirects=False) from fastapi.testclient. Its responses have json(), text and content. To
  migrate the app first, name its files or folders in `likewise apply`.
metadata:
  blocking: true
