id: has-json-type
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^has_json_type$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def has_json_type\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def has_json_type(request):
      media_type = request.headers.get("content-type", "").split(";")[0].strip().lower()
      return media_type == "application/json" or media_type.endswith("+json")


  $FIRST
