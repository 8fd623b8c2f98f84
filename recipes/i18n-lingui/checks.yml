id: translated-on-loading
language: Tsx
message: t at module level runs once, before a language is chosen. Use msg there, and translate where it is shown
rule:
  kind: call_expression
  has: { field: function, regex: ^t$ }
  all:
    - has: { field: arguments, kind: template_string }
  not:
    inside:
      stopBy: end
      any:
        - kind: function_declaration
        - kind: function_expression
        - kind: generator_function_declaration
        - kind: generator_function
        - kind: arrow_function
        - kind: method_definition
