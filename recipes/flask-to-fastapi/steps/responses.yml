# abort, jsonify, redirect and Response, wherever they stand.
id: abort
language: Python
rule:
  any:
    - pattern: abort($$$ARGS)
      inside: { kind: expression_statement }
    - pattern: return abort($$$ARGS)
    - pattern: return as_response(abort($$$ARGS))
  # abort(response) sends that response, which an HTTPException cannot.
  regex: (?i)abort\(\s*(\d+|[\w.]*(status|code)[\w.]*)\s*(\)|,\s*(description\s*=|[^=]*$|f?["'{]))
rewriters:
  - id: detail
    rule: { kind: keyword_argument, regex: ^description\b, has: { field: value, pattern: $TEXT } }
    fix: detail=$TEXT
transform:
  NEW: { rewrite: { source: $$$ARGS, rewriters: [detail] } }
fix: raise HTTPException($NEW)
metadata:
  bindings: { abort: { module: flask, export: abort } }
  imports: { HTTPException: { module: fastapi } }
---
id: jsonify-keywords
language: Python
rule:
  pattern: jsonify($$$ENTRIES)
  has: { field: arguments, has: { any: [kind: keyword_argument, kind: dictionary_splat] } }
fix: JSONResponse(jsonable_encoder(dict($$$ENTRIES)))
metadata:
  bindings: { jsonify: { module: flask, export: jsonify } }
  imports: { JSONResponse: { module: fastapi.responses }, jsonable_encoder: { module: fastapi.encoders } }
---
id: jsonify-nothing
language: Python
rule: { pattern: jsonify() }
fix: JSONResponse(None)
metadata:
  bindings: { jsonify: { module: flask, export: jsonify } }
  imports: { JSONResponse: { module: fastapi.responses } }
---
id: jsonify-literal
language: Python
rule: { pattern: jsonify($DATA) }
constraints:
  DATA:
    any: [kind: dictionary, kind: list, kind: string]
    not: { has: { stopBy: { kind: string }, kind: identifier } }
fix: JSONResponse($DATA)
metadata:
  bindings: { jsonify: { module: flask, export: jsonify } }
  imports: { JSONResponse: { module: fastapi.responses } }
---
# Like jsonify, the encoder takes dates, UUIDs and dataclasses.
id: jsonify
language: Python
rule: { pattern: jsonify($DATA) }
fix: JSONResponse(jsonable_encoder($DATA))
metadata:
  bindings: { jsonify: { module: flask, export: jsonify } }
  imports: { JSONResponse: { module: fastapi.responses }, jsonable_encoder: { module: fastapi.encoders } }
---
id: jsonify-several
language: Python
rule: { pattern: 'jsonify($FIRST, $$$REST)' }
fix: JSONResponse(jsonable_encoder([$FIRST, $$$REST]))
metadata:
  bindings: { jsonify: { module: flask, export: jsonify } }
  imports: { JSONResponse: { module: fastapi.responses }, jsonable_encoder: { module: fastapi.encoders } }
---
id: make-empty-response
language: Python
rule: { pattern: make_response() }
fix: HTMLResponse()
metadata:
  bindings: { make_response: { module: flask, export: make_response } }
  imports: { HTMLResponse: { module: fastapi.responses } }
---
id: make-response
language: Python
rule: { pattern: make_response($$$ARGS) }
fix: as_response($$$ARGS)
metadata:
  bindings: { make_response: { module: flask, export: make_response } }
---
id: redirect
language: Python
rule: { pattern: redirect($URL) }
fix: RedirectResponse($URL, 302)
metadata:
  bindings: { redirect: { module: flask, export: redirect } }
  imports: { RedirectResponse: { module: fastapi.responses } }
---
id: redirect-with-status
language: Python
rule:
  any:
    - pattern: 'redirect($URL, code=$STATUS)'
    - pattern: 'redirect($URL, $STATUS)'
fix: RedirectResponse($URL, $STATUS)
metadata:
  bindings: { redirect: { module: flask, export: redirect } }
  imports: { RedirectResponse: { module: fastapi.responses } }
---
# Flask's Response is HTML unless it is told otherwise.
id: response
language: Python
rule:
  pattern: Response($$$ARGS)
  has:
    field: arguments
    not:
      has:
        any:
          - kind: generator_expression
          - { kind: keyword_argument, not: { regex: '^(response|status|headers|mimetype|content_type)\b' } }
          - { kind: keyword_argument, regex: '^status *= *["'']' }
  not: { inside: { kind: module, stopBy: end, has: { stopBy: end, kind: yield } } }
rewriters:
  - id: keyword
    rule: { kind: identifier, pattern: $KEY, inside: { kind: keyword_argument, field: name, inside: { inside: { regex: '^[\w.]*Response\(' } } } }
    transform:
      A: { replace: { source: $KEY, replace: ^response$, by: content } }
      B: { replace: { source: $A, replace: ^status$, by: status_code } }
      C: { replace: { source: $B, replace: ^(mimetype|content_type)$, by: media_type } }
    fix: $C
transform:
  NEW: { rewrite: { source: $$$ARGS, rewriters: [keyword] } }
fix: HTMLResponse($NEW)
metadata:
  bindings: { Response: { module: flask, export: Response } }
  imports: { HTMLResponse: { module: fastapi.responses } }
---
id: header-as-text
language: Python
rule: { pattern: "$RESPONSE.headers[$NAME] = $VALUE" }
constraints:
  RESPONSE: { regex: ^(r|res|resp|rv|\w*response)$ }
  VALUE: { not: { any: [kind: string, pattern: str($_)] } }
fix: $RESPONSE.headers[$NAME] = str($VALUE)
---
# Starlette adds SameSite=lax unless it is told not to.
id: cookie
language: Python
rule: { pattern: $RESPONSE.set_cookie($$$ARGS), not: { regex: samesite|\*\* } }
constraints:
  RESPONSE: { regex: ^(r|res|resp|rv|\w*response)$ }
fix: $RESPONSE.set_cookie($$$ARGS, samesite=None)
