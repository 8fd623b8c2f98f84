# Uses of an app that may count on its being Flask's.
id: app-handed-on
language: Python
rule:
  kind: identifier
  pattern: $APP
  any:
    - inside: { kind: argument_list, not: { inside: { regex: '^(uvicorn\.run|without_prefix|[\w.]+\.include_router)\(' } } }
    - inside: { kind: keyword_argument, field: value }
  inside:
    kind: module
    stopBy: end
    has:
      stopBy: end
      any:
        - pattern: $APP = FastAPI($$$)
        - pattern: $APP = APIRouter($$$)
        - { kind: dotted_name, regex: ^app(lication)?$, has: { pattern: $APP }, inside: { kind: import_from_statement }, follows: { stopBy: end, regex: ^import$ } }
message: the app is handed to code that may expect Flask
note: >-
  FastAPI is an ASGI app: serve it with uvicorn. A function that adds routes to it must use FastAPI's decorators.
metadata:
  blocking: true
---
# An app need not be called app.
id: member-of-a-named-app
language: Python
rule:
  any:
    - pattern: $APP.$_MEMBER
      not: { regex: \.(get|post|put|patch|delete|api_route|exception_handler|include_router|add_middleware|state|debug)$ }
      inside:
        kind: module
        stopBy: end
        has: { stopBy: end, any: [pattern: $APP = FastAPI($$$), pattern: $APP = APIRouter($$$)] }
    - pattern: $_APP.run($$$)
      has: { field: arguments, has: { kind: keyword_argument, regex: ^(host|port|debug)\b } }
      not: { regex: ^uvicorn }
message: FastAPI's app has no such member, or not with these arguments
note: Serve the app with uvicorn.run(app, host=..., port=...), and keep settings in a module of their own.
metadata:
  blocking: true
