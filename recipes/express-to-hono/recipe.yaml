formatVersion: 1
description: Move an Express server to Hono, with its routers, handlers and middleware
packages: [hono, "@hono/node-server"]
steps:
  # A handler's file need not mention Express, and an app runs only if all its files agree. So this step sees them all.
  - ts-morph: transform/step.ts
    needs: [express, hono]
leftovers: leftovers.yml
