# Views that would run under FastAPI, but not as they did.
id: other-decorator
language: Python
rule:
  kind: decorator
  not: { regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
  follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
message: the decorator was written for Flask views
note: >-
  FastAPI reads the wrapper's signature. Turn a guard into a dependency: @app.get(path,
  dependencies=[Depends(guard)]).
metadata:
  blocking: true
---
id: default-parameter
language: Python
utils:
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
rule:
  any: [kind: default_parameter, kind: typed_default_parameter, kind: dictionary_splat_pattern]
  inside:
    kind: parameters
    inside:
      matches: route
      # With two routes, the default is for the one that lacks the segment.
      not: { follows: { stopBy: end, kind: decorator, follows: { kind: decorator } }, not: { regex: '^[^:]*\*\*' } }
message: FastAPI would fill this parameter from the query string
note: >-
  Make it a local variable, unless callers should be able to set it.
metadata:
  blocking: true
---
id: body-in-async-view
language: Python
rule:
  kind: call
  regex: ^(read_json_body|from_thread\.run)\(request
  inside: { stopBy: end, kind: function_definition, regex: ^async }
message: an async view must await the body
note: >-
  Use await request.json() or await request.body().
metadata:
  blocking: true
---
id: generator
language: Python
utils:
  route:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
rule:
  kind: yield
  inside: { stopBy: end, matches: route }
message: the view streams its response
note: >-
  Return StreamingResponse(generator, media_type=...).
metadata:
  blocking: true
---
id: view-called-directly
language: Python
utils:
  view:
    kind: function_definition
    follows: { stopBy: end, kind: decorator, regex: '^@[\w.]+\.(exception_handler\(|(get|post|put|patch|delete|api_route)\(\s*r?["''][/"''])' }
rule:
  pattern: $VIEW($$$)
  inside:
    kind: module
    stopBy: end
    has: { stopBy: end, matches: view, has: { field: name, pattern: $VIEW } }
message: a view is called as a function, and its parameters and result have changed
note: >-
  Move the shared work into a plain function.
metadata:
  blocking: true
---
id: error-object
language: Python
rule:
  kind: identifier
  pattern: $ERROR
  not: { inside: { any: [kind: parameters, kind: typed_parameter, { kind: attribute, regex: \.(detail|status_code)$ }] } }
  inside:
    stopBy: end
    kind: function_definition
    has: { field: parameters, has: { nthChild: 2, any: [pattern: $ERROR, has: { kind: identifier, pattern: $ERROR }] } }
    follows: { stopBy: end, regex: 'exception_handler\((\d+|StarletteHTTPException)\)$' }
  all:
    - not: { inside: { kind: keyword_argument, field: name } }
    # To log it is no harm.
    - not: { inside: { stopBy: end, kind: call, regex: '^(print|[\w.()]*\.(debug|info|warning|error|exception))\(' } }
message: FastAPI's HTTPException reads differently from Flask's
note: >-
  It has status_code and detail. Flask's str(error) was "404 Not Found: " and the description.
metadata:
  blocking: true
---
id: flask-exception
language: Python
rule:
  kind: except_clause
  regex: ^except\W+KeyError
  inside: { kind: try_statement, regex: required_query\( }
message: a missing query key now raises HTTPException, not KeyError
note: >-
  Test for the key with `in request.query_params`.
metadata:
  blocking: true
---
id: response-member
language: Python
rule:
  pattern: $RESPONSE.$_MEMBER
  not:
    any:
      - regex: \.(status_code|set_cookie|delete_cookie)$
      - { regex: \.headers$, inside: { kind: subscript } }
  inside:
    stopBy: end
    kind: function_definition
    has:
      stopBy: end
      kind: assignment
      all:
        - has: { field: left, pattern: $RESPONSE }
        - has: { field: right, regex: ^(as_response|(JSON|HTML|Redirect)Response)\( }
message: FastAPI's responses have no such member
note: >-
  They have status_code, headers[name], set_cookie and delete_cookie. Give the body and media type to the constructor.
metadata:
  blocking: true
---
id: cookie-age
language: Python
rule:
  kind: keyword_argument
  regex: ^(expires\b|max_age.*timedelta)
  inside: { inside: { regex: \.set_cookie\( } }
message: Starlette reads this cookie's age differently
note: Give max_age in whole seconds.
metadata:
  blocking: true
