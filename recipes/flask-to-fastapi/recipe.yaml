formatVersion: 1
description: Move a Flask app to FastAPI, with its blueprints, routes, input and responses
files: ["*.py"]
# A FastAPI app cannot register a blueprint, nor a Flask app a router.
together: [flask]
packages: [fastapi, starlette, anyio, uvicorn]
steps:
  - imports: steps/unused-imports.yml
  - rules: steps/plainer-flask.yml
  - rules: steps/cors.yml
  - rules: steps/apps.yml
  - rules: steps/routes.yml
  - rules: steps/returns.yml
  - rules: steps/request.yml
  - rules: steps/parameters.yml
  - rules: steps/responses.yml
  - rules: steps/simplify.yml
  # Code that is good FastAPI, but would not do what it did in Flask. As leftovers, these would refuse a right draft.
  - rules: reports/apps.yml
  - rules: reports/views.yml
  - rules: reports/differences.yml
  - rules: steps/routing.yml
  # Where FastAPI has nothing that behaves as Flask does, a short function is written above its first use.
  - rules: functions/as-response.yml
  - rules: steps/dates.yml
  - rules: functions/jsonable.yml
  - rules: functions/read-json-body.yml
  - rules: functions/has-json-type.yml
  - rules: functions/query-value.yml
  - rules: functions/required-query.yml
  - rules: functions/first-values.yml
  - rules: functions/add-implicit-routes.yml
  - rules: functions/by-specificity.yml
  - rules: functions/without-prefix.yml
  - rules: functions/float-convertor.yml
  - rules: functions/path-convertor.yml
  # Again, since an __init__.py keeps the imports that an edit leaves unused.
  - imports: steps/unused-imports.yml
leftovers: [leftovers/flask.yml, leftovers/apps.yml]
