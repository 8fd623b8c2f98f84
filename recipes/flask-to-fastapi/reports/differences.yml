# The app moves and runs, but a client could tell.
id: cors
language: Python
rule: { pattern: "$APP.add_middleware(CORSMiddleware, $$$)" }
message: Flask-CORS is now CORSMiddleware, which sends its headers only to requests that name an origin, and not with a 500
note: Check allow_origins, allow_methods and allow_headers against what the app's clients need.
---
id: stock-description
language: Python
rule:
  kind: attribute
  regex: ^\w+\.detail$
  inside: { stopBy: end, kind: function_definition, follows: { stopBy: end, regex: exception_handler\( } }
  any:
    # The framework raises these itself.
    - inside: { stopBy: end, kind: decorated_definition, regex: exception_handler\((400|404|405|Starlette) }
    - inside: { stopBy: end, kind: module, regex: HTTPException\(\w+\)|\.include_router\( }
message: where abort gave no description, this is now a phrase such as "Not Found", and not Flask's sentence
note: If clients read the text, give each HTTPException a detail of its own.
---
id: handler-for-500
language: Python
rule:
  kind: decorator
  regex: \.exception_handler\(500\)$
  inside: { kind: module, stopBy: end, regex: \.include_router\( }
message: an abort(500) in a router's file no longer reaches this handler
note: FastAPI calls it only for exceptions that nothing handles. Raise one of those in place of HTTPException(500).
