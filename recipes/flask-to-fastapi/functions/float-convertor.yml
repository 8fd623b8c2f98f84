id: float-convertor
language: Python
utils:
  uses-it: { has: { stopBy: end, kind: decorator, regex: ':float\}' } }
rule:
  pattern: $FIRST
  inside: { kind: module }
  matches: uses-it
  not: { follows: { stopBy: end, matches: uses-it } }
fix: |
  class StrictFloatConvertor(FloatConvertor):
      """Takes 2.0, but not 2."""

      regex = r"[0-9]+\.[0-9]+"


  register_url_convertor("float", StrictFloatConvertor())


  $FIRST
metadata:
  imports: { FloatConvertor: { module: starlette.convertors }, register_url_convertor: { module: starlette.convertors } }
