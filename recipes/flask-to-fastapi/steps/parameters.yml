# FastAPI hands the request to each view that asks for it, and to every error handler.
id: request-parameter
language: Python
utils:
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
  error-handler:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.exception_handler\(' }
rule:
  pattern: { context: "def f($$$PARAMETERS): pass", selector: parameters }
  inside:
    any:
      - matches: error-handler
      - matches: route
        has:
          field: body
          has:
            stopBy: end
            kind: identifier
            regex: ^request$
            not: { follows: { regex: ^\.$ } }
  not: { regex: \brequest\b }
fix: "(request: Request, $$$PARAMETERS)"
metadata:
  imports: { Request: { module: fastapi } }
---
id: error-description
language: Python
utils:
  http-error-handler:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.exception_handler\((4\d\d|50[1-9]|StarletteHTTPException)\)$' }
rule:
  pattern: $ERROR.$FIELD
  inside: { stopBy: end, matches: http-error-handler, has: { field: parameters, has: { stopBy: end, kind: identifier, pattern: $ERROR } } }
constraints:
  FIELD: { regex: ^(description|code)$ }
transform:
  DETAIL: { replace: { source: $FIELD, replace: description, by: detail } }
  NEW: { replace: { source: $DETAIL, replace: code, by: status_code } }
fix: $ERROR.$NEW
---
id: error-name
language: Python
utils:
  http-error-handler:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.exception_handler\((4\d\d|50[1-9]|StarletteHTTPException)\)$' }
rule:
  pattern: $ERROR.name
  inside: { stopBy: end, matches: http-error-handler, has: { field: parameters, has: { stopBy: end, kind: identifier, pattern: $ERROR } } }
fix: HTTPStatus($ERROR.status_code).phrase
metadata:
  imports: { HTTPStatus: { module: http } }
---
id: error-as-text
language: Python
utils:
  http-error-handler:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.exception_handler\((4\d\d|50[1-9]|StarletteHTTPException)\)$' }
rule:
  pattern: str($ERROR)
  inside: { stopBy: end, matches: http-error-handler, has: { field: parameters, has: { stopBy: end, kind: identifier, pattern: $ERROR } } }
fix: 'f"{$ERROR.status_code} {HTTPStatus($ERROR.status_code).phrase}: {$ERROR.detail}"'
metadata:
  imports: { HTTPStatus: { module: http } }
