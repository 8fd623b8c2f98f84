id: by-specificity
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^by_specificity$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def by_specificity\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def by_specificity(route):
      """Fixed segments come first, then typed ones, then any text, then whole paths."""
      return [
          3 if ":path}" in part else 1 if ":" in part and "{" in part else 2 if "{" in part else 0
          for part in route.path.split("/")
      ]


  $FIRST
