id: first-values
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^first_values$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def first_values\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def first_values(request):
      return {key: request.query_params.getlist(key)[0] for key in request.query_params}


  $FIRST
