id: query-value
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^query_value$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def query_value\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def query_value(request, key, default=None, type=str):
      """The default also stands in for a value that cannot be converted."""
      try:
          return type(request.query_params.getlist(key)[0])
      except (IndexError, ValueError):
          return default


  $FIRST
