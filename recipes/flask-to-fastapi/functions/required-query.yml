id: required-query
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^required_query$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def required_query\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def required_query(request, key):
      if key not in request.query_params:
          raise HTTPException(400)
      return request.query_params.getlist(key)[0]


  $FIRST
metadata:
  imports: { HTTPException: { module: fastapi } }
