# Flask writes a date as "Mon, 01 Jan 2024 00:00:00 GMT" and a decimal as text. FastAPI has ISO 8601 and a number.
id: encoder
language: Python
utils:
  # A date or a decimal can only come from an import, and not from one of these.
  in-a-file-with-other-data:
    inside:
      kind: module
      stopBy: end
      has:
        stopBy: end
        any: [kind: import_statement, kind: import_from_statement]
        not:
          regex: ^(from|import) (flask\w*|werkzeug|fastapi|starlette|anyio|uvicorn|os|sys|json|re|math|random|logging|time|uuid|typing|dataclasses|http|functools|collections|itertools|threading)(\.\w+)*( import|$)
rule: { pattern: jsonable_encoder($DATA), matches: in-a-file-with-other-data }
constraints:
  DATA: { not: { regex: '^dict\((\w+=("[^"]*"|''[^'']*''|\d+|True|False|None),?\s*)+\)$' } }
fix: jsonable($DATA)
---
id: returned-data
language: Python
utils:
  # A date or a decimal can only come from an import, and not from one of these.
  in-a-file-with-other-data:
    inside:
      kind: module
      stopBy: end
      has:
        stopBy: end
        any: [kind: import_statement, kind: import_from_statement]
        not:
          regex: ^(from|import) (flask\w*|werkzeug|fastapi|starlette|anyio|uvicorn|os|sys|json|re|math|random|logging|time|uuid|typing|dataclasses|http|functools|collections|itertools|threading)(\.\w+)*( import|$)
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
rule:
  pattern: return $DATA
  matches: in-a-file-with-other-data
  inside: { matches: route, stopBy: { kind: function_definition } }
constraints:
  DATA:
    any:
      - kind: identifier
      - any: [kind: dictionary, kind: list, kind: list_comprehension, kind: dictionary_comprehension]
        has: { stopBy: { kind: string }, kind: identifier }
fix: return jsonable($DATA)
