# Flask makes a response of whatever a view returns. Here that is spelled out; simplify.yml shortens the plain cases.
id: return-jsonify
language: Python
utils:
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
rule:
  pattern: return jsonify($DATA)
  inside: { matches: route, stopBy: { kind: function_definition } }
constraints:
  DATA: { any: [kind: dictionary, kind: list, kind: list_comprehension, kind: identifier] }
fix: return $DATA
metadata:
  bindings: { jsonify: { module: flask, export: jsonify } }
---
id: return-tuple
language: Python
utils:
  view:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
rule:
  any:
    - pattern: return $BODY, $MORE
    - pattern: return ($BODY, $MORE)
  not: { has: { has: { nthChild: 3 } } }
  inside: { matches: view, stopBy: { kind: function_definition } }
fix: return as_response($BODY, $MORE)
---
id: return-tuple-with-headers
language: Python
utils:
  view:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
rule:
  any:
    - pattern: return $BODY, $STATUS, $HEADERS
    - pattern: return ($BODY, $STATUS, $HEADERS)
  inside: { matches: view, stopBy: { kind: function_definition } }
fix: return as_response($BODY, $STATUS, $HEADERS)
---
id: return-value
language: Python
utils:
  view:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
rule:
  pattern: return $VALUE
  inside: { matches: view, stopBy: { kind: function_definition } }
  not:
    # FastAPI sends these from a route as Flask does.
    has: { any: [kind: dictionary, kind: list, kind: list_comprehension, kind: dictionary_comprehension] }
    inside: { matches: route, stopBy: { kind: function_definition } }
fix: return as_response($VALUE)
