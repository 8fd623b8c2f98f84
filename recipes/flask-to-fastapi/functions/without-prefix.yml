id: without-prefix
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^without_prefix$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def without_prefix\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def without_prefix(router):
      """A prefix given at registration replaces the router's own, where FastAPI would join the two."""
      if not router.prefix:
          return router
      bare = APIRouter()
      for route in router.routes:
          bare.add_api_route(route.path[len(router.prefix) :], route.endpoint, methods=route.methods)
      return bare


  $FIRST
metadata:
  imports: { APIRouter: { module: fastapi } }
