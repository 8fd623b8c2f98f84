# Flask to Flask: forms that the later steps then need not know.
id: either-slash
language: Python
rule:
  kind: decorator
  has:
    any:
      - pattern: $APP.route($RULE, strict_slashes=False, $$$MORE)
      - pattern: $APP.route($RULE, strict_slashes=False)
      - pattern: $APP.route($RULE, $$$MORE, strict_slashes=False)
  any:
    - regex: '\(\s*r?["'']/[^"'']'
    # Without its slash, "/" is a path only below a prefix.
    - inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: "$APP = Blueprint($_, $_, url_prefix=$_)" } }
constraints:
  RULE: { kind: string }
transform:
  BARE: { replace: { source: $RULE, replace: '/?(.)$', by: $1 } }
  SLASHED: { replace: { source: $RULE, replace: '/?(.)$', by: /$1 } }
fix: |
  @$APP.route($BARE, $$$MORE)
  @$APP.route($SLASHED, $$$MORE)
---
id: unused-extension-object
language: Python
rule: { pattern: $NAME = CORS($$$ARGS) }
constraints:
  NAME: { regex: ^cors$ }
fix: CORS($$$ARGS)
metadata:
  unused: [$NAME]
