id: make-styles-at-module-scope
language: Tsx
rule:
  pattern: makeStyles($$$ARGUMENTS)
  inside:
    stopBy: end
    any:
      - kind: arrow_function
      - kind: function_declaration
      - kind: function_expression
      - kind: method_definition
metadata:
  bindings:
    makeStyles: { module: "@fluentui/react-components", export: makeStyles }
message: makeStyles must be called at module scope. Call the hook that it returns inside the component
