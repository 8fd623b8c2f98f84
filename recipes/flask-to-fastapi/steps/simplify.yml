# Where the kind of a body is plain to see, the response can be named outright.
id: no-content
language: Python
rule: { pattern: 'as_response($BODY, 204)' }
constraints:
  BODY: { regex: '^(""|''''|\{\}|JSONResponse\((\{\}|None)\))$' }
fix: Response(status_code=204)
metadata:
  imports: { Response: { module: fastapi } }
---
id: response
language: Python
rule: { pattern: as_response($RESPONSE) }
constraints:
  RESPONSE: { kind: call, has: { field: function, regex: '^(as_response|(JSON|HTML|Redirect)Response)$' } }
fix: $RESPONSE
---
id: json-with-status
language: Python
rule: { pattern: 'as_response(JSONResponse($DATA), $STATUS)' }
constraints:
  STATUS: { regex: ^(\d+|HTTPStatus\.\w+)$, not: { regex: 204|NO_CONTENT } }
fix: JSONResponse($DATA, $STATUS)
metadata:
  imports: { JSONResponse: { module: fastapi.responses } }
---
id: literal-with-status
language: Python
rule: { pattern: 'as_response($DATA, $STATUS)' }
constraints:
  DATA: { kind: dictionary, not: { has: { stopBy: { kind: string }, kind: identifier } } }
  STATUS: { regex: ^(\d+|HTTPStatus\.\w+)$, not: { regex: 204|NO_CONTENT } }
fix: JSONResponse($DATA, $STATUS)
metadata:
  imports: { JSONResponse: { module: fastapi.responses } }
---
id: data-with-status
language: Python
rule: { pattern: 'as_response($DATA, $STATUS)' }
constraints:
  DATA: { any: [kind: dictionary, kind: list] }
  STATUS: { regex: ^(\d+|HTTPStatus\.\w+)$, not: { regex: 204|NO_CONTENT } }
fix: JSONResponse(jsonable_encoder($DATA), $STATUS)
metadata:
  imports: { JSONResponse: { module: fastapi.responses }, jsonable_encoder: { module: fastapi.encoders } }
---
id: text
language: Python
rule: { pattern: as_response($TEXT) }
constraints:
  TEXT: { any: [kind: string, kind: concatenated_string, pattern: str($$$), { kind: call, regex: '^["''][^"'']*.\.(format|join)\(' }] }
fix: HTMLResponse($TEXT)
metadata:
  imports: { HTMLResponse: { module: fastapi.responses } }
---
id: text-with-status
language: Python
rule: { pattern: 'as_response($TEXT, $STATUS)' }
constraints:
  TEXT: { any: [kind: string, kind: concatenated_string, pattern: str($$$), { kind: call, regex: '^["''][^"'']*.\.(format|join)\(' }] }
  STATUS: { regex: ^(\d+|HTTPStatus\.\w+)$, not: { regex: 204|NO_CONTENT } }
fix: HTMLResponse($TEXT, $STATUS)
metadata:
  imports: { HTMLResponse: { module: fastapi.responses } }
---
# FastAPI would check each response against the annotation.
id: return-type
language: Python
utils:
  view:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
rule:
  kind: type
  inside: { matches: view, field: return_type }
fix: Response
metadata:
  imports: { Response: { module: fastapi } }
---
id: response-type
language: Python
rule: { pattern: OldResponse, inside: { kind: type, stopBy: end } }
fix: Response
metadata:
  bindings: { OldResponse: { module: flask, export: Response } }
  imports: { Response: { module: fastapi } }
---
# Flask passes over a parameter's annotation, and FastAPI converts to it. It stays where that plainly changes nothing.
id: parameter-type
language: Python
utils:
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
rule:
  kind: typed_parameter
  has: { kind: identifier, pattern: $NAME }
  inside: { kind: parameters, inside: { matches: route } }
  not:
    any:
      - regex: ^request\b
      - regex: ': *str$'
        not: { inside: { inside: { follows: { stopBy: end, regex: ':(int|float|uuid)\}' } } } }
      - regex: ': *int$'
        not: { inside: { inside: { follows: { stopBy: end, regex: '\{\w+(:(float|uuid|path))?\}' } } } }
fix: $NAME
