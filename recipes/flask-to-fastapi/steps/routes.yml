# Route decorators. Starlette has Flask's converters, and like Flask passes over a route that they do not match.
id: route
language: Python
rule:
  pattern: $APP.route($RULE)
  inside: { kind: decorator }
constraints:
  RULE: { kind: string, regex: '^r?["''](/([^<{]|<((int|float|path|uuid|string):)?\w+>)*)?["'']$' }
transform:
  TYPED: { replace: { source: $RULE, replace: '<(int|float|path|uuid):(\w+)>', by: '{$2:$1}' } }
  PATH: { replace: { source: $TYPED, replace: '<(?:string:)?(\w+)>', by: '{$1}' } }
fix: $APP.get($PATH)
---
id: route-with-one-method
language: Python
rule:
  any:
    - pattern: $APP.route($RULE, methods=[$METHOD])
    - pattern: $APP.route($RULE, methods=($METHOD,))
  inside: { kind: decorator }
constraints:
  RULE: { kind: string, regex: '^r?["''](/([^<{]|<((int|float|path|uuid|string):)?\w+>)*)?["'']$' }
  METHOD: { regex: (?i)^.(get|post|put|patch|delete).$ }
transform:
  TYPED: { replace: { source: $RULE, replace: '<(int|float|path|uuid):(\w+)>', by: '{$2:$1}' } }
  PATH: { replace: { source: $TYPED, replace: '<(?:string:)?(\w+)>', by: '{$1}' } }
  WORD: { substring: { source: $METHOD, startChar: 1, endChar: -1 } }
  VERB: { convert: { source: $WORD, toCase: lowerCase } }
fix: $APP.$VERB($PATH)
---
id: route-with-methods
language: Python
rule:
  pattern: $APP.route($RULE, methods=$METHODS)
  inside: { kind: decorator }
constraints:
  RULE: { kind: string, regex: '^r?["''](/([^<{]|<((int|float|path|uuid|string):)?\w+>)*)?["'']$' }
transform:
  TYPED: { replace: { source: $RULE, replace: '<(int|float|path|uuid):(\w+)>', by: '{$2:$1}' } }
  PATH: { replace: { source: $TYPED, replace: '<(?:string:)?(\w+)>', by: '{$1}' } }
fix: $APP.api_route($PATH, methods=$METHODS)
---
id: route-by-verb
language: Python
rule:
  pattern: $APP.$VERB($RULE)
  inside: { kind: decorator }
constraints:
  RULE: { kind: string, regex: '^r?["''](/([^<{]|<((int|float|path|uuid|string):)?\w+>)*)?["'']$' }
  VERB: { regex: ^(get|post|put|patch|delete)$ }
transform:
  TYPED: { replace: { source: $RULE, replace: '<(int|float|path|uuid):(\w+)>', by: '{$2:$1}' } }
  PATH: { replace: { source: $TYPED, replace: '<(?:string:)?(\w+)>', by: '{$1}' } }
fix: $APP.$VERB($PATH)
---
# A router has no handlers of its own. Those for Exception, and for 500 beside abort(500), would see other errors.
id: error-handler
language: Python
rule:
  pattern: $APP.errorhandler($WHAT)
  inside: { kind: decorator }
  not:
    any:
      - inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: $APP = APIRouter($$$) } }
      - regex: \(500\)$
        inside: { kind: module, stopBy: end, regex: abort\(500 }
constraints:
  APP: { regex: (?i)app(lication)?$ }
  WHAT: { not: { regex: ^(Base|HTTP)?Exception$ } }
fix: $APP.exception_handler($WHAT)
