# How a request finds its route.
id: implicit-routes
language: Python
rule: { pattern: $APP = FastAPI(openapi_url=None), inside: { kind: expression_statement } }
fix: |
  $APP = FastAPI(openapi_url=None)
  add_implicit_routes($APP)
---
# Flask tries /users/me before /users/<name> wherever it stands. FastAPI goes by the order of the file.
id: sort-routes
language: Python
utils:
  adds-routes:
    any:
      - kind: decorated_definition
        has: { kind: decorator, has: { pattern: $APP.$_VERB($$$) }, regex: '^@[\w.]+\.(get|post|put|patch|delete|api_route)\(\s*r?["''][/"'']' }
      - kind: expression_statement
        has: { pattern: $APP.include_router($$$) }
  may-be-hidden:
    any:
      # At the same depth, a fixed or typed segment comes after one that takes any text.
      - has: { kind: decorator, regex: '^@[\w.]+\(\s*r?.(/[^/"'']*){0}/([^{/"'']|\{\w+:(int|float|uuid))' }
        follows: { stopBy: end, has: { kind: decorator, regex: '^@[\w.]+\(\s*r?.(/[^/"'']*){0}/\{\w+\}' } }
      - has: { kind: decorator, regex: '^@[\w.]+\(\s*r?.(/[^/"'']*){1}/([^{/"'']|\{\w+:(int|float|uuid))' }
        follows: { stopBy: end, has: { kind: decorator, regex: '^@[\w.]+\(\s*r?.(/[^/"'']*){1}/\{\w+\}' } }
      - has: { kind: decorator, regex: '^@[\w.]+\(\s*r?.(/[^/"'']*){2,}/([^{/"'']|\{\w+:(int|float|uuid))' }
        follows: { stopBy: end, has: { kind: decorator, regex: '^@[\w.]+\(\s*r?.(/[^/"'']*){2,}/\{\w+\}' } }
      # A router's paths may be in another file.
      - regex: ^[\w.]+\.include_router
        follows: { stopBy: end, matches: adds-routes }
      - kind: decorated_definition
        follows: { stopBy: end, regex: '^[\w.]+\.include_router' }
      - regex: ^@
        follows: { stopBy: end, has: { kind: decorator, regex: ':path\}|\(\s*./\{\w+\}' } }
rule:
  pattern: $LAST
  all:
    - matches: adds-routes
    - not: { precedes: { stopBy: end, matches: adds-routes } }
    - any:
        - matches: may-be-hidden
        - follows: { stopBy: end, matches: may-be-hidden }
fix: |
  $LAST


  $APP.routes.sort(key=by_specificity)
