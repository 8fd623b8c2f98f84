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
  error-handler:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.exception_handler\(' }
rule:
  pattern: $ERROR.$FIELD
  inside:
    stopBy: end
    matches: error-handler
    has: { field: parameters, has: { pattern: $ERROR } }
    follows: { stopBy: end, regex: \(4\d\d\)$ }
constraints:
  FIELD: { regex: ^(description|code)$ }
transform:
  DETAIL: { replace: { source: $FIELD, replace: description, by: detail } }
  NEW: { replace: { source: $DETAIL, replace: code, by: status_code } }
fix: $ERROR.$NEW
