# Flask-CORS for a whole app, with origins that are no patterns. reports/differences.yml tells of the change.
id: any-origin
language: Python
rule:
  any:
    - pattern: 'CORS($APP)'
  inside: { kind: expression_statement, inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: $APP = Flask($$$) } } }
fix: $APP.add_middleware(CORSMiddleware, allow_origins=["*"], allow_methods=["*"], allow_headers=["*"])
metadata:
  bindings: { CORS: { module: flask_cors, export: CORS }, Flask: { module: flask, export: Flask } }
  imports: { CORSMiddleware: { module: fastapi.middleware.cors } }
---
id: origins
language: Python
rule:
  any:
    - pattern: 'CORS($APP, origins=$ORIGINS)'
    - pattern: 'CORS($APP, resources={$PATH: {$KEY: $ORIGINS}})'
  inside: { kind: expression_statement, inside: { kind: module, stopBy: end, has: { stopBy: end, pattern: $APP = Flask($$$) } } }
constraints:
  ORIGINS: { any: [kind: string, kind: list], regex: '^[\[\s]*(["''](\*|[\w:/.-]+)["''][\s,\]]*)+$' }
  PATH: { regex: '^r?./?\.?\*.$' }
  KEY: { regex: ^.origins.$ }
transform:
  LIST: { replace: { source: $ORIGINS, replace: '^(["''].*)$', by: '[$1]' } }
fix: $APP.add_middleware(CORSMiddleware, allow_origins=$LIST, allow_methods=["*"], allow_headers=["*"])
metadata:
  bindings: { CORS: { module: flask_cors, export: CORS }, Flask: { module: flask, export: Flask } }
  imports: { CORSMiddleware: { module: fastapi.middleware.cors } }
