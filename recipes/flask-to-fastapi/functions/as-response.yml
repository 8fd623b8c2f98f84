id: as-response
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^as_response$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def as_response\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def as_response(body, status=None, headers=None):
      """Makes a response of what a Flask view may return."""
      if isinstance(body, tuple):
          return as_response(*body)
      if not isinstance(status, (int, str)) and headers is None:
          status, headers = None, status
      if isinstance(body, (str, bytes)):
          body = HTMLResponse(body)
      elif not isinstance(body, Response):
          body = JSONResponse(jsonable_encoder(body))
      if status is not None:
          body.status_code = int(status.split()[0] if isinstance(status, str) else status)
      if body.status_code == 204:
          body.body = b""
          del body.headers["content-length"]
      for name, value in dict(headers or {}).items():
          body.headers[name] = str(value)
      return body


  $FIRST
metadata:
  imports: { Response: { module: fastapi }, HTMLResponse: { module: fastapi.responses }, JSONResponse: { module: fastapi.responses }, jsonable_encoder: { module: fastapi.encoders } }
