id: hook-out-of-place
language: Tsx
message: A hook must be called on every render, so not in a condition, a loop or a class
rule:
  kind: call_expression
  has: { field: function, regex: '^(React\.)?use[A-Z]\w*$' }
  inside:
    any:
      - kind: if_statement
      - kind: for_statement
      - kind: for_in_statement
      - kind: while_statement
      - kind: method_definition
    stopBy:
      any: [{ kind: function_declaration }, { kind: function_expression }, { kind: arrow_function }]
