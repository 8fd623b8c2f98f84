id: class-component
language: Tsx
message: This is a class component
note: >-
  Write a function component that behaves the same. State becomes useState or useReducer, fields become useRef, and
  lifecycles become effects. Where a callback runs later and reads props or state, read them from a ref that an effect
  keeps up to date. An error boundary has to stay a class.
rule:
  any: [{ kind: class_declaration }, { kind: class }]
  has:
    kind: class_heritage
    has:
      any: [{ pattern: Component }, { pattern: PureComponent }]
      stopBy: end
metadata:
  bindings:
    Component: { module: react, export: Component }
    PureComponent: { module: react, export: PureComponent }
---
id: component-of-another-base
language: Tsx
message: This class component has a base that is not imported from React
note: Turn what the base class does into a hook, and write a function component that calls it. A global React needs an import.
rule:
  any: [{ kind: class_declaration }, { kind: class }]
  all:
    - has: { kind: class_body, has: { kind: method_definition, has: { field: name, regex: ^render$ } } }
    - any:
        - has: { kind: class_heritage, regex: '^extends React\.(Pure)?Component\b' }
        - all:
            - has: { kind: class_heritage, regex: ^extends }
            - has: { any: [{ kind: jsx_element }, { kind: jsx_self_closing_element }], stopBy: end }
            - inside:
                kind: program
                stopBy: end
                has: { kind: import_statement, has: { field: source, regex: "^.react.$" } }
---
id: create-class
language: Tsx
message: This component is made by createClass
note: Write a function component. getInitialState becomes useState, and each mixin becomes a hook of its own.
rule:
  pattern: $CREATE($SPEC)
metadata:
  bindings:
    $CREATE: [{ module: react, export: createClass }, { module: create-react-class }]
