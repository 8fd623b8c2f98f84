# What a view reads from the request. parameters.yml then makes `request` a parameter.
# Of a key that is repeated, Flask's get gives the first value, and Starlette's the last.
id: query
language: Python
rule: { pattern: $R.args.get($$$ARGS) }
fix: query_value(request, $$$ARGS)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: query-list
language: Python
rule: { pattern: $R.args.getlist($KEY) }
fix: request.query_params.getlist($KEY)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: required-query
language: Python
rule: { pattern: '$R.args[$KEY]' }
fix: required_query(request, $KEY)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: whole-query
language: Python
rule:
  any:
    - pattern: $R.args.to_dict()
    - pattern: dict($R.args)
fix: first_values(request)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: has-query
language: Python
rule: { pattern: $R.args, inside: { kind: comparison_operator }, follows: { regex: in$ } }
fix: request.query_params
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: query-as-a-mapping
language: Python
rule:
  pattern: $R.args
  not:
    any:
      - inside: { kind: attribute, not: { regex: \.(items|keys|values)$ } }
      # What is done with it under another name cannot be seen from here.
      - inside: { kind: module, stopBy: end, regex: 'type *= *\w+\)|getlist|to_dict\(\w|args\.to_dict' }
        not: { inside: { any: [kind: comparison_operator, kind: attribute, kind: if_statement, kind: not_operator] } }
fix: first_values(request)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: json
language: Python
rule:
  any:
    - pattern: $R.json
    - pattern: $R.get_json()
fix: read_json_body(request)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: json-with-options
language: Python
rule: { pattern: $R.get_json($$$OPTIONS), not: { regex: cache } }
fix: read_json_body(request, $$$OPTIONS)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: is-json
language: Python
rule: { pattern: $R.is_json }
fix: has_json_type(request)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: body
language: Python
rule:
  any:
    - pattern: $R.data
    - pattern: $R.get_data()
fix: from_thread.run(request.body)
metadata:
  bindings: { $R: { module: flask, export: request } }
  imports: { from_thread: { module: anyio } }
---
id: body-as-text
language: Python
rule: { pattern: $R.get_data(as_text=True) }
fix: from_thread.run(request.body).decode()
metadata:
  bindings: { $R: { module: flask, export: request } }
  imports: { from_thread: { module: anyio } }
---
id: lookup
language: Python
rule: { pattern: $R.$PART.get($KEY) }
constraints:
  PART: { regex: ^(headers|cookies)$ }
fix: request.$PART.get($KEY)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: lookup-with-default
language: Python
rule: { pattern: '$R.$PART.get($KEY, $DEFAULT)' }
constraints:
  PART: { regex: ^(headers|cookies)$ }
fix: request.$PART.get($KEY, $DEFAULT)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: headers-and-cookies
language: Python
rule:
  pattern: $R.$PART
  inside: { any: [kind: subscript, kind: comparison_operator] }
constraints:
  PART: { regex: ^(headers|cookies)$ }
fix: request.$PART
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: method
language: Python
rule: { pattern: $R.method }
fix: request.method
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: path
language: Python
rule: { pattern: $R.path }
fix: request.url.path
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: url
language: Python
rule: { pattern: $R.url }
fix: str(request.url)
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: host
language: Python
rule: { pattern: $R.host }
fix: request.url.netloc
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: address
language: Python
rule: { pattern: $R.remote_addr }
fix: request.client.host
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: content-type
language: Python
rule: { pattern: $R.content_type }
fix: request.headers.get("content-type")
metadata:
  bindings: { $R: { module: flask, export: request } }
---
id: other-use-of-request
language: Python
rule: { pattern: request }
message: this use of request has no counterpart that behaves the same
note: >-
  Take `request: Request` as a parameter of the view. Forms and files need python-multipart, and parameters such as
  `name: str = Form()` or `file: UploadFile`.
metadata:
  bindings: { request: { module: flask, export: request } }
  blocking: true
