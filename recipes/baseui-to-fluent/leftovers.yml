id: styling
language: Tsx
rule:
  any: [{ pattern: useStyletron }, { pattern: styled }, { pattern: withStyle }]
metadata:
  bindings:
    useStyletron: [{ module: baseui, export: useStyletron }, { module: styletron-react, export: useStyletron }]
    styled: [{ module: baseui, export: styled }, { module: styletron-react, export: styled }]
    withStyle: [{ module: baseui, export: withStyle }, { module: styletron-react, export: withStyle }]
message: this is styled with Styletron
note: >-
  Call makeStyles once, at module scope, and its hook in the component. Combine classes with mergeClasses. Theme values
  are tokens, such as tokens.colorNeutralForeground1 and tokens.spacingHorizontalM. A style that depends on props is a
  choice between classes, or an inline style.
---
id: provider
language: Tsx
rule: { pattern: BaseProvider }
metadata:
  bindings:
    BaseProvider: { module: baseui, export: BaseProvider }
message: BaseProvider has to stay until the last Base Web component is gone
note: >-
  Fluent components need a FluentProvider above them, with webLightTheme or webDarkTheme. Keep BaseProvider and
  Styletron's provider around it for as long as any file uses Base Web.
---
id: other-exports
language: Tsx
rule:
  kind: import_statement
  has: { field: source, regex: "^.baseui.$" }
  not: { regex: \b(useStyletron|styled|withStyle|BaseProvider)\b }
message: Base Web's themes and types have no direct counterpart in Fluent UI
note: A theme is webLightTheme, webDarkTheme or createLightTheme(brand), and its values are read from tokens.
