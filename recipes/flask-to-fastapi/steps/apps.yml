# Apps, blueprints, their registration, and app.run.
id: app
language: Python
rule: { pattern: Flask($NAME), inside: { kind: assignment, inside: { kind: expression_statement } } }
# Without this, /docs and /openapi.json would be new public routes, ahead of the app's own.
fix: FastAPI(openapi_url=None)
metadata:
  bindings: { Flask: { module: flask, export: Flask } }
  imports: { FastAPI: { module: fastapi } }
---
id: blueprint
language: Python
rule: { pattern: "Blueprint($NAME, $MODULE)" }
fix: APIRouter()
metadata:
  bindings: { Blueprint: { module: flask, export: Blueprint } }
  imports: { APIRouter: { module: fastapi } }
---
id: blueprint-with-prefix
language: Python
rule: { pattern: "Blueprint($NAME, $MODULE, url_prefix=$PATH)" }
constraints: { PATH: { kind: string, regex: '^.(/[^<{]*)?.$' } }
transform:
  PREFIX: { replace: { source: $PATH, replace: '/+(.)$', by: $1 } }
fix: APIRouter(prefix=$PREFIX)
metadata:
  bindings: { Blueprint: { module: flask, export: Blueprint } }
  imports: { APIRouter: { module: fastapi } }
---
id: register
language: Python
rule: { pattern: $APP.register_blueprint($ROUTER) }
fix: $APP.include_router($ROUTER)
---
id: register-with-only-prefix
language: Python
rule:
  pattern: $APP.register_blueprint($ROUTER, url_prefix=$PATH)
  inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: "$ROUTER = Blueprint($_, $_)" } }
constraints: { PATH: { kind: string, regex: '^.(/[^<{]*)?.$' } }
transform:
  PREFIX: { replace: { source: $PATH, replace: '/+(.)$', by: $1 } }
fix: $APP.include_router($ROUTER, prefix=$PREFIX)
---
# In Flask this prefix replaces the blueprint's own, which may be in another file.
id: register-with-prefix
language: Python
rule: { pattern: "$APP.register_blueprint($ROUTER, url_prefix=$PATH)" }
constraints: { PATH: { kind: string, regex: '^.(/[^<{]*)?.$' } }
transform:
  PREFIX: { replace: { source: $PATH, replace: '/+(.)$', by: $1 } }
fix: $APP.include_router(without_prefix($ROUTER), prefix=$PREFIX)
---
id: run-on-default-port
language: Python
rule:
  pattern: $APP.run($$$OPTIONS)
  not: { has: { field: arguments, has: { kind: keyword_argument, regex: ^port\b } } }
  has:
    field: arguments
    not: { has: { pattern: $_, not: { kind: keyword_argument, regex: ^(host|port|debug|threaded|use_reloader)\b } } }
  any:
    - regex: (?i)^[\w.]*app(lication)?(\(\))?\.run
    - inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: $APP = Flask($$$) } }
rewriters:
  - { id: host, rule: { kind: keyword_argument, regex: ^host\b, pattern: $HOST }, fix: ", $HOST" }
transform:
  KEPT: { rewrite: { source: $$$OPTIONS, rewriters: [host], joinBy: "" } }
fix: uvicorn.run($APP$KEPT, port=5000)
metadata:
  imports: { uvicorn: { module: uvicorn, export: "*" } }
---
id: run
language: Python
rule:
  pattern: $APP.run($$$OPTIONS)
  has:
    field: arguments
    not: { has: { pattern: $_, not: { kind: keyword_argument, regex: ^(host|port|debug|threaded|use_reloader)\b } } }
  any:
    - regex: (?i)^[\w.]*app(lication)?(\(\))?\.run
    - inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: $APP = Flask($$$) } }
rewriters:
  - { id: as-it-is, rule: { kind: keyword_argument, regex: '^(host\b|port *= *(\d+$|int\())', pattern: $OPTION }, fix: $OPTION }
  - id: port-that-may-be-unset
    rule:
      kind: keyword_argument
      regex: ^port\b
      has: { field: value, pattern: $PORT, regex: '(get|getenv)\([^,]*\)$' }
    fix: port=int($PORT or 5000)
  - id: port
    rule: { kind: keyword_argument, regex: ^port\b, has: { field: value, pattern: $PORT } }
    fix: port=int($PORT)
transform:
  KEPT: { rewrite: { source: $$$OPTIONS, rewriters: [as-it-is, port-that-may-be-unset, port], joinBy: ", " } }
fix: uvicorn.run($APP, $KEPT)
metadata:
  imports: { uvicorn: { module: uvicorn, export: "*" } }
---
id: logger
language: Python
rule: { pattern: $APP.logger }
constraints: { APP: { regex: ^(current_)?app(lication)?$ } }
fix: logging.getLogger(__name__)
metadata:
  imports: { logging: { module: logging, export: "*" } }
---
# Starlette's own, since that is what its router raises.
id: any-http-error
language: Python
rule: { pattern: $APP.errorhandler(OldError) }
fix: $APP.errorhandler(StarletteHTTPException)
metadata:
  bindings: { OldError: { module: werkzeug.exceptions, export: HTTPException } }
  imports: { StarletteHTTPException: { module: starlette.exceptions, export: HTTPException } }
---
# These change only how JSON is laid out, or turn on Flask's debugger.
id: needless-setting
language: Python
rule:
  pattern: $SETTING = $VALUE
  inside: { kind: expression_statement }
constraints:
  SETTING:
    any:
      - regex: \.config\[.(DEBUG|JSON_SORT_KEYS|JSON_AS_ASCII|JSONIFY_PRETTYPRINT_REGULAR).\]$
      - regex: (?i)app\.(debug|json\.(sort_keys|ensure_ascii|compact))$
  VALUE: { regex: ^(True|False)$ }
fix: ""
---
# The app's own settings, which mean nothing to Flask.
id: own-setting
language: Python
rule: { pattern: "$APP.config[$KEY]" }
constraints:
  APP: { regex: (?i)app(lication)?$, not: { regex: current_app } }
  KEY:
    regex: ^["'][A-Z]\w*["']$
    not:
      regex: ^.(DEBUG|TESTING|ENV|SERVER_NAME|APPLICATION_ROOT|USE_X_SENDFILE|TRUSTED_HOSTS|(JSON|CORS|TRAP|MAX|PROPAGATE|PROVIDE|PREFERRED|PERMANENT|SESSION|SEND_FILE|TEMPLATES)\w*).$
transform:
  NAME: { substring: { source: $KEY, startChar: 1, endChar: -1 } }
fix: $APP.state.$NAME
---
id: name-is-taken
language: Python
rule:
  kind: identifier
  regex: ^(as_response|read_json_body|has_json_type|query_value|required_query|first_values|jsonable|add_implicit_routes|by_specificity|without_prefix)$
message: the recipe may write a function of this name; rename yours and apply again
metadata: { blocking: true }
