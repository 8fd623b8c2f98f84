id: path-convertor
language: Python
utils:
  uses-it: { has: { stopBy: end, kind: decorator, regex: ':path\}' } }
rule:
  pattern: $FIRST
  inside: { kind: module }
  matches: uses-it
  not: { follows: { stopBy: end, matches: uses-it } }
fix: |
  class StrictPathConvertor(PathConvertor):
      """Takes no path that is empty or starts with a slash."""

      regex = r"[^/].*"


  register_url_convertor("path", StrictPathConvertor())


  $FIRST
metadata:
  imports: { PathConvertor: { module: starlette.convertors }, register_url_convertor: { module: starlette.convertors } }
