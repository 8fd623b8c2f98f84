id: read-json-body
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^read_json_body$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def read_json_body\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def read_json_body(request, force=False, silent=False):
      """Reads the body from a view that is not async, when the view asks for it."""
      try:
          if not force and not has_json_type(request):
              raise ValueError("the content type is not JSON")
          return from_thread.run(request.json)
      except ValueError as error:
          if silent:
              return None
          raise HTTPException(400) from error


  $FIRST
metadata:
  imports: { HTTPException: { module: fastapi }, from_thread: { module: anyio } }
